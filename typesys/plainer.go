package typesys

import "slices"

// Plainer returns a type that holds t and is easier to read. It has no negated shapes or strings,
// no field that only says what a key is not, and one member for each tag.
func (s *Solver) Plainer(t *Type) *Type {
	if t.name != nil || t.size <= 1 && t.strings == nil {
		return t
	}
	s.Spend(1)
	out := s.widenParts(s.withoutExclusions(t), func(*conjunction) bool { return false }, func(member shape) (shape, bool) {
		if member.kind() >= functions {
			return member, false
		}
		if r, ok := member.(*record); ok && r.rest.open() {
			member = newRecord(slices.DeleteFunc(slices.Clone(r.fields), Field.onlyExcludes), r.rest, r.rows, r.origin)
		}
		return member.rebuild(func(part *Type, _ bool) *Type { return s.Plainer(part) }), false
	})
	result := noneType
	for _, member := range s.Members(s.mergedAlike(out)) {
		result = s.Join(result, member)
	}
	return reuse(result, t, t)
}

func (f Field) onlyExcludes() bool {
	const many = KindAbsent | KindFloat | KindPort | KindReference
	return f.Type.whole&many == many && len(f.Type.terms) == 0
}

// withoutExclusions lets in the strings that t leaves out one by one.
func (s *Solver) withoutExclusions(t *Type) *Type {
	widen := func(plain *Type) *Type {
		if plain.strings != nil && plain.strings.negated {
			return Union(plain, Of(KindBinary))
		}
		return plain
	}
	result := widen(t.Plain())
	for _, x := range t.terms {
		// To say that an unknown value is not nil is to say nothing much.
		if x.of.whole&valueKinds == valueKinds&^KindAtom && x.of.atoms != nil && x.of.atoms.negated {
			x.of = Union(x.of, termType)
		}
		// if_set(dynamic()) can be written, and dynamic(if_set(term())) cannot.
		if x.vars.traits&hasVars == 0 {
			result, x.of = Union(result, x.of.only(KindAbsent)), x.of.Without(KindAbsent)
		}
		result = Union(result, x.vars.constrain(widen(x.of)))
	}
	return reuse(result, t, t)
}

// mergedAlike merges the lists, the tuples of one tag, the structs of one name, and the maps that
// no tag tells apart, or that differ in nothing else.
func (s *Solver) mergedAlike(t *Type) *Type {
	merge := func(plain *Type) *Type {
		out := *plain
		out.terms = nil
		for kind, d := range plain.shapes {
			if d == nil || len(d.clauses) == 1 || shapeKind(kind) >= functions {
				continue
			}
			var groups []clause
			for _, c := range d.clauses {
				if i := slices.IndexFunc(groups, func(group clause) bool { return alike(group.pos, c.pos) }); i >= 0 {
					groups[i] = newClause(s.mergeShapes(groups[i].pos, c.pos), nil)
				} else {
					groups = append(groups, c)
				}
			}
			out.setShapes(shapeKind(kind), newDNF(groups))
		}
		return out.buildUnless(plain, plain)
	}
	result := merge(t)
	for _, x := range t.terms {
		result = Union(result, x.vars.constrain(merge(x.of)))
	}
	return result
}

func alike(a, b shape) bool {
	r, ok := a.(*record)
	if !ok || r.structName() != "" {
		return tagOf(a, true) == tagOf(b, true)
	}
	o := b.(*record)
	differing, tagged := 0, false
	r.eachKey(o, func(_ Key, left, right *Type) bool {
		if left.hash != right.hash {
			differing++
			tagged = tagged || (left.reach|right.reach)&(KindAtom|KindAbsent) != 0 && !mayMeet(left, right)
		}
		return true
	})
	return r.hasRowsOf(o) && o.hasRowsOf(r) && (!tagged || differing == 1 && len(r.fields) == len(o.fields))
}
