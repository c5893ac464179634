package typesys

import "testing"

func TestApplyByTallying(t *testing.T) {
	a, b := varA.Type(), varB.Type()
	identity := forall(arrow(a, a), varA)
	mapper := forall(arrow(List(a), fun(a, b), List(b)), varA, varB)
	twice := forall(arrow(fun(a, a), fun(a, a)), varA)
	overloaded := Function(arrow(integer, atom), arrow(float, binary))
	values := forall(arrow(Map(MapSpec{Domains: []Domain{{KindAtom, a}}}), List(a)), varA)
	for name, c := range map[string]struct {
		arrow Arrow
		args  []*Type
		want  *Type // nil if the arguments are refused
	}{
		"identity":                {identity, []*Type{number}, number},
		"map":                     {mapper, []*Type{List(integer), overloaded}, List(atom)},
		"map over both overloads": {mapper, []*Type{List(number), overloaded}, List(or(atom, binary))},
		"map with a polymorphic":  {mapper, []*Type{List(integer), Function(identity)}, List(integer)},
		"map outside the domain":  {mapper, []*Type{List(binary), overloaded}, nil},
		"map over the unknown":    {mapper, []*Type{unknown, fun(integer, atom)}, List(unknown)},
		"a negation":              {forall(arrow(Diff(a, nilType), a), varA), []*Type{integer}, integer},
		"a negation that bites":   {forall(arrow(Diff(a, nilType), a), varA), []*Type{nilType}, nil},
		"a parameter's parameter": {forall(arrow(fun(a, atom), fun(a, atom)), varA), []*Type{overloaded}, fun(integer, atom)},
		"an invariant variable":   {twice, []*Type{fun(integer, integer)}, fun(integer, integer)},
		"a key domain":            {values, []*Type{closed(field("a", lit(1)), field("b", float))}, List(or(lit(1), float))},
		"outside a key domain":    {values, []*Type{closed(Field{StringKey("a"), float})}, nil},
		"a cell":                  {forall(arrow(Inter(Readable(a), Writable(a)), a, a), varA), []*Type{Inter(Readable(number), Writable(number)), integer}, number},
		"a field that is absent": {
			forall(arrow(closed(field("a", varP.Field())), closed(field("b", varP.Field()))), varP),
			[]*Type{closed(field("a", ifSet(integer)))}, closed(field("b", ifSet(integer))),
		},
		"a polymorphic parameter": {forall(arrow(Function(identity), b, b), varB), []*Type{Function(identity), atom}, atom},
		"too little polymorphism": {forall(arrow(Function(identity), b, b), varB), []*Type{fun(atom, atom), atom}, nil},
		"a variable that escapes": {forall(arrow(Function(forall(arrow(a, b), varA)), fun(b, atom), atom), varB), []*Type{Function(identity), fun(integer, atom)}, nil},
	} {
		s := NewSolver()
		got, ok := s.ApplyByTallying([]Arrow{c.arrow}, c.args)
		if ok != (c.want != nil) || ok && !equivalent(s, got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestTallyWithARecursiveBound(t *testing.T) {
	s, a := NewSolver(), varA.Type()
	solutions := s.tally([]*Var{varA}, nil, constraint{List(a), a})
	if len(solutions) != 1 || !s.Subtype(List(Inter(solutions[0][0], Term())), solutions[0][0]) {
		t.Errorf("got %v", solutions)
	}
}

func TestImpliesFallsBackOnTallying(t *testing.T) {
	a := varA.Type()
	// Only the wanted result says what a must be.
	constant := Function(forall(arrow(atom, fun(a, a)), varA))
	if s := NewSolver(); !s.Subtype(constant, fun(atom, fun(integer, integer))) || s.Subtype(constant, fun(atom, fun(integer, atom))) {
		t.Error("wrong verdict")
	}
}
