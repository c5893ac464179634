package typesys

import "testing"

func TestWideningKeepsAStructsExtraKey(t *testing.T) {
	title, rank := AtomKey("title"), AtomKey("rank")
	s := NewSolver()
	s.Exact = false
	s.StructLacks = func(_ string, key Key) bool { return key != title && key != structKey }
	post := HasField(structKey, Atom("Elixir.Post"))
	titled, ranked := s.Put(post, title, Of(KindBinary)), s.Put(post, rank, Of(KindInteger))
	namesRank := func(maps *Type) (named bool) {
		s.EachMap(maps, func(m MapView) { named = named || m.Field(rank) != nil })
		return named
	}
	for name, widened := range map[string]*Type{
		"joined":           s.Join(post, ranked),
		"joined, swapped":  s.Join(ranked, post),
		"joined in tuples": s.Element(s.Join(Tuple(Atom("ok"), post), Tuple(Atom("ok"), ranked)), 1),
		"merged":           s.Widen(Union(post, ranked), 3),
	} {
		if !namesRank(widened) || !s.Covers(widened, ranked) || !s.Covers(widened, post) {
			t.Errorf("%s: the key is lost, or the type does not settle", name)
		}
	}
	if s.Covers(post, ranked) {
		t.Error("the open struct covers its extension")
	}
	if !s.Covers(post, titled) || s.Join(post, titled) != post {
		t.Error("the open struct does not cover one with a field of its own")
	}
}
