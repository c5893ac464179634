package typesys

import "slices"

func (r *record) within(s *Solver, others []shape) bool {
	s.Spend(1 + len(r.fields)/16)
	if slices.ContainsFunc(r.fields, func(f Field) bool { return s.IsEmpty(f.Type) }) {
		return true
	}
	return s.eachRecord(r, others, func(*record) bool { return false })
}

// eachRecord is the function Φ, with key domains and rows together. It yields records, each of
// which has a value outside all the others, and whose union holds r less the others. It stops, and
// returns false, when yield gives false. No field of r may be empty.
//
// Each domain has infinitely many keys, so one map can have a stray key for every negative whose
// domains or rows fall short of r's. Those negatives are skipped, and the rest compared key by key.
func (s *Solver) eachRecord(r *record, others []shape, yield func(*record) bool) bool {
	for len(others) > 0 && !s.mayCover(others[0].(*record), r) {
		others = others[1:]
	}
	if len(others) == 0 {
		return yield(r)
	}
	inside := r
	return r.eachKey(others[0].(*record), func(key Key, field, neg *Type) bool {
		if field.hash == neg.hash || field.reach&^neg.whole == 0 {
			return true
		}
		if neg.HasVars() {
			field = r.underRows(key, field)
		}
		outside := s.work.diff(field, neg)
		if s.IsEmpty(outside) {
			return true
		}
		s.Spend(1 + len(r.fields)/16)
		if inside == nil {
			return true
		}
		if !s.eachRecord(inside.with(key, outside).(*record), others[1:], yield) {
			return false
		}
		inside, _ = inside.with(key, s.work.inter(field, neg)).(*record)
		return true
	})
}

// mayCover reports whether neg overlaps r, and holds all that r allows at the keys that neither names.
func (s *Solver) mayCover(neg, r *record) bool {
	s.Spend(1)
	return r.hasRowsOf(neg) &&
		r.eachKey(neg, func(_ Key, a, b *Type) bool { return s.Overlaps(a, b) }) &&
		r.rest.all(neg.rest, func(a, b *Type) bool { return s.IsEmpty(s.work.diff(a, b)) })
}

// splitAt yields non-empty pieces of a clause in each of which the field at key is independent of
// the other keys: the negatives that remain say nothing of it. The pieces are exact, unless a
// negative's row covers the key; that negative is then dropped.
func (s *Solver) splitAt(c clause, key Key, yield func(r *record, negs []shape)) {
	r := c.pos.(*record)
	if len(c.negs) == 0 {
		if r.traits&undecided == 0 || !r.within(s, nil) {
			yield(r, nil)
		}
		return
	}
	var split func(field *Type, kept, pending []shape)
	split = func(field *Type, kept, pending []shape) {
		s.Spend(1)
		if s.IsEmpty(field) {
			return
		}
		if len(pending) == 0 {
			if piece := r.with(key, field).(*record); !piece.within(s, kept) {
				yield(piece, kept)
			}
			return
		}
		neg := pending[0].(*record)
		if slices.ContainsFunc(neg.rows, func(row Row) bool { return row.covers(key) }) {
			split(field, kept, pending[1:])
			return
		}
		split(s.work.diff(field, neg.written(key)), kept, pending[1:])
		split(s.work.inter(field, neg.written(key)), append(slices.Clip(kept), neg.with(key, anyFieldType)), pending[1:])
	}
	split(r.written(key), nil, c.negs)
}

// eachMap visits records whose union holds the maps of a plain type.
func (s *Solver) eachMap(plain *Type, visit func(*record)) {
	for _, c := range plain.clausesOf(records) {
		if r := c.pos.(*record); r.traits&undecided == 0 || !r.within(s, nil) {
			s.eachRecord(r, c.negs, func(member *record) bool {
				visit(member)
				return true
			})
		}
	}
}
