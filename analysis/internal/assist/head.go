package assist

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// maxHead is how much source after a function's name is searched for its parameters.
const maxHead = 2000

// definition returns the function that f passes its default arguments to, or else f.
func definition(f *ir.Func) *ir.Func {
	full := f
	if f.Kind == ir.FuncDefaults {
		for _, g := range f.Module.Funcs {
			if g.Name == f.Name && g.Kind != ir.FuncDefaults && g.Arity > f.Arity && (full == f || g.Arity < full.Arity) {
				full = g
			}
		}
	}
	return full
}

// parameters names the parameters of a function, from the heads of its clauses.
func parameters(f *ir.Func) []string {
	full := definition(f)
	names := make([]string, full.Arity)
	for _, span := range full.NameSpans[:min(len(full.NameSpans), 8)] {
		text := full.Module.File.Text[span.End:]
		if written := writtenParameters(text[:min(len(text), maxHead)]); len(written) == len(names) {
			for i, name := range written {
				if names[i] == "" {
					names[i] = name
				}
			}
		}
		if !slices.Contains(names, "") {
			break
		}
	}
	// A lower arity leaves out the last of the parameters that have defaults.
	for i := len(names) - 1; i >= 0 && len(names) > f.Arity; i-- {
		if strings.Contains(names[i], `\\`) {
			names = slices.Delete(names, i, i+1)
		}
	}
	names = names[:f.Arity]
	for i := range names {
		if names[i] == "" {
			names[i] = fmt.Sprintf("arg%d", i+1)
		}
	}
	return names
}

// writtenParameters reads `(a, %{} = b, {c, d}, e \\ 1)` as a, b, "" and `e \\ 1`.
func writtenParameters(text string) []string {
	if !strings.HasPrefix(text, "(") {
		return nil
	}
	var names []string
	name, defaultAt, depth, previous := "", -1, 0, ""
	for _, token := range halftyped.Lex(text) {
		if token.Kind == halftyped.Close {
			depth--
		}
		switch {
		case token.Kind == halftyped.Open:
			depth++
		case depth == 0 || depth == 1 && token.Text == ",":
			if defaultAt >= 0 {
				name = strings.TrimSpace(name + " " + shorten(oneLine(text[defaultAt:token.Start]), 24))
			}
			names, name, defaultAt = append(names, name), "", -1
			if depth == 0 {
				return names
			}
		case depth > 1 || defaultAt >= 0:
		case token.Text == `\\`:
			defaultAt = token.Start
		case token.Kind == halftyped.Word && previous != "%" && !slices.Contains([]string{"nil", "true", "false"}, token.Text):
			name = strings.TrimLeft(token.Text, "_")
		case token.Kind == halftyped.Alias && name == "":
			name = strings.ToLower(token.Text)
		}
		previous = token.Text
	}
	return nil
}

// head writes `name(a, b)`.
func head(f *ir.Func) string { return f.Name + "(" + strings.Join(parameters(f), ", ") + ")" }

// definer returns the macro that defines a function.
func definer(f *ir.Func) string {
	word := "def"
	switch f.Kind {
	case ir.FuncMacro:
		word = "defmacro"
	case ir.FuncGuard:
		word = "defguard"
	}
	if f.Private {
		word += "p"
	}
	return word
}

// signature shows the declared or inferred type of a function, or "" if it has none.
func (v *View) signature(ctx context.Context, f *ir.Func, style typesys.Style) (string, error) {
	if f.Kind == ir.FuncMacro {
		return "", nil
	}
	arrows, err := v.Engine.Signature(ctx, f)
	if err != nil || len(arrows) == 0 {
		return "", err
	}
	text := typesys.FormatSignature(arrows, style)
	if len(text) > maxHoverType && !style.Brief {
		style.Brief = true
		text = typesys.FormatSignature(arrows, style)
	}
	return text, nil
}
