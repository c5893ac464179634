package engine

import (
	"context"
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
	// What a graph has built decides the order of its searches, so files do not share one.
	t := &tracer{Engine: e, checker: c, keys: keyflow.NewLikely(e.world.Project, &e.cache.Mentions)}
	defer t.keys.Close()
	for a := range e.strays(file) {
		if followed == maxStrays || slices.ContainsFunc(others, func(d diag.Diagnostic) bool { return d.Place == a.place() }) {
			continue
		}
		followed++
		e.contain(inFile{file}, func() {
			meant, at := t.meantKey(ctx, a)
			if meant != "" && !t.isBlamedOnCaller(ctx, a, a.fn, map[*ir.Func]bool{}) && !spelling.IsInAny(a.Key, e.templates()) {
				found = append(found, infer.StrayKey(a.place(), a.Key, meant, at))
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
			for _, n := range u.nodes() {
				assumed := u.final(n).Assumed
				for _, a := range assumed {
					if common[a.Key] || slices.Contains(reservedAssigns, a.Key) {
						continue
					}
					common[a.Key] = !e.cache.vocabulary.IsStray(e.world.Project, a.Key, file, func() []ir.Span { return spansOf(n.Func, assumed, a.Key) })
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

// tracer follows the stray keys of one file.
type tracer struct {
	*Engine
	checker *infer.Checker
	keys    *keyflow.Graph
}

// isBlamedOnCaller reports whether a call of fn, or of one that passes its need on, is reported for
// want of this key.
func (t *tracer) isBlamedOnCaller(ctx context.Context, a assumption, fn *ir.Func, seen map[*ir.Func]bool) bool {
	isWant := func(u *unit, ref *infer.NeedRef) bool {
		needer, at, _ := t.follow(u, ref)
		return needer != nil && needer.Func == a.fn && at == a.Node
	}
	if seen[fn] || !t.nodeOf(fn).Signature.HasNeed(func(need infer.Need) bool {
		return fn == a.fn && need.Node == a.Node || isWant(t.unitOf(fn.Module), need.Via)
	}) {
		return false
	}
	seen[fn] = true
	return slices.ContainsFunc(t.keys.Callers(fn), func(caller *ir.Func) bool {
		u := t.unitOf(caller.Module)
		n := u.at(caller.Ordinal)
		return !t.review(ctx, t.checker, u) || slices.ContainsFunc(u.findings(n), func(f infer.Finding) bool { return isWant(u, f.Via) }) ||
			t.isBlamedOnCaller(ctx, a, caller, seen)
	})
}

// meantKey returns the key that a stray one is a slip for, in the nearest map that gets there and has
// such a key, and where the map gets it. It gives "" if that has the stray key too, as a struct of a
// dependency may, or if the keys of a map as near are computed.
func (t *tracer) meantKey(ctx context.Context, a assumption) (meant string, at diag.Place) {
	// If it is cancelled, so is the whole check.
	computed, _ := t.keys.EachOrigin(ctx, a.Key, names.Place(a.place()), func(origin keyflow.Origin) bool {
		meant, at = spelling.Meant(a.Key, t.keysFrom(ctx, a.fn, origin)), diag.Place(origin.Place)
		return meant == ""
	})
	if meant == a.Key || computed {
		return "", at
	}
	return meant, at
}

func (t *tracer) keysFrom(ctx context.Context, reader *ir.Func, origin keyflow.Origin) (keys []string) {
	var holder *typesys.Type
	switch {
	case origin.Key != "":
		return []string{origin.Key}
	case origin.Struct != "":
		holder = infer.StructType(origin.Struct)
	default:
		facts, _ := t.FactsAround(ctx, origin.Func, origin.Node)
		if holder = facts.raw(origin.Node); holder == nil {
			return nil
		}
	}
	for _, key := range t.checker.KeysInside(reader, holder, origin.Path) {
		if key.Kind() == typesys.KindAtom {
			keys = append(keys, key.Text())
		}
	}
	return keys
}
