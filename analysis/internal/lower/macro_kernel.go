package lower

import "github.com/rowls/rowls/analysis/internal/ir"

func (l *lowerer) declareDirective(c *call) bool {
	l.directive(c)
	return len(c.args) > 0
}

func (l *lowerer) directiveForm(c *call) ir.Expr {
	l.directive(c)
	return l.opaque(c.span)
}

// moduleInFunction queues a module that a function or a test defines.
func (l *lowerer) moduleInFunction(c *call) ir.Expr {
	l.fn.reachesOut = true
	if !l.declareMacro(c) {
		return l.unseenForm(c)
	}
	l.fn.skipped = append(l.fn.skipped, c.span)
	return l.opaque(startOf(c.span))
}

func (l *lowerer) ifMacro(c *call) ir.Expr {
	s, args := l.sectionsOf(c)
	if len(args) != 1 || !s.do.present {
		return nil
	}
	if !s.orElse.present {
		s.orElse.span = c.nameSpan
	}
	e := &ir.If{Node: l.at(c.span), Cond: l.expr(args[0]), Then: l.branch(s.do), Else: l.branch(s.orElse)}
	if c.name == "unless" {
		e.Then, e.Else = e.Else, e.Then
	}
	return e
}

func (l *lowerer) logicMacro(c *call) ir.Expr {
	if len(c.args) != 2 {
		return nil
	}
	return l.logic(c.name, c.span, c.args[0], c.args[1])
}

func (l *lowerer) matchMacro(c *call) ir.Expr {
	if len(c.args) != 2 {
		return nil
	}
	subject, at := l.expr(c.args[1]), endOf(c.span)
	defer l.leave(l.enter())
	pattern, guards := l.splitGuards(c.args[0])
	matches := l.head(c.args[0].Span, []*node{pattern}, guards)
	matches.Body, matches.Generated = l.atom("true", at), true
	fails := &ir.Clause{Node: l.at(at), Patterns: l.exprsOf(&ir.Wildcard{Node: l.at(at)}), Body: l.atom("false", at), Generated: true}
	return &ir.Case{Node: l.at(c.span), HeadID: l.at(c.span).ID, Subject: subject, Clauses: []*ir.Clause{matches, fails}}
}

func (l *lowerer) destructure(c *call) ir.Expr {
	if len(c.args) != 2 {
		return nil
	}
	e := l.opaque(c.span, l.expr(c.args[1]))
	defer l.endPattern(l.beginPattern())
	l.collectBinds(c.args[0], e)
	return e
}

// unhygienicVariable models `var!(name)`.
func (l *lowerer) unhygienicVariable(c *call) ir.Expr {
	if len(c.args) == 0 {
		return nil
	}
	return l.opaque(c.span, l.expr(c.args[0]))
}
