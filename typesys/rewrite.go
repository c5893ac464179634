package typesys

// rewritten is what a shape becomes: a type, or else one shape, or else nothing.
type rewritten struct {
	all *Type
	one shape
}

func (r rewritten) asType() *Type {
	if r.all != nil {
		return r.all
	}
	return typeOf(r.one)
}

// rewrite rebuilds the top of t. It passes each shape that has the trait through onShape, and each
// variable through onVar, which gives nil to keep it.
func (t *Type) rewrite(trait traits, onShape func(s shape, positive bool) rewritten, onVar func(v *Var, positive bool) *Type) *Type {
	if t.traits&trait == 0 {
		return t
	}
	each := func(s shape, positive bool) rewritten {
		if s.sum().traits&trait == 0 {
			return rewritten{one: s}
		}
		return onShape(s, positive)
	}
	var result gathering
	untouched := t.present
	for kind, d := range t.shapes {
		if d == nil || d.traits&trait == 0 {
			continue
		}
		untouched &^= shapeKind(kind).kinds()
		for _, c := range d.clauses {
			part := each(c.pos, true)
			for _, neg := range c.negs {
				part = rewritten{all: Diff(part.asType(), each(neg, false).asType())}
			}
			if part.all != nil {
				result.add(part.all)
			} else {
				result.addShape(part.one)
			}
		}
	}
	result.add(t.plainOnly(untouched))
	for _, x := range t.terms {
		result.add(x.replaceVars(x.of.rewrite(trait, onShape, onVar), onVar))
	}
	return result.union()
}
