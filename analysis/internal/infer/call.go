package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// site is one call, with its arguments as far as they are typed.
type site struct {
	node   ir.NodeID
	call   *ir.Call // nil for `fun.(…)`
	callee *Callee
	exprs  []ir.Expr       // empty for a capture
	args   []*typesys.Type // nil for a `fn` or a capture, until it is known what it will be given
}

// at returns where to report on an argument.
func (s *site) at(i int) ir.NodeID {
	if i < len(s.exprs) {
		return s.exprs[i].NodeID()
	}
	return s.node
}

// expr returns an argument's expression, or nil.
func (s *site) expr(i int) ir.Expr {
	if i < len(s.exprs) {
		return s.exprs[i]
	}
	return nil
}

// isOrdinary reports whether a callee's arguments are evaluated as they are written.
func isOrdinary(callee *Callee) bool {
	switch callee.Kind {
	case index.Function, index.Unseen, index.Undefined:
		return true
	case index.Macro:
		return callee.Func != nil && (callee.Func.Kind == ir.FuncGuard || callee.Prelude && (len(callee.Arrows) > 0 || ruleFor(callee) != nil))
	}
	return false
}

func (c *Checker) call(e *ir.Call) *typesys.Type {
	callee := c.Callees[e.Index]
	switch {
	case e.Capture:
		return c.capture(e)
	case !isOrdinary(callee):
		return c.macroCall(e, callee)
	case callee.Prelude && takesPath(e, callee):
		return c.pathMacro(e)
	}
	s := &site{node: e.ID, call: e, callee: callee, exprs: e.Args}
	if !c.evalArgs(s) {
		return none
	}
	return c.invokeSite(s)
}

func (c *Checker) evalArgs(s *site) bool {
	s.args = make([]*typesys.Type, len(s.exprs))
	for i, arg := range s.exprs {
		if lambdaArity(arg) < 0 {
			if s.args[i] = c.eval(arg); s.args[i].IsNone() {
				// The compiler may put the later ones first, as it does for :maps.put/3 and Map.get/2.
				c.quietly(func() { c.evalAll(s.exprs[i+1:]) })
				return false
			}
		}
	}
	return true
}

// closeLambdas types the functions among the arguments that nothing has said more about.
func (c *Checker) closeLambdas(s *site) {
	for i, arg := range s.args {
		if arg == nil {
			s.args[i] = c.eval(s.exprs[i])
		}
	}
}

func (c *Checker) invokeSite(s *site) *typesys.Type {
	callee := s.callee
	c.noteStart(s)
	if callee.Prelude {
		if rule := ruleFor(callee); rule != nil {
			if result := rule(c, s); result != nil {
				c.closeLambdas(s)
				return result
			}
		}
	}
	if len(callee.Arrows) > 0 {
		return c.applyDeclared(s, callee.Arrows)
	}
	c.hintLambdas(s)
	c.guessLambdas(s)
	c.closeLambdas(s)
	switch {
	case callee.Kind == index.Undefined && !c.asksWhatIsDefined():
		c.report(s.call.NameID, diag.Undefined, func() Finding { return c.undefined(s) })
	case callee.Func == nil:
	case callee.Func.Module.Protocol && callee.Func.Kind == ir.FuncPlain && len(callee.Func.Clauses) == 0 && len(s.args) > 0:
		if !c.demandArg(s, 0, Want{Kind: wantProtocol, Protocol: callee.Module, Type: term}) {
			return c.failed()
		}
	case callee.Func.Private && !callee.Func.Hidden():
		c.pass(s)
	}
	result := c.applyInferred(s)
	c.learnFromHints(s)
	if c.strict && (callee.Func == nil || callee.Func.Kind != ir.FuncAttribute) {
		result = typesys.Dynamic(result)
	}
	return c.hintResult(s, result)
}

func (c *Checker) pass(s *site) {
	args := s.args
	if c.opaque > 0 {
		args = unknowns(len(args))
	}
	if len(args) > 0 {
		c.passes = append(c.passes, Pass{s.call.Index, args})
	}
}

func (c *Checker) asksWhatIsDefined() bool {
	return slices.ContainsFunc(c.Func.Calls, func(call *ir.Call) bool {
		return call.Name == "function_exported?" || call.Name == "function_exported" || call.Name == "macro_exported?"
	})
}

// demandArg reports an argument that does not meet a want.
func (c *Checker) demandArg(s *site, i int, want Want) bool {
	if s.args[i] == nil {
		s.args[i] = c.eval(s.exprs[i])
	}
	if c.demand(s.at(i), s.args[i], want) {
		return true
	}
	c.report(s.at(i), diag.BadArgument, func() Finding { return c.badArgument(s, i, want) })
	c.forgive(s.expr(i), want.asType())
	return false
}

// macroCall types a call of what may be a macro. Its arguments may be anything but code, and it may
// bind again a variable that it is given.
func (c *Checker) macroCall(e *ir.Call, callee *Callee) *typesys.Type {
	c.opaque++
	for _, arg := range e.Args {
		c.quietly(func() { c.eval(arg) })
	}
	c.opaque--
	if callee.Kind == index.Unresolved {
		c.checkStructSelections(e)
	}
	for _, arg := range e.Args {
		if v, ok := arg.(*ir.Var); ok && !callee.Prelude && c.soleStruct(c.lookup(v.Slot)) == "" {
			c.set(v.Slot, unknown)
			c.defs[v.Slot] = nil
		}
	}
	return unknown
}

// checkStructSelections checks `user.name` among the arguments of an unresolved call, if user is a
// struct. Such a call is nearly always a function, and no macro gives that selection another meaning.
func (c *Checker) checkStructSelections(e *ir.Call) {
	var visit func(arg ir.Expr)
	visit = func(arg ir.Expr) {
		switch arg := arg.(type) {
		case *ir.Select:
			if v, ok := arg.Subject.(*ir.Var); ok && c.soleStruct(c.lookup(v.Slot)) != "" {
				c.maybe(func() { c.eval(arg) })
			}
			visit(arg.Subject)
		case *ir.Tuple:
			for _, elem := range arg.Elems {
				visit(elem)
			}
		case *ir.List:
			for _, elem := range arg.Elems {
				visit(elem)
			}
		case *ir.Map:
			for _, pair := range arg.Pairs {
				visit(pair.Value)
			}
		}
	}
	if !slices.ContainsFunc(e.Args, looksLikeBinding) {
		for _, arg := range e.Args {
			visit(arg)
		}
	}
}

// looksLikeBinding reports whether an argument is `[a, b]` or `a in b`, by which query macros name things.
func looksLikeBinding(arg ir.Expr) bool {
	switch arg := arg.(type) {
	case *ir.List:
		return slices.ContainsFunc(arg.Elems, func(elem ir.Expr) bool { _, ok := elem.(*ir.Var); return ok })
	case *ir.Call:
		return arg.Name == "in"
	}
	return false
}

// apply types `fun.(args)` and `module.name(args)`.
func (c *Checker) apply(e *ir.Apply) *typesys.Type {
	fun := c.eval(e.Fun)
	s := &site{node: e.ID, exprs: e.Args}
	if fun.IsNone() || !c.evalArgs(s) {
		return none
	}
	arity := len(e.Args)
	if want := (Want{Type: typesys.FunctionOfArity(arity)}); e.Name == "" && !c.demand(e.Fun.NodeID(), fun, want) {
		c.report(e.Fun.NodeID(), diag.BadArgument, func() Finding { return c.notCallable(fun, arity) })
		c.closeLambdas(s)
		return c.failed()
	}
	arrows := fun.Arrows(arity)
	if e.Name == "" && len(arrows) > 0 && !anyNone(arrows[0].Params) && !fun.IsHinted() {
		findings := len(c.findings)
		result := c.applyDeclared(s, arrows)
		if fn := c.localFn(e.Fun); fn != nil && c.demanding() && len(c.findings) == findings && !anyNone(s.args) {
			return c.callExactly(s, fn)
		}
		if fun.Plain().IsNone() && fun.IsGradual() {
			return typesys.Dynamic(result)
		}
		return result
	}
	c.closeLambdas(s)
	if e.Name != "" {
		// With no arguments it may also be an old way to write a selection.
		if want := (Want{Type: anyAtom}); arity > 0 && !c.demand(e.Fun.NodeID(), fun, want) {
			c.report(e.Fun.NodeID(), diag.BadArgument, func() Finding { return c.unmet("the call of "+e.Name, fun, want) })
		}
		return unknown
	}
	if c.demanding() && arity > 0 && !c.solver.Compatible(fun, typesys.Function(typesys.Arrow{Params: s.args, Result: term})) {
		c.report(s.at(0), diag.BadArgument, func() Finding { return c.mayNotAccept(fun, s.args) })
		return c.failed()
	}
	c.noteCallback(fun, s.args)
	return c.solver.Call(fun, s.args)
}
