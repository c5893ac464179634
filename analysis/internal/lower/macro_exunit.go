package lower

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

const (
	exUnitCase       = "Elixir.ExUnit.Case"
	exUnitCallbacks  = "Elixir.ExUnit.Callbacks"
	exUnitAssertions = "Elixir.ExUnit.Assertions"
)

func (l *lowerer) test(c *call) bool {
	s, args := l.sectionsOf(c)
	if !l.inSight(c, exUnitCase) || len(args) == 0 || len(args) > 2 {
		return false
	}
	if s.do.present {
		l.addTest("test "+l.mod.group+l.title(args[0]), c, args[1:]).NameSpans = []ir.Span{args[0].Span}
	}
	return true
}

func (l *lowerer) title(n *node) string {
	if n.Kind == grammar.KindString {
		return l.unescaped(n)
	}
	return l.source(n)
}

func (l *lowerer) describe(c *call) bool {
	s, args := l.sectionsOf(c)
	if !l.inSight(c, exUnitCase) || len(args) != 1 || !s.do.present {
		return false
	}
	group := l.mod.group
	l.mod.group = l.title(args[0]) + " "
	l.declareBlock(s.do)
	l.mod.group = group
	return true
}

func (l *lowerer) setup(c *call) bool {
	s, args := l.sectionsOf(c)
	if !l.inSight(c, exUnitCase) || len(args) > 1 || len(args) == 0 && !s.do.present {
		return false
	}
	if s.do.present {
		l.addSetup(c, l.addTest(strings.TrimSpace(c.name+" "+l.mod.group)+" block", c, args).Name)
		return true
	}
	l.mentionAtoms(l.static(args[0]))
	for _, callback := range l.itemsOf(args[0]) {
		l.addSetup(c, l.atomOf(callback))
	}
	return true
}

func (l *lowerer) addSetup(c *call, function string) {
	l.mod.Setups = append(l.mod.Setups, ir.Setup{Func: function, Group: l.mod.group, All: c.name == "setup_all"})
}

// addTest declares a block whose parameter, if it is written, is the test's context.
func (l *lowerer) addTest(name string, c *call, context []*node) *definition {
	written := *c
	l.dropSignatures()
	d := l.addHidden(ir.FuncTest, name, c.span, func(d *definition) {
		clause := l.heads.put(ir.Clause{Node: l.at(written.nameSpan), Generated: true})
		if len(context) == 0 {
			clause.Patterns = l.exprsOf(&ir.Wildcard{Node: l.at(startOf(written.span))})
		} else {
			pattern, guards := l.splitGuards(context[0])
			clause.Patterns, clause.Guards = l.exprsOf(l.pattern(pattern)), l.arguments(guards...)
		}
		s, _ := l.sectionsOf(&written)
		clause.Body = l.guarded(&s, written.span)
		d.Clauses = []*ir.Clause{clause}
		l.hashSource(written.span)
	})
	d.Arity, d.Broken, d.Group = 1, c.node.Broken, l.mod.group
	return d
}

// assert goes on only if its argument is truthy, as the last step of a `cond` does.
func (l *lowerer) assert(c *call) ir.Expr {
	if len(c.args) == 0 || len(c.args) > 2 || c.do != nil {
		return nil
	}
	claim := l.unwrap(c.args[0])
	switch {
	case len(c.args) == 2:
		return l.evaluatesArguments(c)
	case isBinary(claim, "="):
		return l.expr(claim)
	case l.claimsAbsence(claim):
		return l.meantToFail(c.span, claim)
	}
	return &ir.If{Node: l.at(c.span), Cond: l.expr(claim), Then: l.opaque(endOf(c.span))}
}

func (l *lowerer) refute(c *call) ir.Expr {
	if len(c.args) == 0 || len(c.args) > 2 || c.do != nil {
		return nil
	}
	if l.isSoftLookup(c.args[0]) {
		return l.meantToFail(c.span, c.args...)
	}
	return l.evaluatesArguments(c)
}

// claimsAbsence reports whether n tests that a lookup gives nil, which is then no mistake.
func (l *lowerer) claimsAbsence(n *node) bool {
	switch {
	case isBinary(n, "==") || isBinary(n, "==="):
		left, right := l.operands(n)
		return right.Kind == grammar.KindNil && l.isSoftLookup(left) || left.Kind == grammar.KindNil && l.isSoftLookup(right)
	case isUnary(n, "!"):
		return l.isSoftLookup(l.child(n, 0))
	}
	return l.localName(n) == "is_nil" && l.isSoftLookup(l.child(l.child(n, 1), 0))
}

func (l *lowerer) isSoftLookup(n *node) bool {
	if n = l.unwrap(n); isBinary(n, "|>") {
		n = l.valueOf(n)
	}
	if n.Kind != grammar.KindCall {
		return n.Kind == grammar.KindAccess
	}
	c := l.readCall(n, nil)
	return c.name == "get_in" || c.name == "get" && c.qualifier != nil && !c.bare
}

func (l *lowerer) meantToFail(span ir.Span, nodes ...*node) ir.Expr {
	outer := l.fn.meantToFail
	l.fn.meantToFail = true
	parts := l.arguments(nodes...)
	l.fn.meantToFail = outer
	if len(parts) == 1 {
		return &ir.MeantToFail{Node: l.at(span), Body: parts[0]}
	}
	return &ir.MeantToFail{Node: l.at(span), Body: l.opaque(span, parts...)}
}

func (l *lowerer) expectFailure(c *call) ir.Expr {
	if len(c.args) == 0 || c.do != nil {
		return nil
	}
	last := len(c.args) - 1
	parts := l.arguments(c.args[:last]...)
	defer l.leave(l.enter())
	return l.opaque(c.span, append(parts, l.meantToFail(c.args[last].Span, c.args[last]))...)
}

func (l *lowerer) expectMessage(c *call) ir.Expr {
	if len(c.args) == 0 || c.do != nil {
		return nil
	}
	parts, outer := l.arguments(c.args[1:]...), l.enter()
	pattern, guards := l.splitGuards(c.args[0])
	clause := l.head(c.args[0].Span, []*node{pattern}, guards)
	clause.Body, clause.Generated = l.opaque(endOf(c.span)), true
	receive := &ir.Receive{Node: l.at(c.span), Clauses: []*ir.Clause{clause}, Leaks: strings.HasPrefix(c.name, "assert")}
	if !receive.Leaks {
		l.leave(outer)
		receive.Timeout, receive.After = l.literal(ir.AnyInteger, "", endOf(c.span)), l.atom("false", endOf(c.span))
	}
	if len(parts) == 0 {
		return receive
	}
	return l.sequence(c.span, append(parts, receive)...)
}
