package typesys

import "slices"

// maxSplit bounds how many members of a union are applied one at a time.
const maxSplit = 8

// maxRegions bounds how many overlapping arrows are intersected exactly.
const maxRegions = 6

// Members splits t into the members of its union: each tuple and each map alone, and all the rest
// together.
func (s *Solver) Members(t *Type) []*Type {
	t = t.unfold()
	var members []*Type
	rest := noneType
	part := func(plain *Type, constrain func(*Type) *Type) {
		for _, kind := range [...]shapeKind{tuples, records} {
			for _, c := range plain.clausesOf(kind) {
				members = append(members, constrain(typeOfClauses([]clause{c})))
			}
		}
		rest = Union(rest, constrain(plain.Without(KindTuple|KindMap)))
	}
	part(t.Plain(), func(member *Type) *Type { return member })
	for _, x := range t.terms {
		if x.of.shapes[tuples] == nil && x.of.shapes[records] == nil {
			rest = Union(rest, x.asType())
		} else {
			part(x.of, x.vars.constrain)
		}
	}
	if !rest.IsNone() {
		members = append(members, rest)
	}
	return members
}

// splitArgs returns argument lists whose union is args. A polymorphic function that is applied to
// each in turn keeps the members of a union apart.
func (s *Solver) splitArgs(args []*Type) [][]*Type {
	splits := [][]*Type{args}
	for i, arg := range args {
		if arg.reach&(KindMap|KindTuple) == 0 || arg.traits&undecided == 0 && arg.memberCount() < 2 {
			continue
		}
		members := s.Members(arg)
		if len(members) < 2 || len(members)*len(splits) > maxSplit {
			continue
		}
		var wider [][]*Type
		for _, split := range splits {
			for _, member := range members {
				one := slices.Clone(split)
				one[i] = member
				wider = append(wider, one)
			}
		}
		splits = wider
	}
	return splits
}

// Call returns what the functions in t give for those of the arguments that they accept. If one
// accepts none of them, its result is dynamic.
func (s *Solver) Call(t *Type, args []*Type) *Type {
	s.Spend(1)
	if s.calls++; s.calls > maxCallDepth {
		s.calls--
		return unknown
	}
	defer func() { s.calls-- }()
	derive := func(v *Var) *Var {
		// A function that is fed its own result would make a longer variable in every round.
		fed := false
		for _, arg := range args {
			arg.EachVar(func(part *Var, _ bool) {
				for ; part.parent != nil; part = part.parent {
					fed = fed || part.step == stepResult && part.parent.Is(v)
				}
			})
		}
		if fed {
			return dynamicVar
		}
		return v.then(stepResult, args...)
	}
	return s.project(t, projection{derive: derive}, func(plain *Type) *Type {
		result := noneType
		for _, c := range plain.clausesOf(functions) {
			switch f := c.pos.(*function); {
			case f.arity == anyArity || f.arity == len(args) && f.saysOnlyArity():
				return termType
			case f.arity == len(args):
				applied, accepted := s.Apply(f.arrows, args)
				if !accepted {
					applied = unknown
				}
				result = s.Join(result, applied)
			}
		}
		return result
	})
}

// maxCallDepth stops a function that is applied to itself from being unrolled for ever.
const maxCallDepth = 8

// Apply returns what a function that has all the arrows gives for those of the arguments that it
// accepts, and whether there may be any.
func (s *Solver) Apply(arrows []Arrow, args []*Type) (result *Type, accepted bool) {
	instances := s.Instances(arrows, args)
	return s.ResultOf(instances, args), len(instances) > 0
}

// Instances returns instances of the arrows that may accept the arguments.
func (s *Solver) Instances(arrows []Arrow, args []*Type) []Arrow {
	var instances []Arrow
	for _, arrow := range arrows {
		if !s.MayAccept(arrow.Params, args) {
			continue
		}
		for _, instance := range s.instancesFor(s.withOpenCells(arrow), Arrow{Params: args}) {
			if len(arrow.Vars) == 0 || s.MayAccept(instance.Params, args) {
				instances = append(instances, instance)
			}
		}
	}
	return instances
}

// withOpenCells leaves room in a cell that the arrow makes. The least choice of a variable is not
// the best where it can be written to: a cell that starts at 0 need not stay there.
func (s *Solver) withOpenCells(arrow Arrow) Arrow {
	if len(arrow.Vars) == 0 || arrow.Result.traits&undecided == 0 {
		return arrow
	}
	var free []*Var
	var wider []*Type
	for _, v := range arrow.Vars {
		if arrow.Result.writes(v) && !slices.ContainsFunc(arrow.Params, func(param *Type) bool { return param.writes(v) }) {
			free, wider = append(free, v), append(wider, Union(v.Type(), unknown))
		}
	}
	if len(free) > 0 {
		arrow.Result = s.NewSubstitution(free, wider).Apply(arrow.Result)
	}
	return arrow
}

// writes reports whether some cell in t may be written a type that mentions v.
func (t *Type) writes(v *Var) (found bool) {
	if t.HasVars() {
		t.eachShape(func(member shape) {
			if c, ok := member.(*cell); ok {
				c.write.EachVar(func(other *Var, _ bool) { found = found || other.Is(v) })
			}
			member.rebuild(func(part *Type, _ bool) *Type {
				found = found || part.writes(v)
				return part
			})
		})
	}
	return found
}

// MayAccept reports whether each argument overlaps its parameter.
func (s *Solver) MayAccept(params, args []*Type) bool {
	for i, param := range params {
		if !s.Overlaps(args[i], param) {
			return false
		}
	}
	return true
}

// ResultOf returns what a function that has all these arrows, with no variables of their own, gives
// for the arguments. Where several arrows apply, it gives the intersection of their results.
func (s *Solver) ResultOf(instances []Arrow, args []*Type) *Type {
	if len(instances) == 1 {
		return instances[0].Result
	}
	all := noneType
	exact := s.Exact && len(instances) <= maxRegions
	for _, instance := range instances {
		all = s.Join(all, instance.Result)
		exact = exact && !instance.Result.IsGradual()
	}
	if slices.ContainsFunc(args, (*Type).IsGradual) {
		// Which arrow applies is not known, and need not be the awkward one.
		if covering := s.coveringResult(instances, args); covering != nil {
			return covering
		}
		return Dynamic(all)
	}
	if covering := s.coveringResult(instances, args); covering != nil {
		if exact && !slices.ContainsFunc(instances, func(a Arrow) bool { return !plainlyWithin(covering, a.Result) }) {
			return covering
		}
		all = covering
	}
	if !exact {
		return all
	}
	result := noneType
	var split func(region, promised *Type, rest []Arrow)
	split = func(region, promised *Type, rest []Arrow) {
		if s.IsEmpty(region) {
			return
		}
		if len(rest) == 0 {
			if promised != anyFieldType {
				result = Union(result, promised)
			}
			return
		}
		domain := Tuple(rest[0].Params...).Upper()
		split(Inter(region, domain), Inter(rest[0].Result, promised), rest[1:])
		split(Diff(region, domain), promised, rest[1:])
	}
	split(Tuple(args...), anyFieldType, instances)
	return result
}

// coveringResult intersects the results of the arrows that plainly accept all the arguments. It
// gives nil if there is none.
func (s *Solver) coveringResult(instances []Arrow, args []*Type) *Type {
	var result *Type
	for _, instance := range instances {
		covers := true
		for i, param := range instance.Params {
			covers = covers && plainlyWithin(args[i], param)
		}
		if covers && result == nil {
			result = instance.Result
		} else if covers {
			result = Inter(result, instance.Result)
		}
	}
	return result
}
