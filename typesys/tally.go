package typesys

import (
	"slices"
	"strconv"
)

// constraint asks that sub be a subtype of super. What is dynamic in them need only be compatible.
type constraint struct{ sub, super *Type }

// Limits on tallying. Past them it misses solutions, and gives no wrong one.
const (
	maxAlternatives = 24
	maxExpansion    = 2  // instances of one arrow for one member of the arguments
	maxTallyNesting = 3  // polymorphic types in the constraints are compared by tallying again
	maxSaturation   = 12 // rounds, beyond one for each variable
	maxSolveRounds  = 4
)

// tallier turns constraints into bounds on the variables that it may choose, which are ordered. The
// bounds of one mention only later ones at the top.
type tallier struct {
	*Solver
	vars    []*Var
	skolems []*Var
	pending map[uint64]bool // the types that are being made empty
}

// tally returns choices of a value for each variable under which all the constraints hold, whatever
// the other variables are. A variable may stand as a type, a field or a row. It takes the least value
// that its bounds allow or, if it is in high, the greatest.
func (s *Solver) tally(vars, high []*Var, constraints ...constraint) [][]*Type {
	if s.tallies >= maxTallyNesting {
		return nil
	}
	s.tallies++
	defer func() { s.tallies-- }()
	t := &tallier{Solver: s, vars: slices.Clone(vars), pending: map[uint64]bool{}}
	all, unbounded := always, noneType
	for _, c := range constraints {
		all = t.both(all, func() alternatives { return t.emptying(Diff(c.sub, c.super.Upper())) })
		if c.sub.IsGradual() {
			unbounded = unknownField
		}
	}
	var solutions [][]*Type
	t.saturate(all, nil, func(b bounds) bool {
		for _, preferred := range [...][]*Var{high, nil, t.vars} {
			values := t.solve(b, preferred, unbounded)[:len(vars)]
			if slices.ContainsFunc(solutions, func(other []*Type) bool { return sameTypes(other, values) }) {
				break
			}
			if t.solves(values, constraints) {
				solutions = append(solutions, values)
				break
			}
		}
		return len(solutions) < maxAlternatives
	})
	return solutions
}

func sameTypes(a, b []*Type) bool {
	return slices.EqualFunc(a, b, func(x, y *Type) bool { return x.hash == y.hash })
}

// saturate yields the alternatives in which each lower bound has been put below its upper bound.
func (t *tallier) saturate(all alternatives, done []uint64, yield func(bounds) bool) bool {
	for _, b := range all {
		t.Spend(1)
		var gap *Type
		for _, x := range b {
			if between := t.work.diff(x.lower, x.upper); !slices.Contains(done, between.hash) && !t.IsEmpty(between) {
				gap = between
				break
			}
		}
		if gap == nil {
			if !yield(b) {
				return false
			}
		} else if len(done) < maxSaturation+len(t.vars) {
			narrower := t.both(alternatives{b}, func() alternatives { return t.emptying(gap) })
			if !t.saturate(narrower, append(slices.Clip(done), gap.hash), yield) {
				return false
			}
		}
	}
	return true
}

// solve sets each variable to one of its bounds, and eliminates it from the others.
func (t *tallier) solve(b bounds, high []*Var, unbounded *Type) []*Type {
	values, uppers := make([]*Type, len(t.vars)), make([]*Type, len(t.vars))
	for i, v := range t.vars {
		x := b.of(i)
		switch values[i], uppers[i] = x.lower, x.upper; {
		case hasVar(high, v):
			values[i] = x.upper
		case x.lower.IsNone():
			values[i] = t.work.inter(unbounded, x.upper)
		}
	}
	for i, v := range t.vars {
		sub := t.NewSubstitution([]*Var{v}, []*Type{t.fixedPoint(v, values[i], uppers[i])})
		for j := range values {
			values[j], uppers[j] = sub.Apply(values[j]), sub.Apply(uppers[j])
		}
		values[i] = sub.values[0]
	}
	return values
}

// fixedPoint solves v = value. A recursive solution would have no name in the dialect, so if iteration
// does not settle, the upper bound stands in for it.
func (t *tallier) fixedPoint(v *Var, value, upper *Type) *Type {
	if !hasVar(freeVars(value), v) {
		return value
	}
	guess := noneType
	for range maxSolveRounds {
		next := t.NewSubstitution([]*Var{v}, []*Type{guess}).Apply(value)
		if t.Subtype(next, guess) {
			return guess
		}
		guess = next
	}
	return t.NewSubstitution([]*Var{v}, []*Type{anyFieldType}).Apply(upper)
}

// solves is the last word on a solution, so that no shortcut on the way to it can be unsound.
func (t *tallier) solves(values []*Type, constraints []constraint) bool {
	if len(t.skolems) > 0 && slices.ContainsFunc(freeVars(values...), func(v *Var) bool { return hasVar(t.skolems, v) }) {
		return false
	}
	sub := t.NewSubstitution(t.vars[:len(values)], values)
	return !slices.ContainsFunc(constraints, func(c constraint) bool {
		return !t.Compatible(sub.Apply(c.sub), sub.Apply(c.super))
	})
}

// renamed returns the arrow with new variables, which it does not bind, and those variables.
func (s *Solver) renamed(arrow Arrow) (Arrow, []*Var) {
	if len(arrow.Vars) == 0 {
		return arrow, nil
	}
	s.renamings++
	vars, values := make([]*Var, len(arrow.Vars)), make([]*Type, len(arrow.Vars))
	for i, v := range arrow.Vars {
		vars[i] = NewVar("tally/"+strconv.Itoa(s.renamings)+"/"+strconv.Itoa(i), v.name).Beside(v.skips)
		values[i] = vars[i].Field()
	}
	return s.Instance(arrow, values), vars
}

// expanded returns copies of each polymorphic arrow, with no variable in common, and the others once.
func (s *Solver) expanded(arrows []Arrow, copies int) (all []Arrow, vars []*Var) {
	for _, arrow := range arrows {
		for i := 0; i == 0 || i < copies && len(arrow.Vars) > 0; i++ {
			instance, own := s.renamed(arrow)
			all, vars = append(all, instance), append(vars, own...)
		}
	}
	return all, vars
}

func (s *Solver) instancesUnder(arrows []Arrow, vars []*Var, values []*Type) []Arrow {
	instances := make([]Arrow, len(arrows))
	for i, arrow := range arrows {
		instances[i] = s.Instance(Arrow{vars, arrow.Params, arrow.Result}, values)
	}
	return instances
}

// ApplyByTallying returns what a function that has all the arrows gives for the arguments, and whether
// instances were found that accept all of them. It is slower than Apply, and finds more.
func (s *Solver) ApplyByTallying(arrows []Arrow, args []*Type) (result *Type, ok bool) {
	result = noneType
	for _, members := range s.splitArgs(args) {
		var part *Type
		for copies := 1; part == nil && copies <= maxExpansion; copies++ {
			part = s.applyExpanded(arrows, members, copies)
		}
		if part == nil {
			return nil, false
		}
		result = s.Join(result, part)
	}
	return result, true
}

// applyExpanded gives nil if no instances accept the arguments.
func (s *Solver) applyExpanded(arrows []Arrow, args []*Type, copies int) (result *Type) {
	arrows = slices.DeleteFunc(slices.Clone(arrows), func(a Arrow) bool {
		return len(a.Params) != len(args) || !s.MayAccept(a.Params, args)
	})
	arrows, vars := s.expanded(arrows, copies)
	domain, results := noneType, noneType
	for _, arrow := range arrows {
		domain, results = Union(domain, Tuple(arrow.Params...)), Union(results, Tuple(arrow.Result))
	}
	for _, values := range s.tally(vars, s.shrinking(results, vars), constraint{Tuple(args...), domain}) {
		instances := slices.DeleteFunc(s.instancesUnder(arrows, vars, values), func(a Arrow) bool { return !s.MayAccept(a.Params, args) })
		// Every solution is right, so the result is in all of theirs.
		if one := s.ResultOf(instances, args); result == nil || s.Subtype(one, result) {
			result = one
		} else if !s.Subtype(result, one) && !one.IsGradual() && !result.IsGradual() {
			result = Inter(result, one)
		}
	}
	return result
}

// shrinking returns the variables that occur in t only where their growth makes it smaller.
func (s *Solver) shrinking(t *Type, vars []*Var) []*Var {
	var growing []*Var
	seen := map[bool]map[uint64]bool{true: {}, false: {}}
	var walk func(t *Type, positive bool)
	occurs := func(v *Var, positive bool) {
		if v.step != stepDeclared {
			growing = append(growing, freeVars(v.Type())...)
		} else if positive {
			growing = append(growing, v)
		}
	}
	inShape := func(member shape, positive bool) {
		if r, ok := member.(*record); ok {
			for _, row := range r.rows {
				occurs(row.Var, positive)
			}
		}
		member.rebuild(func(part *Type, covariant bool) *Type {
			walk(part, positive == covariant)
			return part
		})
	}
	walk = func(t *Type, positive bool) {
		if !t.HasVars() || seen[positive][t.hash] {
			return
		}
		s.Spend(1)
		seen[positive][t.hash] = true
		for kind := range shapeKinds {
			for _, c := range t.clausesOf(kind) {
				inShape(c.pos, positive)
				for _, neg := range c.negs {
					inShape(neg, !positive)
				}
			}
		}
		for _, x := range t.terms {
			for i, v := range slices.Concat(x.vars.pos, x.vars.neg) {
				occurs(v, positive == (i < len(x.vars.pos)))
			}
			walk(x.of, positive)
		}
	}
	walk(t, true)
	return slices.DeleteFunc(freeVars(t), func(v *Var) bool { return !hasVar(vars, v) || hasVar(growing, v) })
}

// impliesByTallying looks for instances of the arrows that together have the wanted one, which has no
// variables of its own.
func (s *Solver) impliesByTallying(arrows []Arrow, wanted Arrow) bool {
	for copies := 1; copies <= maxExpansion && copies*len(arrows) <= maxRegions; copies++ {
		instances, vars := s.expanded(arrows, copies)
		if len(s.tally(vars, nil, constraint{Function(instances...), Function(wanted)})) > 0 {
			return true
		}
	}
	return false
}
