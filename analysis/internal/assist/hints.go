package assist

import (
	"context"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// HintOptions chooses the inlay hints.
type HintOptions struct {
	Signatures bool // the inferred signature of each function that declares none
	Bindings   bool // the type of each variable that is bound to a map
	MaxLength  int  // in characters; 0 means any
}

// Hint is a text to show between two characters.
type Hint struct {
	Offset int
	Label  string
	Full   string // set if Label was cut short
}

// Hints returns the inlay hints in a range, in order.
func (v *View) Hints(ctx context.Context, start, end int, options HintOptions) ([]Hint, error) {
	var hints []Hint
	add := func(offset int, text, compact string) {
		hint := Hint{Offset: offset, Label: text}
		if shorten(text, options.MaxLength) != text {
			hint.Label, hint.Full = shorten(compact, options.MaxLength), shorten(text, maxHoverType)
		}
		if start <= offset && offset <= end {
			hints = append(hints, hint)
		}
	}
	for _, m := range v.File.Modules {
		for _, f := range m.Funcs {
			if !touches(f.Span, start, end) || f.Kind == ir.FuncDefaults {
				continue
			}
			if options.Signatures && LacksSignature(f) && len(f.Specs) == 0 {
				text, err := v.signature(ctx, f, typesys.Style{Brief: true, Home: m.Name})
				if err != nil {
					return nil, err
				}
				if Informative(text) {
					text = "$ " + oneLine(text)
					add(halftyped.LineEnd(v.File.Text, int(f.NameSpans[0].Start)), text, text)
				}
			}
			if options.Bindings {
				if err := v.bindingHints(ctx, f, add); err != nil {
					return nil, err
				}
			}
		}
	}
	slices.SortStableFunc(hints, func(a, b Hint) int { return a.Offset - b.Offset })
	return slices.Compact(hints), nil
}

// LacksSignature reports whether a function could be given a `$` signature, and has none.
func LacksSignature(f *ir.Func) bool {
	return f.Kind == ir.FuncPlain && len(f.Signatures) == 0 && len(f.Clauses) > 0 && len(f.NameSpans) > 0
}

func (v *View) bindingHints(ctx context.Context, f *ir.Func, add func(offset int, text, compact string)) error {
	var binds []*ir.Bind
	walkFunc(f, func(p path) {
		if bind, ok := p.up(0).(*ir.Bind); ok && !evident(p) && source(v.File, p.span(bind)) == f.Slots[bind.Slot] {
			binds = append(binds, bind)
		}
	})
	if len(binds) == 0 {
		return nil
	}
	facts, err := v.Engine.Facts(ctx, f)
	if err != nil {
		return err
	}
	shown := map[string]string{} // by variable
	for _, bind := range binds {
		name, t := f.Slots[bind.Slot], facts.Type(bind.ID)
		keys := facts.KeysOf(t)
		if len(keys) == 0 || strings.HasPrefix(name, "_") {
			continue
		}
		// Rebinding a name to the same type is no news.
		if text := briefType(t, f.Module); shown[name] != text {
			shown[name] = text
			add(int(f.Spans[bind.ID].End), ":: "+text, ":: "+keysOnly(keys))
		}
	}
	return nil
}

// keysOnly shows a map without the types of its keys: `%{a, b}`, or `%User{}`.
func keysOnly(keys []engine.KeyInfo) string {
	var names []string
	for _, key := range keys {
		if module, single := key.Type.Upper().AsKey(); key.Key.Text() == "__struct__" && single && !key.Optional {
			return "%" + moduleName(module.Text()) + "{}"
		}
		names = append(names, strings.TrimPrefix(keyLiteral(key.Key), ":"))
	}
	return "%{" + strings.Join(names, ", ") + "}"
}

// evident reports whether the reader can already see what a binding holds: it is a parameter,
// which the signature covers, or is matched with a map that is written out.
func evident(p path) bool {
	if clause := p.nodes[0].(*ir.Clause); slices.Contains(clause.Patterns, p.nodes[1]) {
		return true
	}
	match, ok := p.up(1).(*ir.Match)
	if !ok {
		return false
	}
	value, isLiteral := match.Value.(*ir.Map)
	_, isPattern := match.Pattern.(*ir.Map)
	return isPattern || isLiteral && value.Base == nil
}
