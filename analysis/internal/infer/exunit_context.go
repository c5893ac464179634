package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// ContextAfter returns an ExUnit context with what a setup returns merged into it. Either context is
// nil while nothing is known. It stays open, and its values are guesses: tags and the setups that
// are out of sight add keys, and may replace these.
func (c *Checker) ContextAfter(setup *ir.Func, sig *Signature, before *typesys.Type) *typesys.Type {
	given := unknown
	if before != nil {
		given = before
	}
	result := c.Result(setup, sig, []*typesys.Type{given})
	result = typesys.Union(result.Without(typesys.KindTuple), c.solver.Element(typesys.Inter(result, typesys.Tuple(c.atom("ok"), term)), 1))
	var added, kept []typesys.Field
	add := func(key typesys.Key, value *typesys.Type) {
		if i := slices.IndexFunc(added, func(f typesys.Field) bool { return f.Key == key }); i >= 0 {
			added[i].Type = c.solver.Join(added[i].Type, value)
		} else if !value.IsNone() {
			added = append(added, typesys.Field{Key: key, Type: value})
		}
	}
	c.solver.EachMap(result, func(m typesys.MapView) {
		for _, f := range m.Fields {
			add(f.Key, present(f.Type))
		}
	})
	c.solver.EachTuple(c.solver.Items(result), func(pair []*typesys.Type, _ bool) {
		if len(pair) == 2 {
			keys, _ := pair[0].AsKeys()
			for _, key := range keys {
				add(key, pair[1])
			}
		}
	})
	c.solver.EachMap(given, func(m typesys.MapView) { kept = slices.Clone(m.Fields) })
	for _, f := range added {
		kept = slices.DeleteFunc(kept, func(old typesys.Field) bool { return old.Key == f.Key })
		if !IsUnknown(f.Type) && c.holdsKnownMaps(f.Type, maxHintDepth) {
			kept = append(kept, typesys.Field{Key: f.Key, Type: typesys.Guess(f.Type)})
		}
	}
	if len(kept) == 0 {
		return nil
	}
	return typesys.Dynamic(typesys.Map(typesys.MapSpec{Fields: kept, Open: true}))
}
