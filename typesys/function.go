package typesys

import (
	"cmp"
	"slices"
	"strconv"
)

// Arrow is the type `Params -> Result`, for all values of Vars.
type Arrow struct {
	Vars   []*Var
	Params []*Type
	Result *Type
}

// function is an intersection of arrows of one arity.
type function struct {
	summary
	arity  int
	arrows []Arrow
}

// anyArity is the arity of function(), which has no arrows.
const anyArity = -1

func (a Arrow) summarise() summary {
	s := newSummary(uint64(len(a.Vars)))
	for _, v := range a.Vars {
		s.addWord(v.hash)
	}
	for _, param := range a.Params {
		s.add(&param.summary)
	}
	s.add(&a.Result.summary)
	s.traits &^= undecided // every arrow holds the function that never returns
	return s
}

func newFunction(arrows []Arrow) shape {
	f := &function{summary: newSummary(uint64(KindFunction)), arity: len(arrows[0].Params)}
	sums := make([]summary, 0, len(arrows))
	for _, arrow := range arrows {
		if len(arrow.Params) != f.arity {
			return nil
		}
		sum := arrow.summarise()
		if !slices.ContainsFunc(sums, func(other summary) bool { return other.hash == sum.hash }) {
			sums, f.arrows = append(sums, sum), append(f.arrows, arrow)
		}
	}
	slices.SortFunc(sums, func(a, b summary) int { return cmp.Compare(a.hash, b.hash) })
	for i := range sums {
		f.add(&sums[i])
	}
	return f
}

// Function returns the intersection of the arrows.
func Function(arrows ...Arrow) *Type {
	if len(arrows) == 0 {
		return Of(KindFunction)
	}
	return typeOf(newFunction(arrows))
}

// FunctionOfArity returns all the functions that take n arguments.
func FunctionOfArity(n int) *Type {
	return Function(Arrow{Params: slices.Repeat([]*Type{noneType}, n), Result: termType})
}

// Arrows returns the arrows of t, if its functions of that arity are one intersection of arrows.
func (t *Type) Arrows(arity int) []Arrow {
	var found []Arrow
	for _, c := range t.flat().clausesOf(functions) {
		if f := c.pos.(*function); f.arity == anyArity || f.arity == arity && found != nil {
			return nil
		} else if f.arity == arity {
			found = f.arrows
		}
	}
	return found
}

func (f *function) kind() shapeKind { return functions }

func (f *function) meet(_ *work, other shape) shape {
	o := other.(*function)
	switch {
	case o.arity == anyArity || o.saysOnlyArity() && f.arity == o.arity:
		return f
	case f.arity == anyArity || f.saysOnlyArity() && f.arity == o.arity:
		return o
	}
	return newFunction(slices.Concat(f.arrows, o.arrows))
}

func (f *function) saysOnlyArity() bool {
	return len(f.arrows) == 1 && f.arrows[0].Result.hash == termType.hash &&
		!slices.ContainsFunc(f.arrows[0].Params, func(param *Type) bool { return !param.IsNone() })
}

func (f *function) minus(_ *work, other shape) (shape, bool) {
	o := other.(*function)
	return nil, o.arity == anyArity || f.arity == o.arity && o.saysOnlyArity()
}

func (f *function) rebuild(rebuild func(*Type, bool) *Type) shape {
	arrows, changed := slices.Clone(f.arrows), false
	for i, arrow := range arrows {
		params, paramsChanged := rebuildAll(arrow.Params, false, rebuild)
		result := rebuild(arrow.Result, true)
		changed = changed || paramsChanged || result != arrow.Result
		arrows[i] = Arrow{arrow.Vars, params, result}
	}
	if !changed {
		return f
	}
	return newFunction(arrows)
}

func (f *function) within(s *Solver, others []shape) bool {
	if len(others) > 0 && f.traits&hasDynamic != 0 {
		f = f.rebuild((*Type).bound).(*function)
	}
	return slices.ContainsFunc(others, func(other shape) bool {
		o := other.(*function)
		return o.arity == anyArity ||
			o.arity == f.arity && !slices.ContainsFunc(o.arrows, func(arrow Arrow) bool { return !s.implies(f.arrows, arrow) })
	})
}

// implies decides whether every function that has all the arrows has the wanted one.
func (s *Solver) implies(arrows []Arrow, wanted Arrow) bool {
	args, _ := s.breach(arrows, wanted)
	return args == nil
}

// breach returns tuples of arguments on which a function with all the arrows may break the wanted
// one, and the results by which it does; with no results, it may fail on them. It gives nil if
// there are no such arguments.
func (s *Solver) breach(arrows []Arrow, wanted Arrow) (args, results *Type) {
	s.Spend(1)
	if len(wanted.Vars) > 0 {
		s.skolems++
		defer func() { s.skolems-- }()
		wanted = s.Skolemise(wanted, strconv.Itoa(s.skolems))
	}
	var instances []Arrow
	for _, arrow := range arrows {
		instances = append(instances, s.instancesFor(arrow, wanted)...)
	}
	args, results = s.breachOfInstances(instances, wanted)
	polymorphic := slices.ContainsFunc(arrows, func(arrow Arrow) bool { return len(arrow.Vars) > 0 })
	if args != nil && polymorphic && s.impliesByTallying(arrows, wanted) {
		return nil, nil
	}
	return args, results
}

func (s *Solver) breachOfInstances(instances []Arrow, wanted Arrow) (args, results *Type) {
	domain := Tuple(wanted.Params...)
	uncovered := domain
	for _, arrow := range instances {
		uncovered = s.work.diff(uncovered, Tuple(arrow.Params...).Upper())
	}
	if !s.IsEmpty(uncovered) {
		return uncovered, Not(wanted.Result)
	}
	return s.badResults(domain, Not(wanted.Result), instances)
}

// badResults finds arguments in domain that can give a result in bad. There are none if, however the
// arrows are split in two, one part covers the domain, or the other's results rule out bad.
func (s *Solver) badResults(domain, bad *Type, arrows []Arrow) (args, results *Type) {
	s.Spend(1)
	switch {
	case s.IsEmpty(domain) || s.IsEmpty(bad):
		return nil, nil
	case len(arrows) == 0:
		return domain, bad
	}
	if args, results = s.badResults(domain, s.work.inter(bad, arrows[0].Result), arrows[1:]); args != nil {
		return args, results
	}
	return s.badResults(s.work.diff(domain, Tuple(arrows[0].Params...)), bad, arrows[1:])
}

// Skolemise returns the arrow with its variables replaced by new ones of the same names, which no
// other scope has.
func (s *Solver) Skolemise(arrow Arrow, scope string) Arrow {
	values := make([]*Type, len(arrow.Vars))
	for i, v := range arrow.Vars {
		values[i] = NewVar(scope+"/"+strconv.FormatUint(v.hash, 36), v.name).Beside(v.skips).Field()
	}
	return s.Instance(arrow, values)
}

// Instance returns the arrow with a value for each of its variables.
func (s *Solver) Instance(arrow Arrow, values []*Type) Arrow {
	sub := s.NewSubstitution(arrow.Vars, values)
	params, _ := rebuildAll(arrow.Params, false, func(param *Type, _ bool) *Type { return sub.Apply(param) })
	return Arrow{Params: params, Result: sub.Apply(arrow.Result)}
}

// instancesFor guesses the instances of a polymorphic arrow that may show it to have the wanted one.
func (s *Solver) instancesFor(arrow, wanted Arrow) []Arrow {
	if len(arrow.Vars) == 0 {
		return []Arrow{arrow}
	}
	var instances []Arrow
	splits := [][]*Type{wanted.Params}
	// An instance of an enumerable takes every map, so one for a single member would promise too much.
	if !slices.ContainsFunc(arrow.Params, (*Type).IsEnumerable) {
		splits = s.splitArgs(wanted.Params)
	}
	for _, args := range splits {
		m := s.NewMatcher(arrow.Vars)
		for i, param := range arrow.Params {
			m.Match(param, args[i])
		}
		instances = append(instances, s.Instance(arrow, m.Values()))
	}
	return instances
}
