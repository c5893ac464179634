package engine

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/analysis/internal/spelling"
	"github.com/rowls/rowls/typesys"
)

// One source that inference cannot see makes a map dynamic. But a key that the project writes
// nowhere is in none of the project's maps, whichever way they come. Such a key is reported if a map
// with nearly that key is seen to get there. Few keys pass the first test, so few maps are followed.

// assumption is a required key whose presence inference left open.
type assumption struct {
	infer.Assumption
	fn *ir.Func
}

func (a assumption) place() diag.Place { return place(a.fn, a.Node) }

// maxStrays bounds the keys that are followed in one file.
const maxStrays = 50

// strayKeys returns the findings of that kind in a reviewed file, given the others.
func (e *Engine) strayKeys(ctx context.Context, c *infer.Checker, file *ir.File, others []diag.Diagnostic) []diag.Diagnostic {
	if e.options.Partial || ctx.Err() != nil {
		return nil
	}
	var found []diag.Diagnostic
	followed := 0
	for a := range e.strays(file) {
		if followed == maxStrays || slices.ContainsFunc(others, func(d diag.Diagnostic) bool { return d.Place == a.place() }) {
			continue
		}
		followed++
		e.contain(inFile{file}, func() {
			origins, err := e.keys.OriginsOf(ctx, a.Key, names.In(file, a.place().Span))
			if err != nil {
				return
			}
			if meant, ok := e.meantKey(ctx, c, a, origins); ok && !e.isBlamedOnCaller(ctx, c, a, origins.Callers) {
				found = append(found, strayKey(a, meant))
			}
		})
	}
	return found
}

// strays yields the assumptions whose key is nowhere in the project but in that function's assumptions.
func (e *Engine) strays(file *ir.File) iter.Seq[assumption] {
	return func(yield func(assumption) bool) {
		common := map[string]bool{}
		for _, m := range file.Modules {
			u := e.unitOf(m)
			for _, n := range u.nodes {
				assumed := u.final(n).Assumed
				for _, a := range assumed {
					if common[a.Key] || slices.Contains(reservedAssigns, a.Key) {
						continue
					}
					common[a.Key] = !e.cache.vocabulary.IsStray(e.world.Project, a.Key, file, spansOf(n.Func, assumed, a.Key))
					if !common[a.Key] && !yield(assumption{a, n.Func}) {
						return
					}
				}
			}
		}
	}
}

func spansOf(fn *ir.Func, assumed []infer.Assumption, key string) []ir.Span {
	var spans []ir.Span
	for _, a := range assumed {
		if a.Key == key {
			spans = append(spans, fn.Spans[a.Node])
		}
	}
	return spans
}

// isBlamedOnCaller reports whether a call in one of the modules is reported for want of this key.
func (e *Engine) isBlamedOnCaller(ctx context.Context, c *infer.Checker, a assumption, modules []*ir.Module) bool {
	for _, m := range append(modules, a.fn.Module) {
		u := e.unitOf(m)
		if !e.review(ctx, c, u) {
			return true
		}
		for _, n := range u.nodes {
			for _, f := range u.findings(n) {
				if needer, at, _ := e.follow(u, f.Via); needer != nil && needer.Func == a.fn && at == a.Node {
					return true
				}
			}
		}
	}
	return false
}

// meantKey picks, among the keys of the maps that get there, the one that a stray key is a slip for.
// There is none if one of the maps has the key itself, as a struct of a dependency may.
func (e *Engine) meantKey(ctx context.Context, c *infer.Checker, a assumption, origins *keyflow.Origins) (keyflow.Given, bool) {
	given, facts := origins.Keys, map[*ir.Func]*Facts{}
	for _, lead := range origins.Leads {
		t := infer.StructType(lead.Struct)
		if fn := lead.Func; fn != nil {
			if facts[fn] == nil {
				facts[fn], _ = e.Facts(ctx, fn) // if it is cancelled, so is the whole check
			}
			if t = facts[fn].raw(lead.Node); t == nil {
				continue
			}
		}
		for _, key := range c.KeysInside(a.fn, t, lead.Path) {
			if key.Kind() == typesys.KindAtom {
				given = append(given, keyflow.Given{Name: key.Text(), Place: lead.Place})
			}
		}
	}
	keys := make([]string, len(given))
	for i, key := range given {
		keys[i] = key.Name
	}
	meant := spelling.Meant(a.Key, keys)
	given = slices.DeleteFunc(given, func(key keyflow.Given) bool { return key.Name != meant })
	if meant == a.Key || len(given) == 0 {
		return keyflow.Given{}, false
	}
	return given[max(slices.IndexFunc(given, func(key keyflow.Given) bool { return key.Place.File == a.fn.Module.File }), 0)], true
}

func strayKey(a assumption, meant keyflow.Given) diag.Diagnostic {
	key, near := typesys.AtomKey(a.Key), typesys.AtomKey(meant.Name)
	fix := infer.Suggest(key, []typesys.Key{near})
	return diag.Diagnostic{
		Place: a.place(), Code: diag.MissingKey, AtMostWarning: true, Fix: fix,
		Message: fmt.Sprintf("nothing in this project puts the key %s in a map; %s", key, fix.Suggestion),
		Related: []diag.Related{{Place: diag.Place(meant.Place), Message: fmt.Sprintf("the key %s comes from here", near)}},
	}
}
