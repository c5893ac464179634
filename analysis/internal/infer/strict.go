package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// CheckStrictly checks a function against each arrow of its `$` signature, whose variables are held abstract.
func (c *Checker) CheckStrictly(in Input, arrows []typesys.Arrow) *Output {
	// An expression that is reported is dynamic from then on. So where a finding turns out not to hold
	// for every arrow, check again with what the expression really does.
	excused := map[ir.NodeID]bool{}
	for {
		before := len(excused)
		if out := c.checkArrows(in, arrows, excused); len(excused) == before {
			return out
		}
	}
}

// underAll holds of a function only if no arrow gets there and disproves it.
var underAll = []diag.Code{diag.AlwaysNil, diag.NoMatch, diag.DeadClause}

func (c *Checker) checkArrows(in Input, arrows []typesys.Arrow, excused map[ir.NodeID]bool) *Output {
	var runs []*Output
	for _, arrow := range arrows {
		if run := c.checkArrow(in, arrow, excused); run != nil {
			runs = append(runs, run)
		}
	}
	out := &Output{}
	for _, run := range runs {
		for _, f := range run.Findings {
			same := func(g Finding) bool { return g.Node == f.Node && g.Code == f.Code }
			disproves := func(other *Output) bool {
				return f.Node != AtName && other.Types[f.Node] != nil && !slices.ContainsFunc(other.Findings, same)
			}
			switch {
			case !slices.Contains(underAll, f.Code) || !slices.ContainsFunc(runs, disproves):
				if !slices.ContainsFunc(out.Findings, same) {
					out.Findings = append(out.Findings, f)
				}
			case f.Code != diag.DeadClause:
				excused[f.Node] = true
			}
		}
		out.Passes = append(out.Passes, run.Passes...)
		if in.Keep {
			out.Types = uniteTypes(out.Types, run.Types)
		}
	}
	return out
}

func uniteTypes(all, more []*typesys.Type) []*typesys.Type {
	if all == nil {
		return slices.Clone(more)
	}
	for i, t := range more {
		if all[i] == nil {
			all[i] = t
		} else if t != nil {
			all[i] = typesys.Union(all[i], t)
		}
	}
	return all
}

// checkArrow returns nil for an arrow that nothing can be passed to.
func (c *Checker) checkArrow(in Input, arrow typesys.Arrow, excused map[ir.NodeID]bool) *Output {
	in.Keep = true
	c.begin(in, true)
	c.excused = excused
	if slices.ContainsFunc(arrow.Params, c.solver.IsEmpty) || len(c.Func.Clauses) == 0 {
		return nil
	}
	c.returns = map[ir.NodeID]*typesys.Type{}
	for _, clause := range c.Func.Clauses {
		c.expect(clause.Body, arrow.Result)
	}
	match := c.newMatch(arrow.Params, nil)
	match.each(c.Func.Clauses, func(a arm) { c.eval(a.clause.Body) })
	if !c.Func.Partial {
		match.reportMissed(c.Func.Clauses[0].ID)
	}
	if !slices.ContainsFunc(c.findings, func(f Finding) bool { return f.Node == c.Func.Clauses[0].ID }) {
		match.reportDead()
	}
	return c.output(nil)
}

// expect notes the expressions whose values e returns.
func (c *Checker) expect(e ir.Expr, result *typesys.Type) {
	clauses := func(clauses []*ir.Clause) {
		for _, clause := range clauses {
			c.expect(clause.Body, result)
		}
	}
	switch e := e.(type) {
	case nil:
	case *ir.Block:
		c.expect(e.Exprs[len(e.Exprs)-1], result)
	case *ir.If:
		c.expect(e.Then, result)
		c.expect(e.Else, result)
	case *ir.Case:
		clauses(e.Clauses)
	case *ir.Receive:
		clauses(e.Clauses)
		c.expect(e.After, result)
	case *ir.With:
		c.expect(e.Body, result)
		clauses(e.Else)
		c.returns[e.ID] = result
	case *ir.Try:
		if len(e.Else) == 0 {
			c.expect(e.Body, result)
		}
		for _, rescue := range e.Rescues {
			c.expect(rescue.Body, result)
		}
		clauses(e.Else)
		clauses(e.Catches)
		c.returns[e.ID] = result
	default:
		c.returns[e.NodeID()] = result
	}
}

func (c *Checker) evalReturned(e ir.Expr, expected *typesys.Type) *typesys.Type {
	if arity := lambdaArity(e); arity >= 0 && len(expected.Arrows(arity)) > 0 {
		return c.checkLambda(e, expected, diag.BadReturn)
	}
	t := c.evalForm(e)
	if !c.demanding() || c.solver.Compatible(t, expected) {
		return t
	}
	c.report(e.NodeID(), diag.BadReturn, func() Finding { return c.badReturn(t, expected) })
	return c.failed()
}

// forgive takes an argument that has been reported to be as it should from now on, so that one nil
// gives one report.
func (c *Checker) forgive(e ir.Expr, allowed *typesys.Type) {
	if e != nil && c.demanding() && c.speculating == 0 {
		c.narrow(e, allowed)
	}
}

// missedBesideDynamic returns the subjects that no clause takes, if that is due to a static part.
// Their lower bound cannot tell: one dynamic field makes it empty.
func (m *match) missedBesideDynamic() *typesys.Type {
	subjects := typesys.Tuple(m.subjects...)
	switch {
	case !subjects.IsGradual() || subjects.IsHinted():
		return none
	case !m.c.solver.Compatible(subjects, m.taken):
		return typesys.Diff(subjects.Upper(), m.taken)
	}
	// Each static subject is covered alone. Try their combinations, with the others taken to match.
	missed := subjects.Upper()
	m.c.solver.EachTuple(m.taken, func(row []*typesys.Type, _ bool) {
		row = slices.Clone(row)
		for i, subject := range m.subjects {
			if subject.IsGradual() {
				row[i] = term
			}
		}
		missed = typesys.Diff(missed, typesys.Tuple(row...))
	})
	return missed
}

// byPosition types a list that is written out and matched at once, as in `[a, b] = [1, "s"]`, cell by cell.
func (c *Checker) byPosition(e ir.Expr, value *typesys.Type) *typesys.Type {
	list, ok := e.(*ir.List)
	if !c.strict || !ok || list.Tail != nil || value.IsNone() || len(list.Elems) > maxListedSize {
		return value
	}
	value = emptyList
	for _, elem := range slices.Backward(list.Elems) {
		value = typesys.Cons(c.types[elem.NodeID()], value)
	}
	return value
}
