package typesys

import "testing"

func TestTallyingSolvesItsConstraints(t *testing.T) {
	forAll(t, withFunctions|withVariables, func(g *generator, s *Solver) {
		pair := g.related(2)
		a, b := g.typeOf(pair[0]), g.typeOf(pair[1])
		vars := testVars()[g.below(3):]
		s.Reset(DefaultBudget / 50)
		for _, values := range s.tally(vars, nil, constraint{a, b}) {
			sub := s.NewSubstitution(vars, values)
			if !NewSolver().Subtype(sub.Apply(a), sub.Apply(b)) {
				g.Fatalf("%v does not put %v\nbelow %v", values, a, b)
			}
		}
	})
}

func TestTallyingFindsAnInstanceThatExists(t *testing.T) {
	forAll(t, withFunctions|withVariables, func(g *generator, s *Solver) {
		pattern := g.typeOf(g.shape(2))
		uses := map[uint64]int{}
		pattern.EachVar(func(v *Var, _ bool) {
			if uses[v.hash]++; uses[v.hash] > 1 {
				g.Skip("tallying is incomplete for a row that occurs twice")
			}
		})
		g.features = 0
		values := g.typesOf([]*written{g.written(1), g.written(1), g.alike(drawMap, 1), g.alike(drawMap, 1), g.field(1)})
		instance := s.NewSubstitution(testVars(), values).Apply(pattern)
		if len(s.tally(testVars(), nil, constraint{instance, pattern})) == 0 {
			g.Fatalf("%v\nis an instance of %v\nby %v", instance, pattern, values)
		}
	})
}
