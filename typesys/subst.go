package typesys

import "slices"

// Substitution replaces declared variables, and carries out the operations that were derived from them.
type Substitution struct {
	solver  *Solver
	vars    []*Var
	values  []*Type
	derived []derivation
	hash    uint64 // of vars and values, once it is needed
	// others, if set, is asked first about every variable, declared or derived.
	others func(v *Var, row bool) *Type
}

// NewSubstitution returns the substitution of values for vars, all at once. A row's value is the
// type of the maps that it stands for; what they hold at the row's exceptions is ignored.
func (s *Solver) NewSubstitution(vars []*Var, values []*Type) *Substitution {
	return &Substitution{solver: s, vars: vars, values: values}
}

// Replace returns t with each variable, declared or derived, replaced by what by gives for it.
// Where by gives nil, the variable is derived again from its replaced parts, or else kept.
func (s *Solver) Replace(t *Type, by func(v *Var, row bool) *Type) *Type {
	return (&Substitution{solver: s, others: by}).Apply(t)
}

// Apply returns t under the substitution.
func (sub *Substitution) Apply(t *Type) *Type {
	if !t.HasVars() {
		return t
	}
	place, known := sub.recall(t)
	if known != nil {
		return known
	}
	return place.keep(sub.apply(t))
}

func (sub *Substitution) recall(t *Type) (memoSlot, *Type) {
	if sub.others != nil {
		return memoSlot{}, nil
	}
	if sub.hash == 0 {
		for i, v := range sub.vars {
			sub.hash = mix(sub.hash+v.hash, sub.values[i].Fingerprint())
		}
	}
	return sub.solver.recall(askSubstitution, t, sub.hash)
}

func (sub *Substitution) apply(t *Type) *Type {
	sub.solver.Spend(1)
	if t.present == 0 && len(t.terms) == 1 && len(t.terms[0].vars.pos) == 1 && len(t.terms[0].vars.neg) == 0 {
		if value := sub.Value(t.terms[0].vars.pos[0]); value != nil {
			return Inter(value, sub.Apply(t.terms[0].of))
		}
	}
	return t.rewrite(hasVars, sub.shape, func(v *Var, _ bool) *Type { return sub.Value(v) })
}

func (sub *Substitution) part(t *Type, _ bool) *Type { return sub.Apply(t) }

func (sub *Substitution) shape(s shape, _ bool) rewritten {
	switch s := s.(type) {
	case *record:
		return sub.record(s)
	case *function:
		arrows := slices.Clone(s.arrows)
		for i, arrow := range arrows {
			inner := sub.without(arrow.Vars)
			arrows[i].Params, _ = rebuildAll(arrow.Params, false, inner.part)
			arrows[i].Result = inner.Apply(arrow.Result)
		}
		return rewritten{all: Function(arrows...)}
	}
	return rewritten{one: s.rebuild(sub.part)}
}

// without returns the substitution less the variables that an arrow binds.
func (sub *Substitution) without(bound []*Var) *Substitution {
	if !slices.ContainsFunc(bound, func(v *Var) bool { return hasVar(sub.vars, v) }) {
		return sub
	}
	inner := &Substitution{solver: sub.solver, others: sub.others}
	for i, v := range sub.vars {
		if !hasVar(bound, v) {
			inner.vars, inner.values = append(inner.vars, v), append(inner.values, sub.values[i])
		}
	}
	return inner
}

func (sub *Substitution) record(r *record) rewritten {
	rebuilt, ok := r.rebuild(sub.part).(*record)
	if !ok {
		return rewritten{}
	}
	var kept []Row
	others := mapType
	for _, row := range r.rows {
		if value := sub.value(row.Var, true); value != nil {
			others = Inter(sub.solver.forget(sub.solver.ForgetDomains(value, row.Var.skips), row.Except, row.had), others)
		} else {
			kept = append(kept, row)
		}
	}
	if len(kept) == len(r.rows) {
		return rewritten{one: rebuilt}
	}
	return rewritten{all: Inter(others, typeOf(newRecord(slices.Clone(rebuilt.fields), rebuilt.rest, kept, rebuilt.origin)))}
}

// Value returns what a variable becomes, or nil if it stays as it is.
func (sub *Substitution) Value(v *Var) *Type { return sub.value(v, false) }

func (sub *Substitution) value(v *Var, row bool) *Type {
	if v.traits&hasVars == 0 {
		return nil
	}
	if sub.others != nil && (v.step == stepDeclared || v.step >= stepMerge) {
		if value := sub.others(v, row); value != nil {
			return value
		}
	}
	if v.step == stepDeclared {
		if i := slices.IndexFunc(sub.vars, v.Is); i >= 0 {
			return sub.values[i]
		}
		return nil
	}
	for _, known := range sub.derived[max(0, len(sub.derived)-maxDerivations):] {
		if known.of == v.hash {
			return known.value
		}
	}
	value := sub.derive(v)
	sub.derived = append(sub.derived, derivation{v.hash, value})
	return value
}

// derivation is what a derived variable has become.
type derivation struct {
	of    uint64
	value *Type
}

// maxDerivations is how many of the latest are searched.
const maxDerivations = 256

func (sub *Substitution) derive(v *Var) *Type {
	s := sub.solver
	s.Spend(1)
	operands, _ := rebuildAll(v.operands, true, sub.part)
	changed := !slices.EqualFunc(operands, v.operands, func(a, b *Type) bool { return a.hash == b.hash })
	var parent *Type
	if v.parent != nil {
		parent = sub.Value(v.parent)
	}
	if parent == nil && !changed {
		return nil
	}
	if parent == nil && v.parent != nil {
		parent = v.parent.Type()
	}
	switch v.step {
	case stepRecursive:
		return v.withArgs(operands).Field()
	case stepEnumerable:
		return anyFieldType
	case stepMerge:
		return s.Merge(operands[0], operands[1])
	case stepPut:
		return s.putAny(operands[0], operands[1], operands[2], putMode(v.index))
	case stepField:
		// m.k is also how a function of no arguments is called on a module.
		if v.key.domain() == atomDomain && parent.present&KindAtom != 0 && !plainlyWithin(parent.Plain().only(KindAtom), notModules) {
			return Union(s.Field(parent, v.key), unknown)
		}
		return s.Field(parent, v.key)
	case stepElement:
		return s.Element(parent, v.index)
	case stepItem:
		return s.Items(parent)
	case stepTail:
		return s.tails(parent)
	case stepEnd:
		return s.ends(parent.Without(KindAbsent))
	case stepEach:
		return s.Each(parent)
	case stepAccess:
		return s.Access(parent, operands[0])
	case stepLookup:
		return s.Lookup(parent, operands[0])
	case stepKeys:
		return s.Keys(parent)
	}
	return s.Call(parent, operands)
}
