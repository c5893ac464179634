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
	if !t.HasVars() {
		return t
	}
	return s.Replace(t, func(v *Var, _ bool) *Type {
		if v.step == stepEnd {
			return emptyListOrUnknown()
		}
		return unknownField
	})
}

var unknownField = build(Type{terms: []term{{dynamicVar.alone, anyFieldType}}})

func emptyListOrUnknown() *Type { return Union(emptyList, unknownField) }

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
