package typesys

// sequence is a non-empty list whose elements are all in item, and whose last tail is in end.
type sequence struct {
	summary
	item, end *Type // end holds no non-empty list
}

// pair is one list cell. Patterns need it to say exactly which lists they match.
type pair struct {
	summary
	head, tail *Type
}

func newSequence(item, end *Type) shape {
	if item.IsNone() || end.IsNone() {
		return nil
	}
	l := &sequence{summary: newSummary(uint64(KindList)), item: item, end: end}
	l.add(&item.summary)
	l.add(&end.summary)
	return l
}

func newPair(head, tail *Type) shape {
	if head.IsNone() || tail.IsNone() {
		return nil
	}
	if head.hash == termType.hash && tail.hash == termType.hash {
		return wholeShapes[lists].clauses[0].pos
	}
	p := &pair{summary: newSummary(uint64(KindList) + 1000), head: head, tail: tail}
	p.add(&head.summary)
	p.add(&tail.summary)
	return p
}

// List returns list(item): the proper lists, empty or not.
func List(item *Type) *Type { return Union(emptyList, typeOf(newSequence(item, emptyList))) }

// NonEmptyList returns non_empty_list(item, end). Any non-empty list in end is ignored: the last
// tail of a list is never one.
func NonEmptyList(item, end *Type) *Type { return typeOf(newSequence(item, end.Without(KindList))) }

// Cons returns [head | tail].
func Cons(head, tail *Type) *Type { return typeOf(newPair(head, tail)) }

func (l *sequence) kind() shapeKind { return lists }
func (p *pair) kind() shapeKind     { return lists }

// cellOf returns the head and the tail of a sequence or a pair.
func cellOf(list shape) []*Type {
	if l, ok := list.(*sequence); ok {
		if l.hash == wholeShapes[lists].clauses[0].hash {
			return []*Type{termType, termType}
		}
		return []*Type{l.item, Union(typeOf(l), l.end)}
	}
	p := list.(*pair)
	return []*Type{p.head, p.tail}
}

func (l *sequence) meet(w *work, other shape) shape {
	if o, ok := other.(*sequence); ok {
		return newSequence(w.inter(l.item, o.item), w.inter(l.end, o.end))
	}
	return other.meet(w, l)
}

func (p *pair) meet(w *work, other shape) shape {
	o := cellOf(other)
	return newPair(w.inter(p.head, o[0]), w.inter(p.tail, o[1]))
}

func (l *sequence) minus(w *work, other shape) (shape, bool) {
	o, ok := other.(*sequence)
	if !ok {
		return w.cellMinus(l, other)
	}
	if !plainlyWithin(l.item, o.item) {
		return nil, false
	}
	return newSequence(l.item, w.diff(l.end, o.end)), true
}

func (p *pair) minus(w *work, other shape) (shape, bool) { return w.cellMinus(p, other) }

func (w *work) cellMinus(list, other shape) (shape, bool) {
	o := cellOf(other)
	rest, ok := w.productMinus(cellOf(list), func(i int) *Type { return o[i] })
	if !ok || rest == nil {
		return nil, ok
	}
	return newPair(rest[0], rest[1]), true
}

func (l *sequence) rebuild(f func(*Type, bool) *Type) shape {
	item, end := f(l.item, true), f(l.end, true)
	if item == l.item && end == l.end {
		return l
	}
	return newSequence(item, end.Without(KindList))
}

func (p *pair) rebuild(f func(*Type, bool) *Type) shape {
	head, tail := f(p.head, true), f(p.tail, true)
	if head == p.head && tail == p.tail {
		return p
	}
	return newPair(head, tail)
}

// One list can hold a stray element for every sequence whose items fall short, so only the others count.
func (l *sequence) within(s *Solver, others []shape) bool {
	if s.IsEmpty(l.item) {
		return true
	}
	end := l.end
	for _, other := range others {
		o, ok := other.(*sequence)
		if !ok {
			return s.eachCell(l, others, func([]*Type) bool { return false })
		}
		if s.IsEmpty(s.work.diff(l.item, o.item)) {
			end = s.work.diff(end, o.end)
		}
	}
	return s.IsEmpty(end)
}

func (p *pair) within(s *Solver, others []shape) bool {
	return s.eachCell(p, others, func([]*Type) bool { return false })
}

// eachCell yields heads and tails whose union is the list less the others.
func (s *Solver) eachCell(list shape, others []shape, yield func(headAndTail []*Type) bool) bool {
	parts := cellOf(list)
	if s.IsEmpty(parts[0]) || s.IsEmpty(parts[1]) {
		return true
	}
	negs := make([][]*Type, len(others))
	for i, other := range others {
		negs[i] = cellOf(other)
	}
	return s.eachProduct(parts, negs, yield)
}

// listStep derives from the list itself, since any tail of it has no other elements or tails.
func listStep(s step) projection {
	return projection{name: uint64(s), derive: func(v *Var) *Var {
		if v.step == stepTail {
			v = v.parent
		}
		if v.step == stepEnd && s == stepEnd {
			return v
		}
		return v.then(s)
	}}
}

var deriveItem, deriveTail, deriveEnd = listStep(stepItem), listStep(stepTail), listStep(stepEnd)

// Head returns the first elements of the lists in t.
func (s *Solver) Head(t *Type) *Type { return s.cellPart(t, deriveItem, 0) }

// Tail returns what follows the first elements of the lists in t.
func (s *Solver) Tail(t *Type) *Type { return s.cellPart(t, deriveTail, 1) }

func (s *Solver) cellPart(t *Type, derive projection, index int) *Type {
	place, known := s.recall(askCell, t, uint64(index))
	if known != nil {
		return known
	}
	return place.keep(s.project(t, derive, func(plain *Type) *Type {
		result := noneType
		for _, c := range plain.clausesOf(lists) {
			s.eachCell(c.pos, c.negs, func(parts []*Type) bool {
				result = Union(result, parts[index])
				return true
			})
		}
		return result
	}))
}

// Items returns a type that holds every element of the lists in t.
func (s *Solver) Items(t *Type) *Type {
	place, known := s.recall(uint64(stepItem), t, 0)
	if known != nil {
		return known
	}
	return place.keep(weakened(s.project(t, deriveItem, func(plain *Type) *Type {
		if d := plain.clausesOf(lists); len(d) == 0 {
			return noneType
		} else if list, ok := d[0].pos.(*sequence); ok && len(d) == 1 {
			return list.item
		}
		item, _ := s.contents(plain, nil)
		return item
	})))
}

// ends returns the last tails of the lists in t, and all of t that is no non-empty list.
func (s *Solver) ends(t *Type) *Type {
	return s.project(t, deriveEnd, func(plain *Type) *Type {
		_, end := s.contents(plain, nil)
		return end
	})
}

func (s *Solver) contents(plain *Type, seen map[uint64]bool) (item, end *Type) {
	item, end = noneType, plain.Without(KindList)
	for _, c := range plain.clausesOf(lists) {
		switch list := c.pos.(type) {
		case *sequence:
			item, end = Union(item, list.item), Union(end, list.end)
		case *pair:
			s.Spend(1)
			if seen == nil {
				seen = map[uint64]bool{}
			}
			if !seen[list.hash] {
				seen[list.hash] = true
				moreItems, moreEnds := s.contents(list.tail.flat(), seen)
				item, end = Union(item, Union(list.head, moreItems)), Union(end, moreEnds)
			}
		}
	}
	return item, end
}

// Prepend returns the lists made of one or more items followed by the tail.
func (s *Solver) Prepend(item, tail *Type) *Type {
	if tail == emptyList {
		return typeOf(newSequence(item, tail))
	}
	return NonEmptyList(s.Join(item, s.Items(tail)), s.ends(tail))
}

// tails returns a type that holds every tail of the lists in t.
func (s *Solver) tails(t *Type) *Type {
	return s.project(t, deriveTail, func(plain *Type) *Type {
		item, end := s.contents(plain.only(KindList), nil)
		return Union(end, typeOf(newSequence(item, end)))
	})
}
