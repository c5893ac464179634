package typesys

import "slices"

// Within reports whether the syntax alone shows that t is a subtype of other. It may miss that it is.
func (t *Type) Within(other *Type) bool { return plainlyWithin(t, other) }

// Flat returns t with no variable at the top: each is taken to hold everything.
func (t *Type) Flat() *Type { return t.flat() }

// Covers reports whether old is seen to hold next, with dynamic() taken to be everything.
func (s *Solver) Covers(old, next *Type) bool {
	if includes(old, next, reading{loosely: true, widener: s}) {
		return true
	}
	if old.size+next.size >= maxWidenedSize {
		return false
	}
	hidesKey := includes(old, next, reading{loosely: true})
	return !hidesKey && s.IsEmpty(s.work.diff(next.Upper(), old.Upper()))
}

// StructNames lists the structs that members of t plainly are.
func (t *Type) StructNames() []string {
	var names []string
	collect := func(plain *Type) {
		for _, c := range plain.clausesOf(records) {
			if name := c.pos.(*record).structName(); name != "" && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	t = t.unfold()
	collect(t)
	for _, x := range t.terms {
		collect(x.of)
	}
	return names
}
