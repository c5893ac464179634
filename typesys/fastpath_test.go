package typesys

import (
	"slices"
	"testing"
)

// shapes draws shapes of one kind, as the constructors leave them.
func (g *generator) shapes(kind int) (shapes []shape) {
	for range 2 + g.below(3) {
		typ := g.typeOf(g.shapeOf(kind, 2))
		for k := range shapeKinds {
			for _, c := range typ.clausesOf(k) {
				shapes = append(shapes, c.pos)
			}
		}
	}
	if len(shapes) == 0 {
		g.Skip("all are empty")
	}
	return shapes
}

// naivelyWithin tries every way to give each negative a position at which to leave it.
func naivelyWithin(s *Solver, parts []*Type, negs [][]*Type) bool {
	if len(negs) == 0 {
		return slices.ContainsFunc(parts, s.IsEmpty)
	}
	for i := range parts {
		piece := slices.Clone(parts)
		piece[i] = Diff(piece[i], negs[0][i])
		if !naivelyWithin(s, piece, negs[1:]) {
			return false
		}
	}
	return true
}

// asProduct lays a record out with every key that a test names, and a spare key of each domain for
// each negative.
func asProduct(r *record, spares int) (parts []*Type) {
	for _, key := range keyValues {
		parts = append(parts, r.written(keyOf(key)))
	}
	const floatDomain, tupleDomain = 3, 4 // their places in domainKinds
	for _, d := range []domain{atomDomain, binaryDomain, integerDomain, floatDomain, tupleDomain} {
		parts = append(parts, slices.Repeat([]*Type{r.rest.fields[d]}, spares)...)
	}
	return parts
}

func TestPhiAgreesWithProducts(t *testing.T) {
	forAll(t, 0, func(g *generator, s *Solver) {
		shapes := g.shapes(drawMap)
		shapes = shapes[:min(len(shapes), 3)]
		var products [][]*Type
		for _, r := range shapes {
			products = append(products, asProduct(r.(*record), len(shapes)-1))
		}
		if shapes[0].within(s, shapes[1:]) != naivelyWithin(s, products[0], products[1:]) {
			g.Fatalf("wrong verdict on %v", typeOfClauses([]clause{newClause(shapes[0], shapes[1:])}))
		}
	})
}

func TestListsAgreeWithCells(t *testing.T) {
	forAll(t, withRecursion, func(g *generator, s *Solver) {
		shapes := g.shapes(drawList)
		var products [][]*Type
		for _, list := range shapes {
			products = append(products, cellOf(list))
		}
		if shapes[0].within(s, shapes[1:]) != naivelyWithin(s, products[0], products[1:]) {
			g.Fatalf("wrong verdict on %v", typeOfClauses([]clause{newClause(shapes[0], shapes[1:])}))
		}
	})
}

func TestFoldedNegationsAgreeWithKeptOnes(t *testing.T) {
	forAll(t, withFunctions|withCells|withVariables, func(g *generator, s *Solver) {
		shapes := g.shapes(g.below(drawCell + 1))
		folded := typeOf(shapes[0])
		for _, neg := range shapes[1:] {
			folded = Diff(folded, typeOf(neg))
		}
		if kept := typeOfClauses([]clause{newClause(shapes[0], shapes[1:])}); s.IsEmpty(folded) != shapes[0].within(s, shapes[1:]) {
			g.Fatalf("%v\nwas folded to %v", kept, folded)
		}
	})
}

func TestShortcutsAgreeWithTheFullDecision(t *testing.T) {
	forAll(t, withFunctions|withCells|withVariables|withRecursion, func(g *generator, s *Solver) {
		types := g.typesOf(g.related(2))
		a, b := types[0], types[1]
		// Each is decided with an empty cache, and with no look at the traits.
		empty := func(typ *Type) bool { return NewSolver().hasNoValue(typ.unfold()) }
		switch {
		case s.IsEmpty(a) != empty(a) || s.IsEmpty(b) != empty(b):
			g.Fatalf("IsEmpty of %v or of %v", a, b)
		case s.Overlaps(a, b) == empty(Inter(a, b)):
			g.Fatalf("Overlaps of %v and %v", a, b)
		case s.Subtype(a, b) != empty(Diff(a, b)) || plainlyWithin(a, b) && !empty(Inter(a, Not(b))):
			g.Fatalf("Subtype of %v and %v", a, b)
		}
	})
}

func TestForgetAgreesWithPut(t *testing.T) {
	forAll(t, withVariables, func(g *generator, s *Solver) {
		typ, first, second := g.typeOf(g.alike(drawMap, 1)), keyOf(pick(g, keyValues...)), keyOf(pick(g, keyValues...))
		if fast, slow := s.Forget(typ, first, second), s.Put(s.Put(typ, first, anyFieldType), second, anyFieldType); !equivalent(s, fast, slow) {
			g.Fatalf("%v gives %v and %v", typ, fast, slow)
		}
	})
}
