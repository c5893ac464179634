package typesys

import "testing"

func TestClausesAndShapesHashApart(t *testing.T) {
	startsWithTuple, notUnit := OpenTuple(Of(KindTuple)), Diff(Of(KindTuple), Tuple())
	if s := NewSolver(); !s.Subtype(Tuple(integer), Union(startsWithTuple, notUnit)) {
		t.Errorf("got %v", Union(startsWithTuple, notUnit))
	}
}

func TestConnectivesOnSharedPartsStayWithinTheLimit(t *testing.T) {
	wide, narrow := integer, lit(1)
	for range 200 {
		wide, narrow = Tuple(wide, wide), Tuple(narrow, narrow)
	}
	if err := Guard(func() { Inter(wide, narrow); Diff(narrow, wide) }); err != nil {
		t.Error(err)
	}
}

func TestConnectivesGiveUp(t *testing.T) {
	err := Guard(func() {
		all, w := mapType, &work{limit: 1000}
		for i := range 12 {
			all = w.inter(all, Union(HasField(IntegerKey(int64(i)), lit(1)), HasField(IntegerKey(int64(i)), lit(2))))
		}
	})
	if err != ErrTooComplex {
		t.Errorf("got %v", err)
	}
}
