package typesys

import (
	"slices"
	"testing"
)

// mapsIn draws a type of maps, and some of its values.
func (g *generator) mapsIn() (*Type, []*value) {
	tree := g.alike(drawMap, 2)
	return g.typeOf(tree), slices.DeleteFunc(g.members(tree), func(v *value) bool { return v.sort != "map" })
}

func TestMapOperatorsHoldWhatTheOperationGives(t *testing.T) {
	forAll(t, withVariables|withRecursion, func(g *generator, s *Solver) {
		s.Exact = g.below(2) == 0
		typ, members := g.mapsIn()
		key, other, put := pick(g, keyValues...), pick(g, keyValues...), pick(g, scalarValues...)
		keys := pick(g, Union(singleton(key), singleton(other)), Of(sortKinds[key.sort]), Union(Range(3, 9), singleton(key)), Term())
		for _, m := range members {
			g.mustHold("Field", typ, s.Field(typ, keyOf(key)), m.get(key))
			g.mustHold("Put", typ, s.Put(typ, keyOf(key), singleton(put)), m.put(key, put))
			g.mustHold("Put of absent", typ, s.Put(typ, keyOf(key), Absent()), m.put(key, nil))
			g.mustHold("Forget", typ, s.Forget(typ, keyOf(key), keyOf(other)), m.put(key, put).put(other, nil))
			g.mustHold("Lookup at "+keys.String(), typ, s.Lookup(typ, keys), m.get(key))
			g.mustHold("PutAny at "+keys.String(), typ, s.PutAny(typ, keys, singleton(put)), m.put(key, put))
			g.mustHold("PutAny of absent at "+keys.String(), typ, s.PutAny(typ, keys, Absent()), m.put(key, nil))
			if m.get(key) != nil {
				g.mustHold("Overwrite", typ, s.Overwrite(typ, keyOf(key), singleton(put)), m.put(key, put))
				g.mustHold("Keys", typ, s.Keys(typ), key)
			}
		}
	})
}

func TestMergeHoldsWhatTheOperationGives(t *testing.T) {
	forAll(t, withVariables, func(g *generator, s *Solver) {
		s.Exact = g.below(2) == 0
		left, lefts := g.mapsIn()
		right, rights := g.mapsIn()
		for i := range min(len(lefts), len(rights)) {
			merged := lefts[i]
			for _, entry := range rights[i].entries {
				merged = merged.put(entry[0], entry[1])
			}
			g.mustHold("Merge", Tuple(left, right), s.Merge(left, right), merged)
		}
	})
}

// On types with no variables, selection and update add nothing that the operation cannot give.
func TestFieldAndPutAreExact(t *testing.T) {
	forAll(t, 0, func(g *generator, s *Solver) {
		typ, key := g.typeOf(g.alike(drawMap, 2)), keyOf(pick(g, keyValues...))
		one := singleton(pick(g, append(scalarValues, nil)...))
		if s.Overlaps(s.Field(typ, key), one) != s.Overlaps(typ, HasField(key, one)) {
			g.Fatalf("%v has %v at %v", typ, s.Field(typ, key), key)
		}
		deleted := s.Put(typ, key, Absent())
		if v := valueOf(s.sampleOf(deleted)); v != nil && hasSingleton(v) && !s.Overlaps(typ, s.Forget(singleton(v), key)) {
			g.Fatalf("%v without %v is %v, which holds %v", typ, key, deleted, singleton(v))
		}
	})
}

func TestPartsOfListsAndTuples(t *testing.T) {
	forAll(t, withVariables|withRecursion, func(g *generator, s *Solver) {
		tree := g.alike(pick(g, drawTuple, drawList), 2)
		typ := g.typeOf(tree)
		for _, v := range g.members(tree) {
			if v.sort == "tuple" && len(v.parts) > 0 {
				i := g.below(len(v.parts))
				g.mustHold("Element", typ, s.Element(typ, i), v.parts[i])
			}
			g.mustHold("Prepend", typ, s.Prepend(float, typ), &value{sort: "cons", parts: []*value{{sort: "float"}, v}})
			if v.sort == "cons" {
				g.mustHold("Head", typ, s.Head(typ), v.parts[0])
				g.mustHold("Tail", typ, s.Tail(typ), v.parts[1])
			}
			for ; v.sort == "cons"; v = v.parts[1] {
				g.mustHold("Items", typ, s.Items(typ), v.parts[0])
			}
		}
	})
}

func TestApproximationsOnlyWiden(t *testing.T) {
	forAll(t, withFunctions|withCells|withVariables|withRecursion, func(g *generator, s *Solver) {
		types := g.typesOf(g.related(2 + 10*g.below(2)))
		loose := NewSolver()
		loose.Exact = false
		joined := None()
		for _, typ := range types {
			joined = loose.Join(joined, typ)
		}
		a, b := types[0], types[1]
		for name, pair := range map[string][2]*Type{
			"Join": {a, joined}, "Widen": {a, loose.Widen(a, g.below(4))},
			"Subtract": {Diff(a, b), loose.Subtract(a, b)},
		} {
			// A derived variable says more than the Solver can see, so they are compared at an instance.
			g.values(&written{form: "sort", name: "map"}, g.record(1))
			if !s.Subtype(g.instance(pair[0]), g.instance(pair[1]).Upper()) {
				g.Fatalf("%s: %v\ndoes not hold %v", name, pair[1], pair[0])
			}
		}
	})
}

func TestApplicationHoldsWhatTheFunctionGives(t *testing.T) {
	forAll(t, withFunctions, func(g *generator, s *Solver) {
		s.Exact = g.below(2) == 0
		var arrows []Arrow
		for range 1 + g.below(3) {
			arrows = append(arrows, arrow(g.typesOf(g.several(2, 1))...))
		}
		arg := g.typeOf(g.written(1))
		result, ok := s.ApplyByTallying(arrows, []*Type{arg})
		if ok != s.Subtype(Function(arrows...), fun(arg, Term())) {
			g.Fatalf("%v accepts %v: %v", Function(arrows...), arg, ok)
		}
		matched, _ := s.Apply(arrows, []*Type{arg})
		if ok && !s.Subtype(Function(arrows...), Inter(fun(arg, result), fun(arg, matched))) {
			g.Fatalf("%v on %v gives %v and %v", Function(arrows...), arg, result, matched)
		}
	})
}
