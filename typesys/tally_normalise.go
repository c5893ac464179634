package typesys

import "slices"

// This file follows the rules by which the Solver decides emptiness. Where the Solver says yes or no,
// these give the bounds under which the answer is yes.

func (t *tallier) indexOf(v *Var) int { return slices.IndexFunc(t.vars, v.Is) }

// emptying returns the ways to make a type empty.
func (t *tallier) emptying(typ *Type) alternatives {
	switch {
	case t.pending[typ.hash] || t.IsEmpty(typ):
		return always
	case !typ.HasVars() && t.IsEmpty(typ.Lower()):
		return always
	case !typ.HasVars():
		return nil
	}
	t.Spend(1)
	if len(t.pending) > maxGoalDepth/10 {
		panic(ErrTooComplex)
	}
	t.pending[typ.hash] = true
	defer delete(t.pending, typ.hash)
	unfolded := typ.unfold()
	all := t.emptyingPlain(unfolded, nil)
	for _, x := range unfolded.terms {
		all = t.both(all, func() alternatives { return t.emptyingTerm(x) })
	}
	return all
}

// emptyingTerm bounds the first variable of the term by the rest of it.
func (t *tallier) emptyingTerm(x term) alternatives {
	first, awaited := len(t.vars), false
	for _, v := range slices.Concat(x.vars.pos, x.vars.neg) {
		if i := t.indexOf(v); i >= 0 {
			first = min(first, i)
		} else if v.step >= stepEnumerable {
			// What an operation gives is known once its operands are, and is checked then.
			awaited = awaited || slices.ContainsFunc(freeVars(v.Type()), func(root *Var) bool { return t.indexOf(root) >= 0 })
		}
	}
	gradual := slices.ContainsFunc(x.vars.pos, (*Var).gradual)
	if first == len(t.vars) || gradual && hasVar(x.vars.pos, t.vars[first]) {
		if gradual || awaited {
			return always
		}
		return t.emptyingPlain(x.of, x.vars.pos)
	}
	v := t.vars[first]
	if t.IsEmpty(x.asType()) {
		return always
	}
	rest := x.replaceVars(x.of, func(other *Var, positive bool) *Type {
		switch {
		case !other.Is(v):
			return nil
		case positive:
			return anyFieldType
		}
		return noneType
	})
	if hasVar(x.vars.pos, v) {
		return alternatives{{{first, noneType, t.work.diff(anyFieldType, rest)}}}
	}
	return alternatives{{{first, rest, anyFieldType}}}
}

func (t *tallier) emptyingPlain(plain *Type, vars []*Var) alternatives {
	if plain.whole != 0 || plain.atoms != nil || plain.strings != nil || plain.ints != nil {
		return nil
	}
	all := always
	for kind := range shapeKinds {
		for _, c := range plain.clausesOf(kind) {
			all = t.both(all, func() alternatives { return t.emptyingClause(c, vars) })
		}
	}
	return all
}

func (t *tallier) emptyingClause(c clause, vars []*Var) alternatives {
	switch pos := c.pos.(type) {
	case *tuple:
		all := always
		pos.eachSize(c.negs, func(elems []*Type, negs [][]*Type, _ bool) bool {
			all = t.both(all, func() alternatives { return t.emptyingProduct(elems, negs) })
			return len(all) > 0
		})
		return all
	case *record:
		return t.emptyingRows(pos.inVars(vars), c.negs)
	case *function:
		return t.anyNegative(c.negs, func(neg shape) alternatives { return t.including(pos, neg.(*function)) })
	case *cell:
		return t.emptyingCell(pos, c.negs)
	case *sequence:
		if !slices.ContainsFunc(c.negs, func(neg shape) bool { _, isPair := neg.(*pair); return isPair }) {
			return t.either(t.emptyingEnd(pos.item, pos.end, c.negs), func() alternatives { return t.emptying(pos.item) })
		}
	}
	negs := make([][]*Type, len(c.negs))
	for i, neg := range c.negs {
		negs[i] = cellOf(neg)
	}
	return t.emptyingProduct(cellOf(c.pos), negs)
}

func (t *tallier) anyNegative(negs []shape, covers func(shape) alternatives) (all alternatives) {
	for _, neg := range negs {
		all = t.either(all, func() alternatives { return covers(neg) })
	}
	return all
}

func (t *tallier) emptyingAny(parts ...*Type) (all alternatives) {
	for _, part := range parts {
		all = t.either(all, func() alternatives { return t.emptying(part) })
	}
	return all
}

func (t *tallier) emptyingProduct(parts []*Type, negs [][]*Type) alternatives {
	for len(negs) > 0 && t.productsDisjoint(parts, negs[0]) {
		negs = negs[1:]
	}
	if len(negs) == 0 {
		return t.emptyingAny(parts...)
	}
	all := always
	for i, neg := range negs[0] {
		if outside := t.work.diff(parts[i], neg); !t.IsEmpty(outside) {
			piece := slices.Clone(parts)
			piece[i] = outside
			all = t.both(all, func() alternatives { return t.emptyingProduct(piece, negs[1:]) })
		}
	}
	return all
}

func (t *tallier) emptyingEnd(item, end *Type, negs []shape) alternatives {
	t.Spend(1)
	if len(negs) == 0 {
		return t.emptying(end)
	}
	neg := negs[0].(*sequence)
	counted := t.both(t.emptying(t.work.diff(item, neg.item)), func() alternatives { return t.emptyingEnd(item, t.work.diff(end, neg.end), negs[1:]) })
	return t.either(counted, func() alternatives { return t.emptyingEnd(item, end, negs[1:]) })
}

// emptyingRows splits a clause by whether a map is in the first row that may be chosen. The row is not
// taken apart key by key, so that its value may be a union or a negation.
func (t *tallier) emptyingRows(r *record, negs []shape) alternatives {
	first, pivot := len(t.vars), Row{}
	for _, member := range append([]shape{r}, negs...) {
		for _, row := range member.(*record).rows {
			if i := t.indexOf(row.Var); i >= 0 && i < first {
				first, pivot = i, row
			}
		}
	}
	if first == len(t.vars) {
		return t.emptyingFields(r, negs)
	}
	t.Spend(1)
	pos, inRow := r.withoutRow(pivot)
	inside, outside := typeOf(pos), typeOf(pos)
	for _, neg := range negs {
		rest, hasRow := neg.(*record).withoutRow(pivot)
		if inside = t.work.diff(inside, typeOf(rest)); !hasRow {
			outside = t.work.diff(outside, typeOf(rest))
		}
	}
	all := t.either(t.emptying(inside), func() alternatives {
		return alternatives{{{first, noneType, t.work.diff(anyFieldType, t.Forget(t.ForgetDomains(inside, pivot.Var.skips), pivot.Except...))}}}
	})
	if inRow || t.IsEmpty(outside) {
		return all
	}
	return t.both(all, func() alternatives { return alternatives{{{first, outside, anyFieldType}}} })
}

func (r *record) withoutRow(row Row) (rest shape, had bool) {
	rows := slices.DeleteFunc(slices.Clone(r.rows), func(other Row) bool { return other.hash() == row.hash() })
	return newRecord(slices.Clone(r.fields), r.rest, rows, r.origin), len(rows) < len(r.rows)
}

// emptyingFields is Φ, for records whose rows are all fixed.
func (t *tallier) emptyingFields(r *record, negs []shape) (all alternatives) {
	t.Spend(1 + len(r.fields)/16)
	if len(negs) == 0 {
		for _, f := range r.fields {
			all = t.either(all, func() alternatives { return t.emptying(f.Type) })
		}
		return all
	}
	neg := negs[0].(*record)
	if !r.hasRowsOf(neg) || !t.Overlaps(typeOf(r), typeOf(neg)) {
		return t.emptyingFields(r, negs[1:])
	}
	all = always
	for i, value := range r.rest.values {
		if i == 0 || value != r.rest.values[i-1] || neg.rest.values[i] != neg.rest.values[i-1] {
			all = t.both(all, func() alternatives { return t.emptying(t.work.diff(value, neg.rest.values[i])) })
		}
	}
	coversDomains := all.certain()
	r.eachKey(neg, func(key Key, field, other *Type) bool {
		if other.HasVars() {
			field = r.underRows(key, field)
		}
		if outside := t.work.diff(field, other); !t.IsEmpty(outside) {
			all = t.both(all, func() alternatives { return t.emptyingFields(r.with(key, outside).(*record), negs[1:]) })
		}
		return len(all) > 0
	})
	if coversDomains {
		return all
	}
	return t.either(all, func() alternatives { return t.emptyingFields(r, negs[1:]) })
}

// including returns the ways in which every function in f is in other. The variables of f's arrows
// join those that may be chosen, and those of the other's are held abstract.
func (t *tallier) including(f, other *function) alternatives {
	if f.arity != other.arity {
		return nil
	}
	all := always
	for _, quantified := range other.arrows {
		wanted, skolems := t.renamed(quantified)
		arrows, vars := t.expanded(f.arrows, 1)
		t.skolems, t.vars = append(t.skolems, skolems...), append(t.vars, vars...)
		domain := Tuple(wanted.Params...)
		uncovered := domain
		for _, arrow := range arrows {
			uncovered = t.work.diff(uncovered, Tuple(arrow.Params...))
		}
		all = t.both(all, func() alternatives { return t.emptying(uncovered) })
		all = t.both(all, func() alternatives { return t.keepingOut(domain, Not(wanted.Result), arrows, false) })
	}
	return all
}

// keepingOut follows badResults. The split in which no arrow promises anything asks only that the
// domain be covered, which it is.
func (t *tallier) keepingOut(domain, bad *Type, arrows []Arrow, promised bool) alternatives {
	t.Spend(1)
	switch {
	case len(arrows) == 0 && !promised || t.IsEmpty(domain) || t.IsEmpty(bad):
		return always
	case len(arrows) == 0:
		return t.emptyingAny(bad, domain)
	}
	return t.both(t.keepingOut(domain, t.work.inter(bad, arrows[0].Result), arrows[1:], true), func() alternatives {
		return t.keepingOut(t.work.diff(domain, Tuple(arrows[0].Params...)), bad, arrows[1:], promised)
	})
}

func (t *tallier) emptyingCell(c *cell, negs []shape) alternatives {
	all := t.anyNegative(negs, func(neg shape) alternatives {
		o := neg.(*cell)
		if o.read != nil && c.read == nil {
			return nil
		}
		return t.both(t.emptying(t.work.diff(o.write, c.write)), func() alternatives {
			if o.read == nil {
				return always
			}
			return t.emptying(t.work.diff(c.read, o.read))
		})
	})
	if c.read == nil {
		return all
	}
	return t.either(all, func() alternatives { return t.emptying(c.read) })
}
