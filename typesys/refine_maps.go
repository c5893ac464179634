package typesys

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
