package infer

import (
	"slices"
	"strconv"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// lambdaArity returns the arity of a `fn` or a capture, and -1 for any other expression.
func lambdaArity(e ir.Expr) int {
	switch e := e.(type) {
	case *ir.Fn:
		if len(e.Clauses) > 0 {
			return len(e.Clauses[0].Patterns)
		}
	case *ir.Call:
		if e.Capture {
			return e.Arity()
		}
	}
	return -1
}

// invoke types a `fn` or a capture for known arguments, and returns its result. It may never run.
func (c *Checker) invoke(e ir.Expr, args []*typesys.Type) *typesys.Type {
	result := none
	if !anyNone(args) {
		c.maybe(func() { result, _ = c.callOnce(e, args) })
	}
	c.types[e.NodeID()] = typesys.Function(typesys.Arrow{Params: args, Result: result})
	return result
}

// callOnce types one call of a `fn` or a capture. It also returns what the clauses of a `fn` accept.
func (c *Checker) callOnce(e ir.Expr, args []*typesys.Type) (result *typesys.Type, accepted []*typesys.Type) {
	fn, ok := e.(*ir.Fn)
	if !ok {
		call := e.(*ir.Call)
		callee := c.Callees[call.Index]
		if !isOrdinary(callee) {
			return unknown, nil
		}
		return c.invokeSite(&site{node: call.ID, call: call, callee: callee, args: append([]*typesys.Type(nil), args...)}), nil
	}
	match := c.newMatch(args, nil)
	branches := c.fork()
	accepted = make([]*typesys.Type, len(args))
	for i := range accepted {
		accepted[i] = none
	}
	match.each(fn.Clauses, func(a arm) {
		for i, matched := range a.matched {
			accepted[i] = c.solver.Join(accepted[i], matched.Flat())
		}
		branches.end(c.eval(a.clause.Body))
	})
	if match.overlapping == 0 && len(args) > 0 && !c.excused[fn.Clauses[0].ID] {
		c.report(fn.Clauses[0].ID, diag.NoMatch, func() Finding { return c.noClause(match) })
		return c.failed(), nil
	}
	match.reportDead()
	match.reportMissed(fn.Clauses[0].ID)
	return branches.join(), accepted
}

// maxClosureSize bounds what a closure's type remembers of its result.
const maxClosureSize = 300

// closure types a `fn` or a capture for any arguments, as a polymorphic arrow.
func (c *Checker) closure(e ir.Expr) *typesys.Type {
	arity := lambdaArity(e)
	if arity < 0 {
		return unknown
	}
	arrow := typesys.Arrow{Vars: make([]*typesys.Var, arity), Params: make([]*typesys.Type, arity)}
	args := make([]*typesys.Type, arity)
	scope := scopeOf(c.Func) + "#" + strconv.Itoa(c.part) + "." + strconv.Itoa(int(e.NodeID()-c.partStart().Nodes))
	for i := range args {
		arrow.Vars[i] = typesys.NewVar(scope, "x"+strconv.Itoa(i+1))
		// Under a signature the parameters are whatever the body accepts, so it is not blamed for them.
		if args[i] = arrow.Vars[i].Type(); c.strict {
			args[i] = typesys.Dynamic(args[i])
		}
	}
	c.maybe(func() {
		outer := len(c.needs)
		var accepted []*typesys.Type
		arrow.Result, accepted = c.callOnce(e, args)
		for i, v := range arrow.Vars {
			domain := c.lifted(v, c.needs[outer:], !c.strict)
			if accepted != nil && c.solver.Overlaps(domain, accepted[i]) {
				domain = typesys.Inter(domain, accepted[i])
			}
			arrow.Params[i] = typesys.Inter(v.Type(), domain)
		}
	})
	if arrow.Result.Size() > maxClosureSize {
		arrow.Result = c.solver.Widen(arrow.Result, 2)
	}
	return typesys.Function(arrow)
}

// localFn returns the `fn` that an expression is, or that its variable was bound to.
func (c *Checker) localFn(e ir.Expr) *ir.Fn {
	if v, ok := e.(*ir.Var); ok {
		e = c.defs[v.Slot]
	}
	fn, _ := e.(*ir.Fn)
	return fn
}

// callExactly types a call of a local `fn` by typing its body for these arguments. Its arrow holds
// only what every branch needs, which is too little under a signature.
func (c *Checker) callExactly(s *site, fn *ir.Fn) *typesys.Type {
	c.solver.Spend(1 + len(c.types)/16)
	types, outer := slices.Clone(c.types), c.findings
	c.findings = nil
	for i, arg := range s.exprs {
		if lambdaArity(arg) >= 0 {
			s.args[i] = c.evalForm(arg)
		}
	}
	c.inlining++
	result := c.invoke(fn, s.args)
	c.inlining--
	inner := c.findings
	c.types, c.findings = types, outer
	for _, f := range inner {
		isNew := !slices.ContainsFunc(outer, func(g Finding) bool { return g.Node == f.Node })
		if isNew && f.Code != diag.DeadClause && f.Code != diag.OpenSelection {
			c.report(s.at(0), diag.BadArgument, func() Finding { return c.failsInside(s.args, f) })
			return c.failed()
		}
	}
	return result
}

func (c *Checker) capture(e *ir.Call) *typesys.Type {
	if callee := c.Callees[e.Index]; len(callee.Arrows) > 0 && (c.strict || !callee.Prelude || ruleFor(callee) == nil) {
		return typesys.Function(callee.Arrows...)
	}
	return c.closure(e)
}

// callArg calls the function that is a call's argument, and returns its result.
func (c *Checker) callArg(s *site, i int, args ...*typesys.Type) *typesys.Type {
	if s.args[i] == nil && lambdaArity(s.exprs[i]) == len(args) {
		result := c.invoke(s.exprs[i], args)
		s.args[i] = c.types[s.at(i)]
		return result
	}
	want := typesys.FunctionOfArity(len(args))
	if c.demanding() {
		want = typesys.Function(typesys.Arrow{Params: args, Result: term})
	}
	if !c.demandArg(s, i, Want{Type: want}) {
		return c.failed()
	}
	c.noteCallback(s.args[i], args)
	return c.solver.Call(s.args[i], args)
}

// demandResult returns what a function among the arguments gives, which a signature requires to be
// allowed. Elsewhere it is not known to be called at all.
func (c *Checker) demandResult(s *site, i int, result, allowed *typesys.Type) *typesys.Type {
	if want := (Want{Type: allowed}); c.demanding() && !c.meets(result, want) {
		c.report(s.at(i), diag.BadArgument, func() Finding { return c.unmet(s.name()+", from this function,", result, want) })
		return c.failed()
	}
	return result
}

// giving returns the items for which a `fn` or a capture of one parameter may give an outcome.
func (c *Checker) giving(e ir.Expr, item, outcome *typesys.Type) *typesys.Type {
	fn, ok := e.(*ir.Fn)
	if !ok {
		for _, arrow := range c.Callees[e.(*ir.Call).Index].Arrows {
			if len(arrow.Vars) == 0 && !c.solver.Overlaps(arrow.Result, outcome) {
				item = typesys.Diff(item, arrow.Params[0].Lower())
			}
		}
		return item
	}
	passing := none
	c.quietly(func() {
		c.newMatch([]*typesys.Type{item}, nil).each(fn.Clauses, func(a arm) {
			// The body has just been typed for these same values.
			for _, conjunction := range c.factsOf(a.clause.Body, outcome, possibly) {
				passing = typesys.Union(passing, typesys.Inter(a.matched[0], c.patternType(a.clause.Patterns[0], conjunction, possibly)))
			}
		})
	})
	return passing
}

// checkLambda checks a `fn` or a capture against each arrow of the type that is expected of it, with
// the arrow's own variables held abstract. It returns the expected type, or reports with code.
func (c *Checker) checkLambda(e ir.Expr, expected *typesys.Type, code diag.Code) *typesys.Type {
	arrows := expected.Arrows(lambdaArity(e))
	for n, arrow := range arrows {
		declared := arrow
		arrow = c.solver.Skolemise(arrow, strconv.Itoa(int(e.NodeID()))+"."+strconv.Itoa(n))
		before := len(c.findings)
		result := c.invoke(e, arrow.Params)
		if len(arrows) > 1 {
			// Another arrow may well choose the clause.
			kept := slices.DeleteFunc(c.findings[before:], func(f Finding) bool { return f.Code == diag.DeadClause })
			c.findings = c.findings[:before+len(kept)]
		}
		if len(c.findings) == before && !c.solver.Compatible(result, arrow.Result) {
			c.report(e.NodeID(), code, func() Finding { return c.badLambda(declared, arrow, result) })
		} else if len(c.findings) > before && len(declared.Vars) > 0 {
			c.findings[before].Notes = append(c.findings[before].Notes, c.mustBePolymorphic(declared))
		}
		if len(c.findings) > before {
			return c.failed()
		}
	}
	c.types[e.NodeID()] = expected
	return expected
}
