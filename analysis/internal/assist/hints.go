package assist

import (
	"context"
	"slices"
	"strings"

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
	add := func(offset int, text string) {
		hint := Hint{Offset: offset, Label: shorten(text, options.MaxLength)}
		if hint.Label != text {
			hint.Full = text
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
			if options.Signatures && lacksSignature(f) && len(f.Specs) == 0 {
				text, err := v.signature(ctx, f, typesys.Style{Brief: true, Home: m.Name})
				if err != nil {
					return nil, err
				}
				if informative(text) {
					add(lineEnd(v.File.Text, int(f.NameSpans[0].Start)), "$ "+oneLine(text))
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

func lacksSignature(f *ir.Func) bool {
	return f.Kind == ir.FuncPlain && len(f.Signatures) == 0 && len(f.Clauses) > 0 && len(f.NameSpans) > 0
}

var saysNothing = strings.NewReplacer("dynamic", "", "term", "", "(", "", ")", "", "->", "", ",", "", " ", "")

// informative reports whether a type says more than that any value will do.
func informative(text string) bool { return saysNothing.Replace(text) != "" }

func (v *View) bindingHints(ctx context.Context, f *ir.Func, add func(int, string)) error {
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
	for _, bind := range binds {
		if !strings.HasPrefix(f.Slots[bind.Slot], "_") && len(facts.Keys(bind.ID)) > 0 {
			add(int(f.Spans[bind.ID].End), ":: "+briefType(facts.Type(bind.ID), f.Module))
		}
	}
	return nil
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
