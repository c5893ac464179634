package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

func (c *Checker) ifExpr(e *ir.If) *typesys.Type {
	if c.eval(e.Cond).IsNone() {
		return none
	}
	branches := c.fork()
	branch := func(outcome *typesys.Type, body ir.Expr) {
		reached := (body != nil || c.demanding()) && c.narrow(e.Cond, outcome)
		if reached && body != nil {
			branches.end(c.eval(body))
			return
		}
		if branches.drop(); reached && !c.types[e.Cond.NodeID()].IsGradual() {
			c.report(e.Cond.NodeID(), diag.NonExhaustive, condMayFail)
		}
	}
	branch(truthy, e.Then)
	branch(falsy, e.Else)
	return branches.join()
}

// sides returns the values of the left operand that decide the result, and those that go on to the right.
func sides(e *ir.Logic) (decides, goesOn *typesys.Type) {
	decides, goesOn = falsy, truthy
	if e.Boolean {
		decides, goesOn = falseType, trueType
	}
	if e.Or {
		return goesOn, decides
	}
	return decides, goesOn
}

func (c *Checker) logic(e *ir.Logic) *typesys.Type {
	left := c.eval(e.Left)
	if left.IsNone() {
		return none
	}
	if want := (Want{Type: boolean}); e.Boolean && !c.demand(e.Left.NodeID(), left, want) {
		c.report(e.Left.NodeID(), diag.BadArgument, func() Finding { return c.notBoolean(e, left) })
		left, c.types[e.Left.NodeID()] = c.failed(), c.failed()
	}
	decides, goesOn := sides(e)
	branches := c.fork()
	if c.narrow(e.Left, decides) {
		branches.end(c.meet(left, decides))
	}
	if branches.drop(); c.narrow(e.Left, goesOn) {
		branches.end(c.eval(e.Right))
	}
	branches.drop()
	return branches.join()
}

func (c *Checker) caseExpr(e *ir.Case) *typesys.Type {
	subject := c.byPosition(e.Subject, c.eval(e.Subject))
	if subject.IsNone() {
		return none
	}
	c.types[e.HeadID] = subject
	match := c.newMatch([]*typesys.Type{subject}, e.Subject)
	result := match.branches(e.Clauses)
	if match.overlapping == 0 && len(e.Clauses) > 0 && !c.excused[e.HeadID] {
		c.report(e.HeadID, diag.NoMatch, func() Finding { return c.noClause(match) })
		return c.failed()
	}
	if !c.isSetting(e.Subject) {
		match.reportDead()
	}
	match.reportMissed(e.HeadID)
	c.need(e.HeadID, subject, Want{Type: match.accepted[0]}, nil)
	return result
}

// isSetting reports whether e is a constant, which people switch on so that they can change it.
func (c *Checker) isSetting(e ir.Expr) bool {
	call, ok := e.(*ir.Call)
	return ok && c.Callees[call.Index].Func != nil && c.Callees[call.Index].Func.Kind == ir.FuncAttribute
}

// step matches one `pattern <- value`. It returns whether it may match, and what it may refuse.
func (c *Checker) step(step ir.Step, value *typesys.Type, subject ir.Expr) (matches bool, refused *typesys.Type) {
	match := c.newMatch([]*typesys.Type{value}, subject)
	match.wantsSure = true
	_, matches = match.enter(&ir.Clause{Node: ir.Node{ID: AtName}, Patterns: []ir.Expr{step.Pattern}, Guards: step.Guards}, false)
	return matches, match.remainder()
}

func (c *Checker) with(e *ir.With) *typesys.Type {
	refused := none
	branches := c.fork()
	// Up to the first step that may refuse, the steps surely run.
	certain := func() {
		if refused.IsNone() {
			branches.needs = len(c.needs)
		}
	}
	result := none
	reachesBody := !slices.ContainsFunc(e.Steps, func(step ir.Step) bool {
		value := c.eval(step.Value)
		certain()
		if value.IsNone() || step.Pattern == nil {
			return value.IsNone()
		}
		matches, rest := c.step(step, value, step.Value)
		refused = c.solver.Join(refused, rest)
		return !matches
	})
	if reachesBody {
		result = c.eval(e.Body)
	}
	branches.end(result)
	if !refused.IsNone() && len(e.Else) > 0 {
		match := c.newMatch([]*typesys.Type{refused}, nil)
		refused = match.branches(e.Else)
		match.reportMissed(e.Else[0].ID)
	}
	branches.end(refused)
	return branches.join()
}

func (c *Checker) comprehension(e *ir.For) *typesys.Type {
	var initial *typesys.Type
	if e.Reduce != nil {
		initial = c.eval(e.Reduce)
	} else if e.Into != nil {
		if initial = c.eval(e.Into); !c.demand(e.Into.NodeID(), initial, wantCollectable()) {
			c.report(e.Into.NodeID(), diag.BadArgument, func() Finding { return c.unmet("`into:`", initial, wantCollectable()) })
			initial = c.failed()
		}
	}
	if initial != nil && initial.IsNone() {
		return none
	}
	result, trail, certain := none, len(c.trail), len(c.needs)
	reachesBody := true
	for i, step := range e.Steps {
		reachesBody = c.generate(step)
		if i == 0 && step.Pattern != nil {
			certain = len(c.needs)
		}
		if !reachesBody {
			break
		}
	}
	if reachesBody && e.Reduce != nil {
		result = c.reduceClauses(e.Clauses, initial)
	} else if reachesBody {
		result = c.eval(e.Body)
	}
	c.undo(trail)
	c.needs = c.needs[:certain]
	switch {
	case e.Reduce != nil:
		return c.solver.Join(initial, result)
	case e.Into != nil:
		if want := (Want{Type: c.collected(initial)}); c.demanding() && !c.meets(result, want) {
			c.report(e.Body.NodeID(), diag.BadArgument, func() Finding { return c.unmet("`into:`, for each item,", result, want) })
			return c.failed()
		}
		return c.collect(initial, result)
	}
	return typesys.List(result)
}

// generate runs a generator or a filter, and reports whether anything may get past it.
func (c *Checker) generate(step ir.Step) bool {
	value := c.eval(step.Value)
	switch {
	case value.IsNone():
		return false
	case step.Pattern == nil:
		return c.narrow(step.Value, truthy)
	case step.Bits:
		value = bitstring
	case c.demand(step.Value.NodeID(), value, wantEnumerable()):
		value = c.solver.Each(value)
	default:
		c.report(step.Value.NodeID(), diag.BadArgument, func() Finding { return c.unmet("`for`", value, wantEnumerable()) })
		value = c.failed()
	}
	matches, _ := c.step(step, value, nil)
	return matches
}

func (c *Checker) reduceClauses(clauses []*ir.Clause, initial *typesys.Type) *typesys.Type {
	accumulator := initial
	c.fixpoint(func(round int) (grew bool) {
		c.maybe(func() {
			next := c.newMatch([]*typesys.Type{accumulator}, nil).branches(clauses)
			accumulator, grew = Grow(c.solver, accumulator, next, round+1)
		})
		return grew
	})
	return accumulator
}

func (c *Checker) receive(e *ir.Receive) *typesys.Type {
	if e.Timeout != nil {
		c.eval(e.Timeout)
	}
	match := c.newMatch(unknowns(1), nil)
	if e.Leaks && len(e.Clauses) == 1 {
		match.enter(e.Clauses[0], true)
		return unknown
	}
	// A process that loops for ever is not at fault for a message that never comes.
	result := none
	c.maybe(func() { result = match.branches(e.Clauses) })
	if e.After != nil {
		c.maybe(func() { result = c.solver.Join(result, c.eval(e.After)) })
	}
	return result
}
