package typesys

import "testing"

func TestCompatible(t *testing.T) {
	s := NewSolver()
	extended := s.Put(Inter(varA.Type(), open(field("a", integer))), keyB, unknown)
	for _, c := range []struct {
		actual, expected *Type
		want             bool
	}{
		{Dynamic(number), integer, true},
		{Dynamic(atom), integer, false},
		{Union(unknown, nilType), integer, false},
		{Tuple(unknown, atom), Tuple(integer, integer), false},
		{extended, mapType, true},
		{closed(field("a", ifSet(extended))), mapType, true},
		{extended, open(field("a", lit(1))), false},
	} {
		if s.Compatible(c.actual, c.expected) != c.want {
			t.Errorf("%v where %v is needed: want %v", c.actual, c.expected, c.want)
		}
	}
}
