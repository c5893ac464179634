package typesys

import (
	"cmp"
	"slices"
)

// term is the part of a plain type that is in some variables and outside others.
type term struct {
	vars *conjunction
	of   *Type // not none, and with no terms of its own
}

// conjunction is an intersection of variables and negated variables, each list sorted by hash.
type conjunction struct {
	summary
	pos, neg  []*Var
	recursive bool // one of them is a recursive type
}

const maxTerms = 1 << 10

func compareVars(a, b *Var) int { return cmp.Compare(a.hash, b.hash) }

func sameVar(a, b *Var) bool { return a.hash == b.hash }

func hasVar(vars []*Var, v *Var) bool {
	return slices.ContainsFunc(vars, func(other *Var) bool { return other.hash == v.hash })
}

func newConjunction(pos, neg []*Var) *conjunction {
	return new(conjunction).fill(pos, neg)
}

func (c *conjunction) fill(pos, neg []*Var) *conjunction {
	*c = conjunction{summary: newSummary(uint64(len(pos))), pos: pos, neg: neg}
	for _, vars := range [2][]*Var{pos, neg} {
		for _, v := range vars {
			c.add(&v.summary)
			c.recursive = c.recursive || v.step == stepRecursive
		}
	}
	return c
}

// and returns the intersection, or nil if a variable would be both in and out.
func (c *conjunction) and(other *conjunction) *conjunction {
	if other.followsFrom(c, false) {
		return c
	}
	if c.followsFrom(other, false) {
		return other
	}
	join := func(a, b []*Var) []*Var {
		vars := slices.Concat(a, b)
		slices.SortFunc(vars, compareVars)
		return slices.CompactFunc(vars, sameVar)
	}
	pos, neg := join(c.pos, other.pos), join(c.neg, other.neg)
	if slices.ContainsFunc(neg, func(v *Var) bool { return hasVar(pos, v) }) {
		return nil
	}
	return newConjunction(pos, neg)
}

func (x term) asType() *Type {
	one := &struct {
		Type
		only [1]term
	}{only: [1]term{x}}
	one.terms = one.only[:]
	one.summarise()
	return &one.Type
}

// narrowedTo returns the term with less in it. whole is the type that is this term alone.
func (x term) narrowedTo(of, whole *Type) *Type {
	if of.hash == x.of.hash {
		return whole
	}
	return x.vars.constrain(of)
}

// rowsMayClash reports whether the term's maps may have a row that puts them in a negated variable.
func (x term) rowsMayClash() bool {
	return len(x.vars.neg) > 0 && x.of.shapes[records] != nil && x.of.shapes[records].traits&hasVars != 0
}

// constrain returns the part of t that is in the variables.
func (c *conjunction) constrain(t *Type) *Type {
	switch {
	case t.IsNone():
		return t
	case len(t.terms) == 0:
		return term{c, t}.asType()
	}
	if x := t.terms[0]; t.present == 0 && len(t.terms) == 1 {
		switch vars := c.and(x.vars); {
		case vars == nil:
			return noneType
		case vars.hash == x.vars.hash:
			return t
		default:
			return term{vars, x.of}.asType()
		}
	}
	return Inter(term{c, anyFieldType}.asType(), t)
}

// takeFrom returns t less the term.
func (x term) takeFrom(w *work, t *Type) *Type {
	inside := w.inter(t, x.of)
	if inside.IsNone() {
		return t
	}
	rest := w.diff(t, x.of)
	for _, v := range x.vars.pos {
		rest = Union(rest, newConjunction(nil, []*Var{v}).constrain(inside))
	}
	for _, v := range x.vars.neg {
		rest = Union(rest, v.alone.constrain(inside))
	}
	return rest
}

func unionTerms(a, b []term) []term {
	if len(a) == 0 {
		return b
	}
	if len(b) == 0 {
		return a
	}
	if len(a)+len(b) > maxTerms {
		panic(ErrTooComplex)
	}
	out := make([]term, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch cmp.Compare(a[0].vars.hash, b[0].vars.hash) {
		case -1:
			out, a = append(out, a[0]), a[1:]
		case 1:
			out, b = append(out, b[0]), b[1:]
		default:
			out, a, b = append(out, term{a[0].vars, Union(a[0].of, b[0].of)}), a[1:], b[1:]
		}
	}
	return append(append(out, a...), b...)
}

// mapTerms intersects each term with a plain type, or takes the plain type from it.
func (w *work) mapTerms(terms []term, op connective, plain *Type) []term {
	var out []term
	for _, x := range terms {
		if op == inter {
			x.of = w.inter(x.of, plain)
		} else {
			x.of = w.diff(x.of, plain)
		}
		if !x.of.IsNone() {
			out = append(out, x)
		}
	}
	return out
}

// flat returns t with no variable at the top: each is taken to hold everything.
func (t *Type) flat() *Type {
	if len(t.terms) == 0 {
		return t
	}
	if t.present == 0 && len(t.terms) == 1 && !t.terms[0].vars.recursive {
		return t.terms[0].of
	}
	t = t.unfold()
	flat := t.Plain()
	for _, x := range t.terms {
		flat = Union(flat, x.of)
	}
	return flat
}

// projection names the result of an operation on a variable. With no derive, that result is dynamic.
type projection struct {
	derive func(*Var) *Var
	name   uint64 // tells the operation from all others; 0 if it is not worth remembering
}

// project applies an operation to t. onPlain does it for a plain type.
func (s *Solver) project(t *Type, p projection, onPlain func(*Type) *Type) *Type {
	if len(t.terms) == 0 {
		return onPlain(t)
	}
	t = t.unfold()
	var result gathering
	if t.present != 0 {
		result.add(onPlain(t.Plain()))
	}
	for _, x := range t.terms {
		part := onPlain(x.of)
		if part.IsNone() {
			continue
		}
		for _, v := range x.vars.pos {
			part = s.partOf(v, p, part)
		}
		result.add(part)
	}
	return result.union()
}

// partOf returns what an operation gives on a variable, if that is known to be within a type.
func (s *Solver) partOf(v *Var, p projection, within *Type) *Type {
	var place memoSlot
	if p.name != 0 {
		var known *Type
		if place, known = s.recallLasting(within, mix(mix(v.hash, v.marks), p.name)); known != nil {
			return known
		}
	}
	switch {
	case v.gradual():
	case p.derive == nil || v.depth >= maxDerivation:
		v = dynamicVar
	default:
		v = p.derive(v)
	}
	return place.keep(v.alone.constrain(within))
}
