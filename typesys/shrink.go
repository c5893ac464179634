package typesys

import "slices"

// maxBesideUnknown bounds what is kept beside dynamic(), which backs no finding and is only for show.
const maxBesideUnknown = 40

func (t *Type) holdsUnknown() bool {
	return slices.ContainsFunc(t.terms, func(x term) bool {
		return x.vars.hash == dynamicVar.alone.hash && x.of.whole&valueKinds == valueKinds
	})
}

// besideUnknown keeps, of what stands beside dynamic(), the names of a few structs and what is no shape.
func (s *Solver) besideUnknown(t *Type) *Type {
	kept := Union(Dynamic(Of(t.reach)), t.Plain().Without(KindTuple|KindList|KindMap|KindFunction|KindPid))
	if names := t.StructNames(); len(names) <= maxPutKeys {
		for _, name := range names {
			kept = Union(kept, HasField(structKey, Atom(name)))
		}
	}
	return kept
}

// smallSize is the size up to which Shrink leaves a type alone.
const smallSize = 8

// maxWidth is the most keys that Shrink keeps in one map.
const maxWidth = 512

// Shrink returns a type that holds t and has about so many nodes. It cuts from the largest parts,
// and keeps the keys at the top, so a wide map stays as large as it is wide, up to maxWidth.
func (s *Solver) Shrink(t *Type, size int) *Type { return s.shrink(t, size, true) }

func (s *Solver) shrink(t *Type, size int, top bool) *Type {
	if int(t.size) <= max(size, smallSize) {
		return t
	}
	word := uint64(size) << 1
	if top {
		word++
	}
	place, known := s.recall(askShrink, t, word)
	if known != nil {
		return known
	}
	s.Spend(1)
	t = s.merged(t, true)
	parts, large, spare := 0, 0, size
	count := func(part *Type, _ bool) *Type {
		if parts++; part.size > smallSize {
			large++
		} else {
			spare -= int(part.size)
		}
		return part
	}
	t.eachShape(func(member shape) { member.rebuild(count) })
	for _, x := range t.terms {
		x.of.eachShape(func(member shape) { member.rebuild(count) })
	}
	share, crowded := max(spare, size/2)/max(large, 1), 2*parts > size
	t = s.widenParts(t, func(vars *conjunction) bool { return int(vars.size) > max(size/2, smallSize) },
		func(member shape) (shape, bool) {
			if r, ok := member.(*record); ok && len(r.fields) > maxWidth {
				return s.outline(member), true
			}
			if r, ok := member.(*record); ok && crowded && !top && keepsKeys(r) {
				return keysAlone(r), false
			}
			if member.kind() >= functions && int(member.sum().size) > size/2 || crowded && (!top || member.kind() != records) {
				return s.outline(member), true
			}
			if member.kind() >= functions {
				return member, false
			}
			return member.rebuild(func(part *Type, _ bool) *Type { return s.shrink(part, share, false) }), false
		})
	if !top && int(t.size) > 2*max(size, smallSize) {
		t = s.lastResort(t)
	}
	return place.keep(t)
}

// maxKeptKeys bounds the maps whose keys outlast everything else about them.
const maxKeptKeys = 40

// keepsKeys reports whether r has a set of keys, its own or a row's, that its outline would lose.
func keepsKeys(r *record) bool {
	return len(r.fields) <= maxKeptKeys && (len(r.rows) > 0 || r.rest.closed() && r.structName() == "") &&
		!slices.ContainsFunc(r.rows, func(row Row) bool { return row.Var.size > smallSize })
}

func keysAlone(r *record) shape {
	return r.rebuild(func(field *Type, _ bool) *Type {
		if field.size <= 3 {
			return field
		}
		return Union(unknown, field.only(KindAbsent).flat())
	})
}

// lastResort keeps the kinds of t, its small variables, and the keys of its one map. A state that is
// being threaded is such a map or such a variable.
func (s *Solver) lastResort(t *Type) *Type {
	kept, rest := noneType, t.Plain()
	if clauses := t.clausesOf(records); len(clauses) == 1 && keepsKeys(clauses[0].pos.(*record)) {
		kept, rest = typeOf(keysAlone(clauses[0].pos.(*record))), rest.Without(KindMap)
	}
	for _, x := range t.terms {
		if x.vars.traits&hasVars != 0 && x.vars.size <= smallSize {
			kept = Union(kept, x.vars.constrain(Of(x.of.reach)))
		} else {
			kept = Union(kept, x.asType().kindsAlone())
		}
	}
	return Union(kept, rest.kindsAlone())
}

// kindsAlone returns dynamic() of the kinds of t.
func (t *Type) kindsAlone() *Type {
	return markFor(t.traits).constrain(Of(t.reach))
}

// outline returns a shape that holds member, and says only what struct it is or how long it is.
func (s *Solver) outline(member shape) shape {
	switch m := member.(type) {
	case *record:
		if name := m.structName(); name != "" && (m.rest.open() || m.rest.values[atomDomain].IsNone()) {
			var fields []Field
			for _, f := range m.fields {
				if f.Key == structKey {
					fields = append(fields, f)
				} else if s.extends(name, f) {
					fields = append(fields, Field{f.Key, keyInSight()})
				}
			}
			return newRecord(fields, openDomains, nil, m.origin)
		}
	case *tuple:
		elems := slices.Repeat([]*Type{termType}, len(m.elems))
		if len(elems) > 0 && m.elems[0].size == 1 {
			elems[0] = m.elems[0]
		}
		return newTuple(elems, m.open)
	}
	return wholeShapes[member.kind()].clauses[0].pos
}
