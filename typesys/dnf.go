package typesys

import (
	"cmp"
	"slices"
)

// shape is a tuple, list, record, function or cell. A constructor gives nil for a shape that is
// plainly empty. The methods that take another shape take one of the same kind.
type shape interface {
	sum() *summary
	kind() shapeKind
	// meet returns the intersection, or nil if it is plainly empty.
	meet(w *work, other shape) shape
	// minus returns the difference with an overlapping shape, if it is plainly nil or one shape.
	minus(w *work, other shape) (rest shape, ok bool)
	// rebuild returns the shape with f applied to each type in it.
	rebuild(f func(part *Type, covariant bool) *Type) shape
	// within decides whether the union of the others covers the shape.
	within(s *Solver, others []shape) bool
}

// clause is one shape less some others. Intersections of shapes are computed at once, while unions
// and negations are kept as they come: this keeps unions of records from multiplying.
type clause struct {
	pos  shape
	negs []shape // sorted by hash; each may overlap pos
	hash uint64
}

// dnf is a union of clauses of one kind. A nil dnf is empty.
type dnf struct {
	summary
	clauses []clause // sorted by hash
}

// maxClauses stops a connective, which has no Solver to charge, from growing without end.
const maxClauses = 1 << 14

// wholeShapes holds each kind in full, for when a connective needs it as a dnf.
var wholeShapes [shapeKinds]*dnf

func init() {
	for kind, top := range [shapeKinds]shape{
		newTuple(nil, true), newSequence(termType, listEnds), newRecord(nil, openDomains, nil, nil),
		&function{summary: newSummary(uint64(KindFunction)), arity: anyArity}, newCell(nil, noneType),
	} {
		wholeShapes[kind] = summarise([]clause{newClause(top, nil)})
	}
}

func newClause(pos shape, negs []shape) clause {
	hash := pos.sum().hash
	for _, neg := range negs {
		hash = mix(hash, ^neg.sum().hash) // or it could pass for one more part of pos
	}
	return clause{pos, negs, hash}
}

func summarise(clauses []clause) *dnf {
	d := &dnf{clauses: clauses}
	for _, c := range clauses {
		d.add(c.pos.sum())
		for _, neg := range c.negs {
			d.add(neg.sum())
			d.addWord(1)
			d.traits |= undecided
		}
	}
	return d
}

// newDNF takes ownership of the clauses.
func newDNF(clauses []clause) *dnf {
	if len(clauses) == 0 {
		return nil
	}
	if len(clauses) > 1 {
		slices.SortStableFunc(clauses, func(a, b clause) int { return cmp.Compare(a.hash, b.hash) })
		clauses = slices.CompactFunc(clauses, func(a, b clause) bool { return a.hash == b.hash })
	}
	whole := wholeShapes[clauses[0].pos.kind()]
	for _, c := range clauses {
		if c.hash == whole.clauses[0].hash {
			return whole
		}
	}
	return summarise(clauses)
}

// typeOf returns the type of a shape, which may be nil.
func typeOf(s shape) *Type {
	if s == nil {
		return noneType
	}
	kind := s.kind()
	if s.sum().hash == wholeShapes[kind].clauses[0].hash {
		return Of(kind.kinds())
	}
	// Most types are one shape, so its three parts are allocated together.
	one := &struct {
		Type
		union   dnf
		clauses [1]clause
	}{clauses: [1]clause{newClause(s, nil)}}
	one.union.clauses = one.clauses[:]
	one.union.add(s.sum())
	one.shapes[kind] = &one.union
	one.summarise()
	return &one.Type
}

// typeOfClauses takes ownership of the clauses, which must be of one kind.
func typeOfClauses(clauses []clause) *Type {
	if len(clauses) == 0 {
		return noneType
	}
	if len(clauses) == 1 && len(clauses[0].negs) == 0 {
		return typeOf(clauses[0].pos)
	}
	var t Type
	t.setShapes(clauses[0].pos.kind(), newDNF(clauses))
	return build(t)
}

func (t *Type) setShapes(kind shapeKind, d *dnf) {
	if d != nil && d == wholeShapes[kind] {
		t.whole |= kind.kinds()
		d = nil
	}
	t.shapes[kind] = d
}

// clausesOf returns the clauses of one kind in the plain part.
func (t *Type) clausesOf(kind shapeKind) []clause {
	if t.whole&kind.kinds() != 0 {
		return wholeShapes[kind].clauses
	}
	if d := t.shapes[kind]; d != nil {
		return d.clauses
	}
	return nil
}

func (d *dnf) combine(w *work, op connective, other *dnf) *dnf {
	if d.hash == other.hash {
		if op == diff {
			return nil
		}
		return d
	}
	var out []clause
	switch op {
	case union:
		out = slices.Concat(d.clauses, other.clauses)
	case inter:
		for _, a := range d.clauses {
			for _, b := range other.clauses {
				out = w.appendMeet(out, a.pos, b.pos, a.negs, b.negs)
			}
		}
	case diff:
		out = d.clauses
		for _, b := range other.clauses {
			out = w.clausesLess(out, b)
		}
	}
	return newDNF(out)
}

func (w *work) clausesLess(clauses []clause, b clause) []clause {
	var out []clause
	for _, a := range clauses {
		if w.step(); a.hash == b.hash {
			continue
		}
		if !shapesMayMeet(a.pos, b.pos) {
			out = append(out, a)
			continue
		}
		out = w.appendLess(out, a.pos, []shape{b.pos}, a.negs)
		for _, neg := range b.negs {
			out = w.appendMeet(out, a.pos, neg, a.negs, nil)
		}
	}
	return out
}

func (w *work) appendMeet(out []clause, a, b shape, negsA, negsB []shape) []clause {
	if w.step(); a.sum().hash != b.sum().hash {
		if a = a.meet(w, b); a == nil {
			return out
		}
	}
	return w.appendLess(out, a, negsA, negsB)
}

// appendLess appends pos less all the negatives, keeping only those that cannot be folded into pos.
func (w *work) appendLess(out []clause, pos shape, negsA, negsB []shape) []clause {
	var kept []shape
	for _, negs := range [2][]shape{negsA, negsB} {
		for _, neg := range negs {
			if w.step(); pos.sum().hash == neg.sum().hash {
				return out
			}
			if !shapesMayMeet(pos, neg) {
				continue
			}
			rest, ok := pos.minus(w, neg)
			switch {
			case !ok:
				kept = append(kept, neg)
			case rest == nil:
				return out
			default:
				pos = rest
			}
		}
	}
	slices.SortFunc(kept, func(a, b shape) int { return cmp.Compare(a.sum().hash, b.sum().hash) })
	kept = slices.CompactFunc(kept, func(a, b shape) bool { return a.sum().hash == b.sum().hash })
	if len(out) >= maxClauses {
		panic(ErrTooComplex)
	}
	return append(out, newClause(pos, kept))
}
