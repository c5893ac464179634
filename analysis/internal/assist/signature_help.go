package assist

import (
	"context"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/typesys"
)

// maxArity is the highest arity that signature help looks for.
const maxArity = 24

// SignatureHelp describes the function whose arguments are being typed.
type SignatureHelp struct {
	Signatures []Signature // one for each arity
	Active     int
	Argument   int
}

// Signature is one arity of a function.
type Signature struct {
	Label      string
	Parameters [][2]int // the byte range of each in Label
	Doc        string
}

// SignatureHelp describes the call around an offset, or returns nil.
func (v *View) SignatureHelp(ctx context.Context, offset int) (*SignatureHelp, error) {
	if offset < 0 || offset > len(v.File.Text) {
		return nil, nil
	}
	cursor := halftyped.At(v.File.Text, offset)
	call, ok := cursor.Call()
	if !ok || cursor.InComment {
		return nil, nil
	}
	name := halftyped.At(v.File.Text, call.Name.End)
	if slices.Contains([]string{"def", "defp", "defmacro", "defmacrop", "spec", "type", "callback"}, name.Back(1).Text) {
		return nil, nil
	}
	at := (&completer{View: v, ctx: ctx, cursor: cursor}).scope()
	module := ""
	if name.Back(1).Text == "." {
		written, _ := name.Qualifier(2)
		if written == "" {
			return nil, nil
		}
		module = names.Module(v.Project, at.module, at.scope, written)
	}

	help := &SignatureHelp{Argument: call.Argument, Active: -1}
	written := v.writtenArity(call.Name.Start)
	for arity := range maxArity + 1 {
		f := v.Project.Resolve(&ir.Func{Module: at.module}, capture(module, call.Name.Text, arity, at.scope)).Func
		if f == nil {
			continue
		}
		signature, err := v.describe(ctx, f, at.module)
		if err != nil {
			return nil, err
		}
		if arity > call.Argument && (help.Active < 0 || arity == written) {
			help.Active = len(help.Signatures)
		}
		help.Signatures = append(help.Signatures, signature)
	}
	if len(help.Signatures) == 0 {
		return nil, nil
	}
	if help.Active < 0 {
		help.Active = len(help.Signatures) - 1
	}
	return help, nil
}

// writtenArity returns the arity of the call whose name starts at an offset, or -1.
func (v *View) writtenArity(name int) int {
	p, _, found := v.find(name, func(p path) (ir.Span, bool) {
		call, ok := p.up(0).(*ir.Call)
		return ir.Span{}, ok && int(p.fn.Spans[call.NameID].Start) == name
	})
	if !found {
		return -1
	}
	return p.up(0).(*ir.Call).Arity()
}

// describe writes `name(a :: t, b) :: result`, with types if the function has a single arrow.
func (v *View) describe(ctx context.Context, f *ir.Func, home *ir.Module) (Signature, error) {
	var arrows []typesys.Arrow
	if f.Kind != ir.FuncMacro {
		var err error
		if arrows, err = v.Engine.Signature(ctx, f); err != nil {
			return Signature{}, err
		}
	}
	single := len(arrows) == 1 && len(arrows[0].Params) == f.Arity
	signature := Signature{Label: f.Name + "(", Doc: summary(v.docOf(definition(f)))}
	for i, name := range parameters(f) {
		if i > 0 {
			signature.Label += ", "
		}
		if single {
			variable, fallback, hasDefault := strings.Cut(name, ` \\`)
			if name = variable + typeSuffix(arrows[0].Params[i], home); hasDefault {
				name += ` \\` + fallback
			}
		}
		signature.Parameters = append(signature.Parameters, [2]int{len(signature.Label), len(signature.Label) + len(name)})
		signature.Label += name
	}
	signature.Label += ")"
	if single {
		signature.Label += typeSuffix(arrows[0].Result, home)
	} else if len(arrows) > 0 {
		text := typesys.FormatSignature(arrows, typesys.Style{Width: hoverWidth, Brief: true, Home: home.Name})
		signature.Doc = strings.TrimSpace("$ " + text + "\n\n" + signature.Doc)
	}
	return signature, nil
}

func typeSuffix(t *typesys.Type, home *ir.Module) string {
	if text := briefType(t, home); Informative(text) {
		return " :: " + shorten(text, maxDetail)
	}
	return ""
}
