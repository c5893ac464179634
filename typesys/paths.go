package typesys

import "slices"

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

// Hash identifies the variable.
func (v *Var) Hash() uint64 { return v.hash }
