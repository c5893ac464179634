package typesys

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
