package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// typeErrors are the exceptions that the faults we report raise.
var typeErrors = []string{
	"Elixir.KeyError", "Elixir.BadMapError", "Elixir.BadStructError", "Elixir.MatchError", "Elixir.CaseClauseError",
	"Elixir.FunctionClauseError", "Elixir.ArgumentError", "Elixir.ArithmeticError", "Elixir.BadFunctionError",
	"Elixir.BadArityError", "Elixir.BadBooleanError", "Elixir.UndefinedFunctionError", "Elixir.Protocol.UndefinedError",
	"Elixir.WithClauseError", "Elixir.ExUnit.AssertionError", erlangError,
}

// erlangError, in a rescue, takes any error of the runtime, whatever struct it becomes.
const erlangError = "Elixir.ErlangError"

func (c *Checker) takesTypeErrors(e *ir.Try) bool {
	return slices.ContainsFunc(e.Rescues, func(r ir.Rescue) bool {
		return len(r.Modules) == 0 || slices.ContainsFunc(r.Modules, func(name string) bool { return slices.Contains(typeErrors, name) })
	}) || slices.ContainsFunc(e.Catches, func(clause *ir.Clause) bool {
		return c.solver.Overlaps(c.accepts(clause.Patterns[0]), c.atom("error"))
	})
}

// raisedBy lists all that a fault may raise, for the codes of which that is not nearly everything.
var raisedBy = map[diag.Code][]string{
	diag.MissingKey: {"Elixir.KeyError", "Elixir.BadMapError", "Elixir.BadStructError", "Elixir.UndefinedFunctionError", erlangError},
	diag.NoMatch: {
		"Elixir.MatchError", "Elixir.CaseClauseError", "Elixir.FunctionClauseError", "Elixir.ExUnit.AssertionError", erlangError,
	},
}

// underRescue types a body in which a fault is reported only if the `try` lets its exception through.
func (c *Checker) underRescue(e *ir.Try, body func()) {
	outer := c.rescued
	if len(e.Catches) > 0 {
		c.rescued = append(c.rescued, erlangError)
	}
	for _, rescue := range e.Rescues {
		if c.rescued = append(c.rescued, rescue.Modules...); len(rescue.Modules) == 0 {
			c.rescued = append(c.rescued, erlangError)
		}
	}
	c.rescuing++
	c.quietly(body)
	c.rescuing--
	c.rescued = outer
}

// isMuted reports whether a fault here is expected, or is in code that is not to be reported on.
func (c *Checker) isMuted(code diag.Code) bool {
	return c.quiet > c.rescuing || c.quiet > 0 && (raisedBy[code] == nil ||
		slices.ContainsFunc(raisedBy[code], func(name string) bool { return slices.Contains(c.rescued, name) }))
}

func (c *Checker) try(e *ir.Try) *typesys.Type {
	var result *typesys.Type
	body := func() { result = c.eval(e.Body) }
	switch {
	case c.takesTypeErrors(e):
		c.underRescue(e, body)
	case len(e.Rescues)+len(e.Catches) > 0:
		c.maybe(body)
	default:
		body()
	}
	c.maybe(func() {
		if len(e.Else) > 0 && !result.IsNone() {
			match := c.newMatch([]*typesys.Type{result}, nil)
			result = match.branches(e.Else)
			match.reportMissed(e.Else[0].ID)
		}
	})
	for _, rescue := range e.Rescues {
		c.maybe(func() {
			if rescue.Bind != nil {
				c.bindVar(rescue.Bind, c.exception(rescue.Modules))
			}
			result = c.solver.Join(result, c.eval(rescue.Body))
		})
	}
	c.maybe(func() { result = c.solver.Join(result, c.newMatch(unknowns(2), nil).branches(e.Catches)) })
	if e.After != nil {
		c.maybe(func() { c.eval(e.After) })
	}
	return result
}

func (c *Checker) exception(modules []string) *typesys.Type {
	names := []*typesys.Type{anyModule}
	if len(modules) > 0 && !slices.Contains(modules, erlangError) {
		names = names[:0]
		for _, module := range modules {
			names = append(names, c.atom(module))
		}
	}
	result := none
	for _, name := range names {
		fields := []typesys.Field{{Key: structKey, Type: name}, {Key: exceptionKey, Type: term}}
		result = typesys.Union(result, typesys.Map(typesys.MapSpec{Fields: fields, Open: true}))
	}
	return typesys.Dynamic(result)
}
