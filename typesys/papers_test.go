package typesys

import "testing"

// The tallying examples of Castagna and Peyrot, "Polymorphic Records for Dynamic Languages". The
// examples that are subtyping statements are in analysis/testdata/subtyping.

var logField = field("log", binary)

func outcomes() (succeeded, either *Type) {
	succeeded = closed(logField, field("succ", Atom("true")), field("val", Term()))
	return succeeded, Union(succeeded, closed(logField, field("succ", Atom("false"))))
}

func TestGreatestRows(t *testing.T) {
	succeeded, outcome := outcomes()
	for name, c := range map[string]struct{ pattern, bound, want *Type }{
		"4.1: one record":                    {withRow(varF, logField), succeeded, succeeded},
		"4.2 and 4.4: the union stays whole": {withRow(varF, logField), outcome, outcome},
		"4.3: no row that has a value":       {withRow(varF, field("val", anyFieldType)), outcome, None()},
	} {
		s, vars := NewSolver(), []*Var{varF}
		solutions := s.tally(vars, vars, constraint{c.pattern, c.bound})
		if len(solutions) != 1 {
			t.Fatalf("%s: got %v", name, solutions)
		}
		if got := s.NewSubstitution(vars, solutions[0]).Apply(c.pattern); !equivalent(s, got, c.want) {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

// The paper's algorithm misses the solution of Example 4.5, since it splits g along f's keys.
func TestRowsWithDifferentKeysBeside(t *testing.T) {
	_, outcome := outcomes()
	s, logged := NewSolver(), withRow(varG, logField)
	anyOutcome := withRow(varF, field("succ", anyFieldType), field("val", anyFieldType))
	solutions := s.tally([]*Var{varF, varG}, nil, constraint{logged, anyOutcome}, constraint{logged, outcome}, constraint{outcome, logged})
	if len(solutions) == 0 {
		t.Fatal("no solution")
	}
	if got := s.NewSubstitution([]*Var{varF, varG}, solutions[0]).Apply(logged); !equivalent(s, got, outcome) {
		t.Errorf("got %v", got)
	}
}

func TestRowsBecomeUnionsAndNegations(t *testing.T) {
	_, outcome := outcomes()
	figure := func(perim *Type) *Type {
		return Union(
			closed(field("shape", String("circle")), field("perim", perim), field("diam", float)),
			closed(field("shape", String("polygon")), field("perim", perim), field("edges", integer)))
	}
	someOtherKey := Diff(open(field("a", Absent())), closed())
	for name, c := range map[string]struct{ param, result, arg, want *Type }{
		"4.2": {withRow(varF, logField), withRow(varF, logField), outcome, outcome},
		"C.1": {withRow(varF, field("perim", integer)), withRow(varF, field("perim", float)), figure(integer), figure(float)},
		"C.2": {withRow(varF), withRow(varF), someOtherKey, someOtherKey},
	} {
		s, arrows, args := NewSolver(), []Arrow{forall(arrow(c.param, c.result), varF)}, []*Type{c.arg}
		matched, _ := s.Apply(arrows, args)
		// Without expansion, the row itself must be the union.
		for _, got := range []*Type{matched, s.applyExpanded(arrows, args, 1)} {
			if got == nil || !equivalent(s, got, c.want) {
				t.Errorf("%s: got %v", name, got)
			}
		}
	}
}
