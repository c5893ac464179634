package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// applyDeclared applies a function that has all the arrows.
func (c *Checker) applyDeclared(s *site, arrows []typesys.Arrow) *typesys.Type {
	c.excuseImproperLists(s)
	var instances []typesys.Arrow
	if slices.Contains(s.args, nil) {
		instances = c.instancesWithLambdas(s, arrows)
	} else {
		instances = c.solver.Instances(arrows, s.args)
	}
	if anyNone(s.args) {
		return none
	}
	accepted := len(instances) > 0 ||
		slices.ContainsFunc(arrows, func(arrow typesys.Arrow) bool { return c.solver.MayAccept(arrow.Params, s.args) })
	if c.demanding() && accepted {
		return c.applyStrictly(s, arrows, instances)
	}
	if !c.demandDomain(s, c.staticDomain(arrows), accepted) {
		return c.failed()
	}
	if len(instances) == 0 {
		return unknown
	}
	c.noteCallbacks(s, instances)
	if len(instances) == 1 && !c.demandCallbacks(s, instances[0]) {
		return c.failed()
	}
	result := c.solver.ResultOf(instances, s.args)
	if anyHinted(s.args) && (len(arrows) > 1 || arrows[0].Result.HasVars() && losesHint(result)) {
		return c.restingOnHint(result)
	}
	return result
}

// demandCallbacks reports a function in a variable that takes none of what the callee would give it.
func (c *Checker) demandCallbacks(s *site, instance typesys.Arrow) bool {
	for i, fun := range s.args {
		if _, named := s.expr(i).(*ir.Var); !named || fun.Kinds() != typesys.KindFunction || fun.Plain().IsNone() {
			continue
		}
		for arity := 1; arity <= maxNamedArity; arity++ {
			given, own := instance.Params[i].Arrows(arity), fun.Arrows(arity)
			if len(given) != 1 || len(own) != 1 || anyNone(given[0].Params) || anyNone(own[0].Params) || anyHinted(given[0].Params) {
				continue
			}
			if items := given[0].Params; !c.solver.MayAccept(own[0].Params, items) {
				c.report(s.at(i), diag.BadArgument, func() Finding { return c.refusesItems(s, fun, own[0].Params, items) })
				return false
			}
		}
	}
	return true
}

// staticDomain returns, for each parameter, all that some instance of some arrow takes there.
func (c *Checker) staticDomain(arrows []typesys.Arrow) []*typesys.Type {
	domain, known := c.domains[&arrows[0]]
	if known {
		return domain
	}
	domain = slices.Repeat([]*typesys.Type{none}, len(arrows[0].Params))
	// This is remembered from one function to the next, so it must not draw on their budgets.
	solver := typesys.NewSolver()
	for _, arrow := range arrows {
		for i, param := range arrow.Params {
			domain[i] = typesys.Union(domain[i], solver.Erase(param).Upper())
		}
	}
	c.domains[&arrows[0]] = domain
	return domain
}

// applyStrictly requires the instances to cover the arguments.
func (c *Checker) applyStrictly(s *site, arrows, instances []typesys.Arrow) *typesys.Type {
	culprit, allowed := c.uncovered(s.args, instances)
	if culprit < 0 {
		for i, allowed := range c.staticDomain(arrows) {
			if allowed.IsEnumerable() && (!c.demandArg(s, i, wantEnumerable()) || !c.demandItems(s, i, c.solver.Items(allowed))) {
				return c.failed()
			}
			c.need(s.at(i), s.args[i], Want{Type: allowed}, nil)
		}
		c.narrowCells(s, instances)
		return c.solver.ResultOf(instances, s.args)
	}
	if result, ok := c.byTallying(arrows, s.args); ok {
		return result
	}
	if allowed == nil {
		c.report(s.at(culprit), diag.BadArgument, func() Finding { return c.badCombination(s) })
		return c.failed()
	}
	domain := c.staticDomain(arrows)[culprit]
	switch empty := c.solver.IsEmpty(allowed); {
	case empty && c.solver.Compatible(s.args[culprit], domain):
		c.report(s.at(culprit), diag.BadArgument, func() Finding { return c.noInstance(s, arrows) })
		return c.failed()
	case empty || len(arrows[0].Vars) == 0 && !c.solver.Compatible(s.args[culprit], domain):
		allowed = domain
	}
	c.report(s.at(culprit), diag.BadArgument, func() Finding { return c.badArgument(s, culprit, Want{Type: allowed}) })
	c.forgive(s.expr(culprit), domain)
	return c.failed()
}

// demandItems reports an enumerable whose items are not allowed. Its type says that only of a list.
func (c *Checker) demandItems(s *site, i int, allowed *typesys.Type) bool {
	item, want := c.solver.Each(s.args[i]), Want{Type: allowed}
	if allowed.IsEnumerable() {
		want = wantEnumerable()
	}
	if c.meets(item, want) {
		return true
	}
	c.report(s.at(i), diag.BadArgument, func() Finding { return c.unmet(s.name()+", for each item,", item, want) })
	return false
}

func (c *Checker) byTallying(arrows []typesys.Arrow, args []*typesys.Type) (*typesys.Type, bool) {
	if slices.ContainsFunc(args, (*typesys.Type).IsGradual) ||
		!slices.ContainsFunc(arrows, func(arrow typesys.Arrow) bool { return len(arrow.Vars) > 0 }) {
		return nil, false
	}
	return c.solver.ApplyByTallying(arrows, args)
}

// uncovered returns an argument that the instances do not cover, or -1, with what they take there.
// That is nil if each argument is covered alone, and only their combination is not.
func (c *Checker) uncovered(args []*typesys.Type, instances []typesys.Arrow) (int, *typesys.Type) {
	for i, arg := range args {
		allowed := none
		for _, instance := range instances {
			allowed = typesys.Union(allowed, instance.Params[i])
		}
		if !c.solver.Compatible(arg, allowed) {
			return i, allowed
		}
	}
	if len(instances) > 1 && len(args) > 1 {
		left := typesys.Tuple(args...).Lower()
		for _, instance := range instances {
			left = typesys.Diff(left, typesys.Tuple(instance.Params...).Upper())
		}
		if !c.solver.IsEmpty(left) {
			return 0, nil
		}
	}
	return -1, nil
}

// narrowCells holds a cell whose type is not known yet to the use that has just been made of it.
func (c *Checker) narrowCells(s *site, instances []typesys.Arrow) {
	for i, arg := range s.args {
		if arg.Kinds() == typesys.KindPid && arg.IsGradual() && s.expr(i) != nil {
			used := none
			for _, instance := range instances {
				used = typesys.Union(used, instance.Params[i].Upper())
			}
			c.narrow(s.expr(i), used)
		}
	}
}

// instancesWithLambdas types the functions among the arguments by what the callee will give them,
// which the other arguments decide, and returns the instances of the arrows.
func (c *Checker) instancesWithLambdas(s *site, arrows []typesys.Arrow) []typesys.Arrow {
	arrows = slices.DeleteFunc(slices.Clone(arrows), func(arrow typesys.Arrow) bool { return !c.mayTake(arrow, s) })
	if n := slices.IndexFunc(arrows, func(arrow typesys.Arrow) bool { return c.surelyTakes(arrow, s) }); n >= 0 && len(arrows) > 1 {
		// What is dynamic may turn out to fit an earlier arrow.
		if arrows = arrows[:n+1]; !anyGradual(s.args) {
			arrows = arrows[n:]
		}
	}
	var lambdas []int
	for i, arg := range s.args {
		switch {
		case arg != nil:
		case len(arrows) > 0 && !slices.ContainsFunc(arrows, func(arrow typesys.Arrow) bool { return expectedArrow(arrow, s, i) == nil }):
			lambdas = append(lambdas, i)
		case len(arrows) == 1 && c.demanding() && len(arrows[0].Params[i].Arrows(lambdaArity(s.exprs[i]))) > 0:
			s.args[i] = c.polymorphicLambda(s.exprs[i], arrows[0], i)
		default:
			s.args[i] = c.eval(s.exprs[i])
		}
	}
	if len(lambdas) == 0 {
		return c.solver.Instances(arrows, s.args)
	}
	matchers := make([]*typesys.Matcher, len(arrows))
	for n, arrow := range arrows {
		matchers[n] = c.solver.NewMatcher(arrow.Vars)
		for i, arg := range s.args {
			if arg != nil {
				matchers[n].Match(arrow.Params[i], arg)
			}
		}
	}
	for len(lambdas) > 0 {
		next := slices.IndexFunc(lambdas, func(i int) bool { return isFed(arrows[0], s, i) })
		if next >= 0 {
			c.foldLambda(s, lambdas[next], arrows, matchers)
		} else {
			// Nothing says what it will be given, as in a composition.
			next, s.args[lambdas[0]] = 0, c.eval(s.exprs[lambdas[0]])
			for n, arrow := range arrows {
				matchers[n].Match(arrow.Params[lambdas[0]], s.args[lambdas[0]])
			}
		}
		lambdas = slices.Delete(lambdas, next, next+1)
	}
	instances := make([]typesys.Arrow, len(arrows))
	for n, arrow := range arrows {
		if c.strict {
			instances[n] = c.solver.Instance(arrow, matchers[n].Values())
		} else {
			result := c.solver.NewSubstitution(arrow.Vars, matchers[n].Values()).Apply(arrow.Result)
			instances[n] = typesys.Arrow{Params: arrow.Params, Result: result}
		}
	}
	return instances
}

func anyGradual(args []*typesys.Type) bool {
	return slices.ContainsFunc(args, func(t *typesys.Type) bool { return t != nil && t.IsGradual() && t.Plain().IsNone() })
}

// isFed reports whether the arguments that are typed so far decide what a function among the rest is given.
func isFed(arrow typesys.Arrow, s *site, i int) bool {
	fed := true
	for _, param := range expectedArrow(arrow, s, i).Params {
		param.EachVar(func(v *typesys.Var, _ bool) {
			decided := !slices.ContainsFunc(arrow.Vars, v.Root().Is)
			for j, arg := range s.args {
				decided = decided || arg != nil && mentions(arrow.Params[j], []*typesys.Var{v.Root()})
			}
			fed = fed && decided
		})
	}
	return fed
}

func (c *Checker) mayTake(arrow typesys.Arrow, s *site) bool {
	for i, arg := range s.args {
		if arg == nil {
			arg = typesys.FunctionOfArity(lambdaArity(s.exprs[i]))
		}
		if !c.solver.Overlaps(arg, arrow.Params[i]) {
			return false
		}
	}
	return true
}

// surelyTakes reports whether an arrow covers the arguments that are not functions. If an earlier
// arrow does, a later one could only make a function's parameters wider.
func (c *Checker) surelyTakes(arrow typesys.Arrow, s *site) bool {
	for i, arg := range s.args {
		if arg != nil && !arg.Within(c.solver.Erase(arrow.Params[i]).Upper()) {
			return false
		}
	}
	return true
}

// polymorphicLambda types a function that is given where a polymorphic one, or several arrows, are needed.
func (c *Checker) polymorphicLambda(e ir.Expr, callee typesys.Arrow, i int) *typesys.Type {
	expected := callee.Params[i]
	if !mentions(expected, callee.Vars) {
		return c.checkLambda(e, expected, diag.BadArgument)
	}
	// The callee's variables are still to be chosen, so type the function and leave them to matching.
	arrows := slices.Clone(expected.Arrows(lambdaArity(e)))
	for n, arrow := range arrows {
		if mentions(typesys.Tuple(arrow.Params...), callee.Vars) {
			return c.eval(e)
		}
		arrows[n].Result = c.invoke(e, arrow.Params)
	}
	return typesys.Function(arrows...)
}

func mentions(t *typesys.Type, vars []*typesys.Var) bool {
	found := false
	t.EachVar(func(v *typesys.Var, _ bool) { found = found || slices.ContainsFunc(vars, v.Root().Is) })
	return found
}

// expectedArrow returns the one plain arrow that a parameter asks of a function, if it asks for one.
func expectedArrow(arrow typesys.Arrow, s *site, i int) *typesys.Arrow {
	expected := arrow.Params[i].Arrows(lambdaArity(s.exprs[i]))
	if len(expected) != 1 || len(expected[0].Vars) > 0 || anyNone(expected[0].Params) {
		return nil
	}
	return &expected[0]
}

// foldLambda types one function argument. Where its result feeds its own parameters, as in a fold,
// it does so until they stop growing.
func (c *Checker) foldLambda(s *site, i int, arrows []typesys.Arrow, matchers []*typesys.Matcher) {
	given := func() []*typesys.Type {
		params := slices.Repeat([]*typesys.Type{none}, lambdaArity(s.exprs[i]))
		for n, arrow := range arrows {
			for j, param := range matchers[n].Params(*expectedArrow(arrow, s, i)) {
				if c.strict && len(arrows) > 1 && anyGradual(s.args) {
					param = typesys.Dynamic(param)
				}
				params[j] = c.solver.Join(params[j], param)
			}
		}
		return params
	}
	params, result := given(), none
	once := func() {
		result = c.invoke(s.exprs[i], params)
		for n, arrow := range arrows {
			matchers[n].Match(expectedArrow(arrow, s, i).Result, result)
		}
	}
	if !slices.ContainsFunc(arrows, func(arrow typesys.Arrow) bool { return feedsBack(*expectedArrow(arrow, s, i)) }) {
		once()
	} else {
		c.fixpoint(func(round int) (grew bool) {
			once()
			for j, param := range given() {
				var more bool
				params[j], more = Grow(c.solver, params[j], param, round+1)
				grew = grew || more
			}
			return grew
		})
	}
	s.args[i] = typesys.Function(typesys.Arrow{Params: params, Result: result})
	c.types[s.at(i)] = s.args[i]
}

func feedsBack(arrow typesys.Arrow) bool {
	found := false
	arrow.Result.EachVar(func(produced *typesys.Var, _ bool) {
		for _, param := range arrow.Params {
			param.EachVar(func(v *typesys.Var, _ bool) { found = found || v.Is(produced) })
		}
	})
	return found
}
