package typesys

import "slices"

// Within reports whether the syntax alone shows that t is a subtype of other. It may miss that it is.
func (t *Type) Within(other *Type) bool { return plainlyWithin(t, other) }

// Flat returns t with no variable at the top: each is taken to hold everything.
func (t *Type) Flat() *Type { return t.flat() }

// SoleVar returns a variable, declared or derived, that plainly holds all of t.
func (t *Type) SoleVar() *Var {
	if t.present != 0 || len(t.terms) == 0 || !t.HasVars() {
		return nil
	}
	for _, v := range t.terms[0].vars.pos {
		if (v.step == stepDeclared || v.step >= stepField) &&
			!slices.ContainsFunc(t.terms[1:], func(x term) bool { return !hasVar(x.vars.pos, v) }) {
			return v
		}
	}
	return nil
}

// FieldOf returns the variable and key that v was selected from, or nil if v is no selection.
func (v *Var) FieldOf() (*Var, Key) {
	if v.step != stepField {
		return nil, Key{}
	}
	return v.parent, v.key
}

// IsPart reports whether v is its root, or is reached from it through keys and tuple elements alone.
func (v *Var) IsPart() bool {
	for ; v.parent != nil; v = v.parent {
		if v.step != stepField && v.step != stepElement {
			return false
		}
	}
	return v.step == stepDeclared
}

// Lift returns a type that the root of v must have for v to be in t: term() if no type says it.
func (v *Var) Lift(t *Type) *Type {
	for ; v.parent != nil; v = v.parent {
		switch v.step {
		case stepField:
			t = HasField(v.key, t)
		case stepElement:
			t = OpenTuple(append(slices.Repeat([]*Type{termType}, v.index), t)...)
		default:
			return termType
		}
	}
	return t
}

// Erase returns t with dynamic() for every variable.
func (s *Solver) Erase(t *Type) *Type {
	return s.Replace(t, func(v *Var, row bool) *Type {
		if v.step == stepEnd {
			return emptyListOrUnknown()
		}
		return unknownField
	})
}

var unknownField = build(Type{terms: []term{{dynamicVar.alone, anyFieldType}}})

func emptyListOrUnknown() *Type { return Union(emptyList, unknownField) }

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
		result = Union(result, part)
	}
	return result
}

func (s *Solver) refineParts(plain, hint *Type, mark func(*Type) *Type, depth int) *Type {
	if depth == 0 || plain.present&hint.present&(KindTuple|KindList) == 0 {
		return plain
	}
	return plain.rewrite(hasDynamic|hasVars, func(member shape, positive bool) *Type {
		if !positive {
			return typeOf(member)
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
			return typeOf(newTuple(elems, m.open))
		case *sequence:
			return typeOf(newSequence(s.refine(m.item, s.Items(hint), mark, depth-1), m.end))
		}
		return typeOf(member)
	}, nil)
}

// RefineMaps returns t with each map in it, at any depth, intersected with what narrow gives for
// it. narrow gives nil to leave a map alone.
func (s *Solver) RefineMaps(t *Type, narrow func(MapView) *Type) *Type {
	if t.size <= 1 || t.name != nil {
		return t
	}
	s.Spend(1)
	refinePlain := func(plain *Type) *Type {
		kept := *plain
		kept.terms, kept.shapes = nil, [shapeKinds]*dnf{}
		result := build(kept)
		for _, d := range plain.shapes {
			if d == nil {
				continue
			}
			for _, c := range d.clauses {
				c.pos = c.pos.rebuild(func(part *Type, _ bool) *Type { return s.RefineMaps(part, narrow) })
				if c.pos == nil {
					continue
				}
				member := typeOfClauses(s.work.appendLess(nil, c.pos, c.negs, nil))
				if r, ok := c.pos.(*record); ok {
					view := MapView{Fields: r.fields, Others: r.rest.keyKinds(), Open: r.rest.open(), Struct: r.structName()}
					if by := narrow(view); by != nil && len(r.rows) == 0 {
						member = Inter(member, by)
					}
				}
				result = Union(result, member)
			}
		}
		return reuse(result, plain, plain)
	}
	result := refinePlain(t)
	for _, x := range t.terms {
		result = Union(result, x.vars.constrain(refinePlain(x.of)))
	}
	return reuse(result, t, t)
}

// Covers reports whether old is seen to hold next, with dynamic() taken to be everything.
func (s *Solver) Covers(old, next *Type) bool {
	return includes(old, next, true) || old.size+next.size < maxWidenedSize && s.IsEmpty(s.work.diff(next.Upper(), old.Upper()))
}

// Hash identifies the variable.
func (v *Var) Hash() uint64 { return v.hash }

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

// weakened turns a hint about a field into a guess, unless it names the keys of a map. A type that
// lists many fields is seldom right about the kind of each.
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
