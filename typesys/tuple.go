package typesys

import "slices"

// tuple has these elements and, if open, any number more.
type tuple struct {
	summary
	elems []*Type
	open  bool
}

func newTuple(elems []*Type, open bool) shape {
	t := &tuple{summary: newSummary(uint64(KindTuple)), elems: elems, open: open}
	if open {
		t.addWord(1)
	}
	for _, elem := range elems {
		if elem.IsNone() {
			return nil
		}
		t.add(&elem.summary)
	}
	return t
}

// Tuple returns {elems…}. It keeps the slice.
func Tuple(elems ...*Type) *Type { return typeOf(newTuple(elems, false)) }

// OpenTuple returns {elems…, ...}. It keeps the slice.
func OpenTuple(elems ...*Type) *Type { return typeOf(newTuple(elems, true)) }

func (t *tuple) kind() shapeKind { return tuples }

func (t *tuple) at(i int) *Type {
	if i < len(t.elems) {
		return t.elems[i]
	}
	return termType
}

func (t *tuple) allows(size int) bool { return size == len(t.elems) || t.open && size > len(t.elems) }

func (t *tuple) padded(size int) []*Type {
	elems := make([]*Type, size)
	for i := range elems {
		elems[i] = t.at(i)
	}
	return elems
}

func (t *tuple) meet(w *work, other shape) shape {
	o := other.(*tuple)
	size := max(len(t.elems), len(o.elems))
	if !t.allows(size) || !o.allows(size) {
		return nil
	}
	var elems []*Type
	for i := range size {
		elem := w.inter(t.at(i), o.at(i))
		if elem.IsNone() {
			return nil
		}
		if elems == nil {
			elems = make([]*Type, size)
		}
		elems[i] = elem
	}
	return newTuple(elems, t.open && o.open)
}

func (t *tuple) minus(w *work, other shape) (shape, bool) {
	o := other.(*tuple)
	if len(o.elems) > len(t.elems) || t.open && !o.open {
		return nil, false
	}
	elems, ok := w.productMinus(t.elems, o.at)
	if !ok || elems == nil {
		return nil, ok
	}
	return newTuple(elems, t.open), true
}

// productMinus subtracts a product that covers all positions, giving nil, or all but one.
func (w *work) productMinus(parts []*Type, other func(int) *Type) (rest []*Type, ok bool) {
	escapes := -1
	for i, part := range parts {
		if !plainlyWithin(part, other(i)) {
			if escapes >= 0 {
				return nil, false
			}
			escapes = i
		}
	}
	if escapes >= 0 {
		rest = slices.Clone(parts)
		rest[escapes] = w.diff(parts[escapes], other(escapes))
	}
	return rest, true
}

func (t *tuple) rebuild(f func(*Type, bool) *Type) shape {
	elems, changed := rebuildAll(t.elems, true, f)
	if !changed {
		return t
	}
	return newTuple(elems, t.open)
}

func rebuildAll(parts []*Type, covariant bool, f func(*Type, bool) *Type) ([]*Type, bool) {
	out, changed := parts, false
	for i, part := range parts {
		if rebuilt := f(part, covariant); rebuilt != part {
			if !changed {
				out, changed = slices.Clone(parts), true
			}
			out[i] = rebuilt
		}
	}
	return out, changed
}

func (t *tuple) within(s *Solver, others []shape) bool {
	return t.eachMember(s, others, func([]*Type, bool) bool { return false })
}

// eachMember yields non-empty tuples whose union is t less the others, until yield gives false.
// It returns false if it was stopped.
func (t *tuple) eachMember(s *Solver, others []shape, yield func(elems []*Type, open bool) bool) bool {
	if slices.ContainsFunc(t.elems, s.IsEmpty) {
		return true
	}
	if len(others) == 0 {
		return yield(t.elems, t.open)
	}
	return t.eachSize(others, func(elems []*Type, negs [][]*Type, open bool) bool {
		return s.eachProduct(elems, negs, func(piece []*Type) bool { return yield(piece, open) })
	})
}

// eachSize yields t and the others at each size. Past the longest of the others all sizes behave
// alike, so the last stands for them, and is open.
func (t *tuple) eachSize(others []shape, yield func(elems []*Type, negs [][]*Type, open bool) bool) bool {
	last := len(t.elems)
	for _, other := range others {
		if o := other.(*tuple); t.open {
			last = max(last, len(o.elems)+1)
		}
	}
	for size := len(t.elems); size <= last; size++ {
		var negs [][]*Type
		for _, other := range others {
			if o := other.(*tuple); o.allows(size) {
				negs = append(negs, o.padded(size))
			}
		}
		if !yield(t.padded(size), negs, t.open && size == last) {
			return false
		}
	}
	return true
}

// eachProduct yields disjoint, non-empty products whose union is parts less the negatives.
// No part may be empty.
func (s *Solver) eachProduct(parts []*Type, negs [][]*Type, yield func([]*Type) bool) bool {
	for len(negs) > 0 && s.productsDisjoint(parts, negs[0]) {
		negs = negs[1:]
	}
	if len(negs) == 0 {
		return yield(parts)
	}
	inside := slices.Clone(parts)
	for i, neg := range negs[0] {
		s.Spend(1)
		if outside := s.work.diff(parts[i], neg); !s.IsEmpty(outside) {
			piece := slices.Clone(inside)
			piece[i] = outside
			if !s.eachProduct(piece, negs[1:], yield) {
				return false
			}
			inside[i] = s.work.inter(parts[i], neg)
		}
	}
	return true
}

func (s *Solver) productsDisjoint(a, b []*Type) bool {
	s.Spend(1)
	for i := range a {
		if !s.Overlaps(a[i], b[i]) {
			return true
		}
	}
	return false
}

// Element returns what the tuples in t hold at an index, from 0.
func (s *Solver) Element(t *Type, index int) *Type {
	derive := func(v *Var) *Var { return derived(Var{step: stepElement, parent: v, index: index}) }
	place, known := s.recall(uint64(stepElement), t, uint64(index))
	if known != nil {
		return known
	}
	return place.keep(s.project(t, projection{derive, mix(uint64(stepElement), uint64(index))}, func(plain *Type) *Type {
		result := noneType
		s.eachTuple(plain, func(elems []*Type, open bool) {
			if index < len(elems) {
				result = Union(result, elems[index])
			} else if open {
				result = termType
			}
		})
		return result
	}))
}

// EachTuple visits tuples whose union holds the tuples of t. Their elements keep what the variables
// of t say about them. An open one may have more elements.
func (s *Solver) EachTuple(t *Type, visit func(elems []*Type, open bool)) {
	t = t.unfold()
	s.eachTuple(t, visit)
	for _, x := range t.terms {
		s.eachTuple(x.of, func(elems []*Type, open bool) {
			member := x.vars.constrain(typeOf(newTuple(elems, open)))
			parts := make([]*Type, len(elems))
			for i := range parts {
				parts[i] = s.Element(member, i)
			}
			visit(parts, open)
		})
	}
}

func (s *Solver) eachTuple(plain *Type, visit func(elems []*Type, open bool)) {
	for _, c := range plain.clausesOf(tuples) {
		c.pos.(*tuple).eachMember(s, c.negs, func(elems []*Type, open bool) bool {
			visit(elems, open)
			return true
		})
	}
}
