package typesys

import (
	"slices"
	"testing"
)

func TestSubtypesHoldNoMoreValues(t *testing.T) {
	forAll(t, withFunctions|withCells|withVariables|withRecursion, func(g *generator, s *Solver) {
		pair := g.related(2)
		a, b := g.typeOf(pair[0]), g.typeOf(pair[1])
		included, disjoint := s.Subtype(a, b), !s.Overlaps(a, b)
		for _, v := range g.values(pair...) {
			if inB := g.holds(pair[1], v); g.holds(pair[0], v) && (included && !inB || disjoint && inB) {
				g.Fatalf("%v\n%v\nincluded: %v, disjoint: %v, in spite of %v", a, b, included, disjoint, v)
			}
		}
	})
}

func TestMembershipAgreesWithTheOracle(t *testing.T) {
	forAll(t, withVariables|withRecursion, func(g *generator, s *Solver) {
		tree := g.related(1)[0]
		values := g.values(tree)
		typ := g.instance(g.typeOf(tree))
		for _, v := range values {
			if hasSingleton(v) && s.Subtype(singleton(v), typ) != g.holds(tree, v) {
				g.Fatalf("is %v in %v?\nIt was %v, with %v", singleton(v), typ, tree, g.variables)
			}
		}
	})
}

func TestCounterexamplesAreReal(t *testing.T) {
	forAll(t, withFunctions|withRecursion, func(g *generator, s *Solver) {
		pair := g.related(2)
		a, b := g.typeOf(pair[0]), g.typeOf(pair[1])
		example := s.sampleOf(Diff(a, b))
		if (example == nil) != s.Subtype(a, b) {
			g.Fatalf("%v\n%v\nhave the example %v", a, b, valueOf(example))
		}
		if v := valueOf(example); v != nil && (!g.holds(pair[0], v) || g.holds(pair[1], v)) {
			g.Fatalf("%s is not in %v\nless %v", example.source(s), a, b)
		}
	})
}

func TestEveryTypeWithAValueHasAnExample(t *testing.T) {
	forAll(t, withFunctions|withCells|withVariables|withRecursion|withDynamic, func(g *generator, s *Solver) {
		typ := g.typeOf(g.related(1)[0])
		_, hasValue := s.Example(typ)
		_, hasPattern := s.ExamplePattern(typ)
		if empty := s.IsEmpty(typ.Upper()); hasValue == empty || hasPattern == empty {
			g.Fatalf("%v: empty is %v", typ, empty)
		}
	})
}

func TestCellsAgreeWithEveryConcreteCell(t *testing.T) {
	forAll(t, withCells, func(g *generator, s *Solver) {
		tree := &written{form: "and", parts: []*written{g.alike(drawCell, 3), {form: "sort", name: "cell"}}}
		if s.IsEmpty(g.typeOf(tree)) == slices.ContainsFunc(allCells(), func(v *value) bool { return g.holds(tree, v) }) {
			g.Fatalf("wrong verdict on %v", g.typeOf(tree))
		}
	})
}

func TestBooleanLaws(t *testing.T) {
	forAll(t, withFunctions|withCells|withVariables|withRecursion, func(g *generator, s *Solver) {
		types := g.typesOf(g.related(3))
		a, b, c := types[0], types[1], types[2]
		laws := []struct {
			name        string
			left, right func() *Type
		}{
			{"commutativity", func() *Type { return Inter(a, b) }, func() *Type { return Inter(b, a) }},
			{"associativity", func() *Type { return Inter(a, Inter(b, c)) }, func() *Type { return Inter(Inter(a, b), c) }},
			{"distributivity", func() *Type { return Inter(a, Union(b, c)) }, func() *Type { return Union(Inter(a, b), Inter(a, c)) }},
			{"absorption", func() *Type { return Union(a, Inter(a, b)) }, func() *Type { return a }},
			{"De Morgan", func() *Type { return Not(Inter(a, b)) }, func() *Type { return Union(Not(a), Not(b)) }},
			{"double negation", func() *Type { return Not(Not(a)) }, func() *Type { return a }},
			{"excluded middle", func() *Type { return Union(a, Not(a)) }, Term},
			{"difference", func() *Type { return Diff(a, b) }, func() *Type { return Inter(a, Not(b)) }},
			{"cases", func() *Type { return Union(Diff(a, b), Inter(a, b)) }, func() *Type { return a }},
		}
		if law := pick(g, laws...); !equivalent(s, law.left(), law.right()) {
			g.Fatalf("%s fails for\n%v\n%v\n%v", law.name, a, b, c)
		}
	})
}

func TestSubstitutionPreservesSubtyping(t *testing.T) {
	forAll(t, withFunctions|withVariables, func(g *generator, s *Solver) {
		types := g.typesOf(g.related(3))
		a, b := types[0], Union(types[1], pick(g, types[2], Diff(types[0], types[1])))
		if !s.Subtype(a, b) {
			a = Inter(a, b)
		}
		values := g.typesOf([]*written{g.written(1), g.written(1), g.alike(drawMap, 1), g.alike(drawMap, 1), g.field(1)})
		if sub := s.NewSubstitution(testVars(), values); !s.Subtype(sub.Apply(a), sub.Apply(b)) {
			g.Fatalf("%v\n%v\nunder %v are\n%v\n%v", a, b, values, sub.Apply(a), sub.Apply(b))
		}
	})
}
