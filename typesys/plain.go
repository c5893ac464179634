package typesys

import "slices"

// These tests read the syntax and build nothing. They answer most questions that inference asks,
// in time that is at worst the product of the two sizes.

// tooLargeToRead keeps these tests, which have no budget, off types that share parts many times over.
func tooLargeToRead(a, b *Type) bool { return uint64(a.size)*uint64(b.size) > 1<<24 }

// plainlyWithin reports whether the syntax alone shows that a is a subtype of b. dynamic() counts
// as one more variable, so the answer holds of both bounds.
func plainlyWithin(a, b *Type) bool { return includes(b, a, reading{}) }

// reading says how includes takes the outer type.
type reading struct {
	loosely bool    // dynamic() is everything
	widener *Solver // if set, an open struct does not hold what it would hide
}

// includes is plainlyWithin, under a reading.
func includes(outer, inner *Type, how reading) bool {
	switch {
	case inner.hash == outer.hash || inner.reach&^outer.whole == 0:
		return true
	case inner.reach&^outer.reach != 0 || tooLargeToRead(inner, outer):
		return false
	}
	if inner.present != 0 && !coveredBy(outer, nil, inner, how) {
		return false
	}
	for _, x := range inner.terms {
		if !coveredBy(outer, x.vars, x.of, how) {
			return false
		}
	}
	return true
}

// coveredBy reports whether outer holds the plain part of t, kind by kind, under the variables.
func coveredBy(outer *Type, vars *conjunction, t *Type, how reading) bool {
	left := kindsOutside(outer, t, t.present, how)
	for _, y := range outer.terms {
		if left&y.of.present != 0 && y.vars.followsFrom(vars, how.loosely) {
			left = kindsOutside(y.of, t, left, how)
		}
	}
	return left == 0
}

func (c *conjunction) followsFrom(other *conjunction, loosely bool) bool {
	var pos, neg []*Var
	if other != nil {
		pos, neg = other.pos, other.neg
	}
	return !slices.ContainsFunc(c.pos, func(v *Var) bool { return !hasVar(pos, v) && (!loosely || !v.gradual()) }) &&
		!slices.ContainsFunc(c.neg, func(v *Var) bool { return !hasVar(neg, v) })
}

// kindsOutside returns those of the kinds in which the plain part of outer may not hold that of t.
func kindsOutside(outer, t *Type, kinds Kinds, how reading) Kinds {
	kinds &^= outer.whole
	partial := kinds & outer.present &^ t.whole
	if partial&KindAtom != 0 && t.atoms.within(outer.atoms) {
		kinds &^= KindAtom
	}
	if partial&KindBinary != 0 && t.strings.within(outer.strings) {
		kinds &^= KindBinary
	}
	if partial&KindInteger != 0 && t.ints.isEmptyUnder(diff, outer.ints) {
		kinds &^= KindInteger
	}
	for kind := range shapeKinds {
		if partial&kind.kinds() != 0 && outer.shapes[kind].holdsEach(t.shapes[kind], how) {
			kinds &^= kind.kinds()
		}
	}
	return kinds
}

func (l *literals) within(other *literals) bool {
	switch {
	case !l.negated:
		return !slices.ContainsFunc(l.keys, func(key Key) bool { return !other.holds(key) })
	case other.negated:
		return !slices.ContainsFunc(other.keys, l.holds)
	}
	return false
}

func (l *literals) meets(other *literals) bool {
	if l.negated || !other.negated && len(other.keys) < len(l.keys) {
		l, other = other, l
	}
	return l.negated || slices.ContainsFunc(l.keys, other.holds)
}

// isEmptyUnder reports whether the connective gives no integer. Membership changes only at a flip.
func (n *intervals) isEmptyUnder(op connective, other *intervals) bool {
	at := func(point int64) bool { return op.apply(n.holds(point), other.holds(point)) }
	return !op.apply(n.below, other.below) && !slices.ContainsFunc(n.flips, at) && !slices.ContainsFunc(other.flips, at)
}

func (n *intervals) holds(member int64) bool {
	passed, exact := slices.BinarySearch(n.flips, member)
	return n.below != ((passed%2 == 1) != exact)
}

func (d *dnf) holdsEach(inner *dnf, how reading) bool {
	return d.hash == inner.hash || !slices.ContainsFunc(inner.clauses, func(c clause) bool {
		return !slices.ContainsFunc(d.clauses, func(outer clause) bool {
			return outer.hash == c.hash || shapeIncludes(outer.pos, c.pos, how) && !slices.ContainsFunc(outer.negs, func(neg shape) bool {
				return shapesMayMeet(neg, c.pos) && !slices.ContainsFunc(c.negs, func(own shape) bool { return own.sum().hash == neg.sum().hash })
			})
		})
	})
}

func shapeIncludes(outer, inner shape, how reading) bool {
	if outer.sum().hash == inner.sum().hash {
		return true
	}
	holds := func(part, whole *Type) bool { return includes(whole, part, how) }
	switch o := outer.(type) {
	case *tuple:
		t := inner.(*tuple)
		if len(o.elems) > len(t.elems) || !o.open && (t.open || len(o.elems) < len(t.elems)) {
			return false
		}
		for i, elem := range o.elems {
			if !holds(t.elems[i], elem) {
				return false
			}
		}
		return true
	case *sequence:
		l, ok := inner.(*sequence)
		return ok && holds(l.item, o.item) && holds(l.end, o.end)
	case *pair:
		parts := cellOf(inner)
		return holds(parts[0], o.head) && holds(parts[1], o.tail)
	case *record:
		r := inner.(*record)
		return r.hasRowsOf(o) && r.eachKey(o, func(key Key, part, whole *Type) bool {
			if how.widener != nil && how.widener.wouldHide(o, whole, Field{key, part}) {
				return false
			}
			return holds(part, whole) || how.loosely && len(r.rows) > 0 && whole.HasVars() && holds(r.underRows(key, part), whole)
		}) && r.rest.all(o.rest, holds)
	case *function:
		return o.arity == anyArity || o.arity == inner.(*function).arity && o.saysOnlyArity()
	}
	return (outer.sum().traits|inner.sum().traits)&hasDynamic == 0 && inner.(*cell).refines(outer.(*cell), plainlyWithin)
}

// mayMeet is false only if a and b are disjoint. It takes each variable to hold everything, and
// ignores negated shapes.
func mayMeet(a, b *Type) bool {
	switch {
	case a.reach&b.reach == 0:
		return false
	case a.reach&b.whole|a.whole&b.reach != 0 || a.hash == b.hash || tooLargeToRead(a, b):
		return true
	}
	if plainPartsMayMeet(a, b) {
		return true
	}
	for _, x := range a.terms {
		if mayMeet(x.of, b) {
			return true
		}
	}
	return a.present != 0 && slices.ContainsFunc(b.terms, func(y term) bool { return plainPartsMayMeet(a, y.of) })
}

func plainPartsMayMeet(a, b *Type) bool {
	both := a.present & b.present
	switch {
	case both&(a.whole|b.whole) != 0,
		both&KindAtom != 0 && a.atoms.meets(b.atoms),
		both&KindBinary != 0 && a.strings.meets(b.strings),
		both&KindInteger != 0 && !a.ints.isEmptyUnder(inter, b.ints):
		return true
	}
	for kind := range shapeKinds {
		if both&kind.kinds() == 0 {
			continue
		}
		for _, left := range a.shapes[kind].clauses {
			if slices.ContainsFunc(b.shapes[kind].clauses, func(right clause) bool { return shapesMayMeet(left.pos, right.pos) }) {
				return true
			}
		}
	}
	return false
}

func shapesMayMeet(a, b shape) bool {
	switch a := a.(type) {
	case *tuple:
		o := b.(*tuple)
		if size := max(len(a.elems), len(o.elems)); !a.allows(size) || !o.allows(size) {
			return false
		}
		for i := range min(len(a.elems), len(o.elems)) {
			if !mayMeet(a.elems[i], o.elems[i]) {
				return false
			}
		}
	case *sequence:
		if o, ok := b.(*sequence); ok {
			return mayMeet(a.item, o.item) && mayMeet(a.end, o.end)
		}
		return shapesMayMeet(b, a)
	case *pair:
		parts := cellOf(b)
		return mayMeet(a.head, parts[0]) && mayMeet(a.tail, parts[1])
	case *record:
		o := b.(*record)
		if len(a.fields)+len(o.fields) > smallSize && !mayMeet(a.written(structKey), o.written(structKey)) {
			return false
		}
		return a.eachKey(o, func(_ Key, left, right *Type) bool { return mayMeet(left, right) })
	case *function:
		o := b.(*function)
		return a.arity == o.arity || a.arity == anyArity || o.arity == anyArity
	}
	return true
}
