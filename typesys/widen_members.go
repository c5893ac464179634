package typesys

import (
	"cmp"
	"slices"
)

// merged merges the members at the top of t: all that share a tag if eager, else only in the kinds
// that have too many.
func (s *Solver) merged(t *Type, eager bool) *Type {
	t = t.foldedIntoRows()
	out := *t
	out.terms = nil
	if t.atoms != nil && len(t.atoms.keys) > maxAtoms {
		out.atoms, out.whole = nil, out.whole|KindAtom
	}
	if t.strings != nil && len(t.strings.keys) > maxStrings {
		out.strings, out.whole = nil, out.whole|KindBinary
	}
	if t.ints != nil && len(t.ints.flips) > maxFlips {
		out.ints, out.whole = nil, out.whole|KindInteger
	}
	for kind, d := range t.shapes {
		if d != nil && (len(d.clauses) > memberLimit(shapeKind(kind)) || eager && len(d.clauses) > 1) {
			out.setShapes(shapeKind(kind), s.mergeClauses(d.clauses))
		}
	}
	for _, x := range t.terms {
		if len(t.terms) > maxMembers && !x.vars.recursive {
			x.vars = x.vars.unknown()
		}
		out.terms = unionTerms(out.terms, []term{x})
	}
	out.terms = slices.Clone(out.terms)
	for i, x := range out.terms {
		out.terms[i].of = s.merged(x.of, eager)
	}
	return out.buildUnless(t, t)
}

// wideRecord is the number of fields from which it is dear to merge a record with a narrow one.
const wideRecord = 24

// foldedIntoRows makes the maps of a variable a member of the plain part, if a wide map there has it
// as its row. Left apart, they would give each later operation one more narrow map to merge.
func (t *Type) foldedIntoRows() *Type {
	for _, x := range t.terms {
		if len(x.vars.pos) != 1 || len(x.vars.neg) != 0 || x.vars.pos[0].gradual() || x.of.present&KindMap == 0 {
			continue
		}
		if !slices.ContainsFunc(t.clausesOf(records), func(c clause) bool {
			r := c.pos.(*record)
			return len(r.fields) >= wideRecord && len(r.rows) == 1 && r.rows[0].Var.Is(x.vars.pos[0])
		}) {
			continue
		}
		folded := x.vars.constrain(x.of.Without(KindMap))
		for _, c := range x.of.clausesOf(records) {
			folded = Union(folded, typeOf(c.pos.(*record).inVars(x.vars.pos)))
		}
		rest := *t
		rest.terms = slices.DeleteFunc(slices.Clone(t.terms), func(y term) bool { return y.vars == x.vars })
		return Union(build(rest), folded)
	}
	return t
}

func (s *Solver) mergeClauses(clauses []clause) *dnf {
	s.Spend(len(clauses))
	for _, tagged := range [...]bool{true, false} {
		var tags []uint64
		var groups []clause
		for _, c := range clauses {
			tag := tagOf(c.pos, tagged)
			if i := slices.Index(tags, tag); i < 0 {
				tags, groups = append(tags, tag), append(groups, c)
			} else if merged := s.mergeShapes(groups[i].pos, c.pos); merged != nil { // nil if both are empty
				groups[i] = newClause(merged, nil)
			}
		}
		if clauses = groups; len(clauses) <= maxTagged {
			break
		}
	}
	return newDNF(clauses)
}

// tagOf is equal for shapes that may be merged.
func tagOf(s shape, tagged bool) uint64 {
	switch s := s.(type) {
	case *tuple:
		tag := uint64(len(s.elems))
		if tagged && len(s.elems) > 0 && s.elems[0].reach == KindAtom && s.elems[0].atoms != nil {
			tag = mix(tag, s.elems[0].hash)
		}
		return tag
	case *record:
		if tagged {
			return s.written(structKey).hash
		}
	case *function:
		return uint64(s.arity + 1)
	}
	return 0
}

// mergeShapes returns one shape that holds two of the same tag.
func (s *Solver) mergeShapes(a, b shape) shape {
	switch a := a.(type) {
	case *tuple:
		b := b.(*tuple)
		elems := make([]*Type, len(a.elems))
		for i := range elems {
			elems[i] = s.Join(a.elems[i], b.elems[i])
		}
		return newTuple(elems, a.open || b.open)
	case *sequence, *pair:
		item, end := s.contents(Union(typeOf(a), typeOf(b)), nil)
		return newSequence(s.Limit(item), s.Limit(end))
	case *record:
		return s.mergeRecords(a, b.(*record))
	case *function:
		if a.arity != anyArity {
			return newFunction([]Arrow{{Params: slices.Repeat([]*Type{unknown}, a.arity), Result: unknown}})
		}
	}
	return wholeShapes[a.kind()].clauses[0].pos
}

func (s *Solver) mergeRecords(a, b *record) shape {
	s.Spend(1 + (len(a.fields)+len(b.fields))/16)
	var rows []Row
	for _, left := range a.rows {
		if i := slices.IndexFunc(b.rows, func(right Row) bool { return right.Var.Is(left.Var) }); i >= 0 {
			right := b.rows[i]
			except := mergeKeys(left.Except, right.Except, true, true, true)
			rows = append(rows, Row{left.Var, except, mergeKeys(left.had, right.had, false, true, false)})
		}
	}
	fields := make([]Field, 0, max(len(a.fields), len(b.fields)))
	a.eachKey(b, func(key Key, left, right *Type) bool {
		if len(rows) == 0 && s.eitherWouldHide(a, b, key, left, right) {
			left = keyInSight()
		} else if left.hash != right.hash {
			left = s.Join(a.underRows(key, left), b.underRows(key, right))
		} else if slices.ContainsFunc(rows, func(row Row) bool { return hasKey(row.Except, key) }) {
			left = Union(a.underRows(key, left), b.underRows(key, right))
		}
		fields = append(fields, Field{key, left})
		return true
	})
	rest := a.rest
	if rest.hash != b.rest.hash {
		rest = rest.combine(b.rest, s.Join)
	}
	return newRecord(fields, rest, sortedRows(rows), cmp.Or(a.origin, b.origin))
}
