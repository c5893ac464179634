package typesys

import "slices"

// maxRefineDepth bounds how far Refine looks into a type that is partly known.
const maxRefineDepth = 3

// Refine returns t with the parts that are unknown narrowed by a hint, and marked with Hint or Guess.
// What is known of t stays as it is, even where the hint says otherwise.
func (s *Solver) Refine(t, hint *Type, mark func(*Type) *Type) *Type {
	return s.refine(t, hint, mark, maxRefineDepth)
}

func (s *Solver) refine(t, hint *Type, mark func(*Type) *Type, depth int) *Type {
	if t.traits&(hasDynamic|hasVars) == 0 && t.whole != valueKinds || hint.IsNone() {
		return t
	}
	flatHint := hint.flat()
	if flatHint.whole == valueKinds {
		return t
	}
	if t.whole&valueKinds == valueKinds {
		return Union(mark(hint), t.only(KindAbsent))
	}
	result := s.refineParts(t.Plain(), flatHint, mark, depth)
	for _, x := range t.terms {
		part := x.asType()
		if x.vars.traits&hasHint == 0 && !x.vars.recursive && x.of.whole&(KindMap|KindTuple|KindList) != 0 {
			if both := Inter(flatHint, x.of); !s.IsEmpty(both) {
				part = Union(mark(both), part.only(KindAbsent))
			}
		}
		result = keepingMark(Union(result, part), part)
	}
	return result
}

// keepingMark marks a union that has swallowed a part which rests on a hint. If the hint is wrong,
// the whole is too small.
func keepingMark(whole, part *Type) *Type {
	if mark := part.HintMark(); mark != nil && whole.HintMark() == nil && !whole.holdsUnknown() {
		return Union(mark(whole.Without(KindAbsent)), whole.only(KindAbsent))
	}
	return whole
}

func (s *Solver) refineParts(plain, hint *Type, mark func(*Type) *Type, depth int) *Type {
	if depth == 0 || plain.present&hint.present&(KindTuple|KindList) == 0 {
		return plain
	}
	return plain.rewrite(hasDynamic|hasVars, func(member shape, positive bool) rewritten {
		if !positive {
			return rewritten{one: member}
		}
		switch m := member.(type) {
		case *tuple:
			both := Inter(hint, typeOf(s.outline(m)))
			elems := slices.Clone(m.elems)
			for i, elem := range elems {
				if elem.traits&(hasDynamic|hasVars) != 0 {
					elems[i] = s.refine(elem, s.Element(both, i), mark, depth-1)
				}
			}
			return rewritten{one: newTuple(elems, m.open)}
		case *sequence:
			return rewritten{one: newSequence(s.refine(m.item, s.Items(hint), mark, depth-1), m.end)}
		}
		return rewritten{one: member}
	}, nil)
}

// Outline returns t with what comes from a hint cut down to kinds, tags and the names of structs.
// What comes from a guess, or from a hint below the top, may be anything.
func (s *Solver) Outline(t *Type) *Type { return s.outlineHints(t, hasGuess) }

func (s *Solver) outlineHints(t *Type, ignored traits) *Type {
	if !t.IsHinted() {
		return t
	}
	s.Spend(1)
	t = t.unfold()
	keep := func(*conjunction) bool { return false }
	result := s.widenParts(t.Plain(), keep, func(member shape) (shape, bool) {
		return member.rebuild(func(part *Type, _ bool) *Type { return s.outlineHints(part, hasHint) }), false
	})
	for _, x := range t.terms {
		part := x.of
		if x.vars.traits&ignored != 0 {
			part = Union(part, termType)
		} else if x.vars.traits&hasHint != 0 {
			literals := Of(x.of.present & (KindAtom | KindBinary | KindInteger))
			part = Union(literals, s.widenParts(x.of, keep, func(member shape) (shape, bool) { return s.outline(member), false }))
		} else {
			part = s.outlineHints(part, ignored)
		}
		result = Union(result, part)
	}
	return result
}

// weakened turns a hint about a field or an item into a guess, unless it names the keys of a map. A type that
// goes into such detail is often wrong about it.
func weakened(field *Type) *Type {
	if field.traits&hasHint == 0 || field.traits&hasGuess != 0 {
		return field
	}
	result := field.Plain()
	for _, x := range field.terms {
		part := x.asType()
		if hasVar(x.vars.pos, hintVar) && !slices.ContainsFunc(x.of.clausesOf(records), func(c clause) bool { return len(c.pos.(*record).fields) > 0 }) {
			part = guessVar.alone.constrain(part)
		}
		result = Union(result, part)
	}
	return result
}
