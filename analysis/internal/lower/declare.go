package lower

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// declareAll takes the first pass over the statements of a module body, or of a block in one.
func (l *lowerer) declareAll(s section) {
	l.eachStatement(s, l.declareStatement)
}

// declareBlock declares the block of a macro that runs it once, in a scope of its own.
func (l *lowerer) declareBlock(s section) {
	defer l.leave(l.enter())
	if l.mod.conditional || l.mod.wrapped {
		// No statement of the module body will lead to the code in it.
		l.eachStatement(s, func(n *node) {
			if !l.declare(n, true) {
				l.mentionWords(l.source(n))
			}
		})
		return
	}
	l.declareAll(s)
}

// eachStatement visits statements, and declares the annotations between them.
func (l *lowerer) eachStatement(s section, visit func(*node)) {
	at := s.span.Start
	for i := range s.nodes {
		l.declareAnnotations(at, s.nodes[i].Start)
		visit(&s.nodes[i])
		at = s.nodes[i].End
	}
	l.declareAnnotations(at, s.span.End)
}

func (l *lowerer) declareStatement(n *node) {
	m, before := l.mod, l.env
	nested := m.conditional || m.wrapped
	if l.declare(n, true) {
		if nested {
			l.declared[n] = true
		}
	} else if !nested {
		m.statements = append(m.statements, statement{n, before})
	}
}

// declare notes what n declares. It reports whether that leaves nothing of n to evaluate.
func (l *lowerer) declare(n *node, isStatement bool) bool {
	if n.Broken && isStatement && !l.isBrokenOnlyInBody(n) {
		l.mod.HiddenDefs = true
	}
	switch {
	case n.Kind == grammar.KindError && isStatement:
		l.declareError(n)
		return false
	case isUnary(n, "@"):
		return l.declareAttribute(n)
	case n.Kind == grammar.KindCall || n.Kind == grammar.KindIdentifier && isStatement:
		c := l.readCall(n, nil)
		if l.declareMacro(&c) {
			return true
		}
		l.declareInCall(&c, isStatement)
	default:
		l.declareInside(n)
	}
	return false
}

// isBrokenOnlyInBody reports whether a broken statement is a `def` with a sound head, and has swallowed
// no other. That is how code looks while it is typed, and it leaves what the module defines in sight.
func (l *lowerer) isBrokenOnlyInBody(n *node) bool {
	if n.Kind != grammar.KindCall {
		return false
	}
	c := l.readCall(n, nil)
	if c.qualifier != nil || c.name != "def" && c.name != "defp" || len(c.args) == 0 || c.args[0].Broken {
		return false
	}
	for word := range strings.FieldsFuncSeq(l.tree.Text[c.args[0].End:n.End], isNotInName) {
		if strings.HasPrefix(word, "def") && len(models[word]) > 0 {
			return false
		}
	}
	return true
}

// declareInside looks for declarations in the parts of n, which may run any number of times.
func (l *lowerer) declareInside(n *node) {
	m, children := l.mod, l.children(n)
	if len(children) == 0 {
		return
	}
	conditional, outer := m.conditional, l.env
	m.conditional = true
	switch n.Kind {
	case grammar.KindDo, grammar.KindElse, grammar.KindBlock, grammar.KindBody:
		l.declareAll(section{children, n.Span, true})
	case grammar.KindClause:
		l.declareAll(l.armOf(n).body)
	default:
		for i := range children {
			isBody := n.Kind == grammar.KindPair && i > 0 && l.opensSection(n)
			if l.declare(&children[i], isBody) {
				l.declared[&children[i]] = true
			}
		}
	}
	m.conditional, l.env = conditional, outer
}

func (l *lowerer) opensSection(pair *node) bool {
	name, _ := l.keyOf(pair)
	return name == "do" || name == "else"
}

func (l *lowerer) declareInCall(c *call, isStatement bool) {
	m := l.mod
	if c.qualifier == nil && c.name == "quote" {
		return
	}
	l.noteAttributeCall(c)
	wrapped := m.wrapped
	if (isStatement || c.do != nil) && l.mayBeMacro(c) {
		l.noteUnknownMacro(c)
		m.wrapped = true
	}
	if c.target.Kind == grammar.KindError {
		l.declareError(c.target)
	}
	meantToFail, rescued := l.fn.meantToFail, l.fn.rescued
	if c.name == "try" {
		s, _ := l.sectionsOf(c)
		l.fn.rescued = rescued || s.takesFailures()
	}
	l.fn.meantToFail = meantToFail || c.name == "assert_raise"
	l.declareInside(c.node)
	m.wrapped, l.fn.meantToFail, l.fn.rescued = wrapped, meantToFail, rescued
}

func (l *lowerer) noteUnknownMacro(c *call) {
	l.mod.HiddenDefs = true
	l.mod.addMacroCall(c.span.Start)
	for _, arg := range c.args {
		l.mentionAtoms(l.static(arg))
	}
}

func (m *module) addMacroCall(at int32) {
	m.macroCalls = append(m.macroCalls, at)
	m.history.number(1)
}

// mayBeMacro reports whether a call in a module body may define something.
func (l *lowerer) mayBeMacro(c *call) bool {
	if c.qualifier == nil {
		switch c.name {
		case "if", "unless", "for", "case", "cond", "with", "try", "receive", "raise":
			return false
		}
		// A lone name is a variable, unless a `use` or an `import` may have brought it.
		return c.node.Kind == grammar.KindCall || l.mod.unknownUse || len(l.env.Imports) > 0
	}
	module := l.moduleOf(c.qualifier)
	imported := func(i ir.Import) bool { return i.Module == module }
	return strings.HasPrefix(c.name, "eval_") || c.do != nil || module == "Elixir.Module" && c.name == "make_overridable" ||
		module != "Elixir.Logger" && (slices.Contains(l.env.Requires, module) || slices.ContainsFunc(l.env.Imports, imported))
}

// declareError allows for whatever a statement that did not parse was meant to be.
func (l *lowerer) declareError(n *node) {
	m, text := l.mod, l.source(n)
	m.HiddenDefs, m.pending = true, pending{afterError: true}
	m.addMacroCall(n.Start)
	l.claimAnnotations(n.Span)
	l.mentionWords(text)
	if m.last != nil {
		m.last.Partial = true
	}
	words := strings.FieldsFunc(text, isNotInName)
	if len(words) == 0 {
		return
	}
	switch {
	case text[0] == '@':
		l.markAttribute(l.volatile, words[0])
	case words[0] == "defstruct" || words[0] == "defexception" || strings.HasSuffix(words[0], "schema"):
		l.structOf(n.Span).Partial = true
	case words[0] == "alias":
		for _, word := range words[1:] {
			l.addAlias(word, "")
		}
	}
}

// declaredElsewhere stands, in a module body, for a declaration that the first pass has taken.
func (l *lowerer) declaredElsewhere(n *node) ir.Expr {
	switch c := l.readCall(n, nil); c.name {
	case "alias", "import", "require":
		l.directive(&c)
	case "defmodule", "defprotocol":
		l.nestedName(c.args[0])
	}
	l.fn.skipped = append(l.fn.skipped, n.Span)
	return l.opaque(startOf(n.Span))
}

// moduleBody lowers the code of a module body that declares nothing.
func (l *lowerer) moduleBody(d *definition) {
	l.fn.inBody = true
	exprs := make([]ir.Expr, 0, len(l.mod.statements))
	for _, s := range l.mod.statements {
		l.useEnv(s.env)
		e := l.expr(s.node)
		l.hashSource(s.node.Span)
		if s.node.Broken {
			e = l.sequence(s.node.Span, &ir.MeantToFail{Node: l.at(s.node.Span), Body: e}, l.forget(s.node))
		}
		exprs = append(exprs, e)
	}
	l.onlyClause(d, &ir.Block{Node: l.at(d.Span), Exprs: exprs})
}

// forget rebinds each variable that a broken statement names, since it may have been meant to.
func (l *lowerer) forget(n *node) ir.Expr {
	unknown := l.opaque(endOf(n.Span))
	for word := range strings.FieldsFuncSeq(l.source(n), isNotInName) {
		if _, bound := l.lookup(word, 0, 0); bound {
			unknown.Binds = append(unknown.Binds, l.bind(word, endOf(n.Span)))
		}
	}
	return unknown
}
