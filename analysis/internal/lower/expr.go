package lower

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

func (l *lowerer) expr(n *node) ir.Expr {
	if l.fn.inBody && l.declared[n] {
		return l.declaredElsewhere(n)
	}
	if constant := l.constant(n); constant != nil {
		return constant
	}
	switch n.Kind {
	case grammar.KindIdentifier:
		return l.identifier(n)
	case grammar.KindCall:
		return l.pipedCall(n, nil)
	case grammar.KindBinary:
		return l.binaryOperator(n)
	case grammar.KindUnary:
		return l.unaryOperator(n)
	case grammar.KindOperatorName:
		return l.named("", l.source(n), n.Span, n.Span, nil)
	case grammar.KindString, grammar.KindCharlist, grammar.KindQuotedAtom:
		return l.interpolated(n, n.Kind)
	case grammar.KindSigil:
		return l.sigil(n)
	case grammar.KindTuple, grammar.KindList, grammar.KindKeywords, grammar.KindMap, grammar.KindBitstring:
		b := builder{lowerer: l, siblings: l.beginSiblings()}
		e := b.collection(n)
		l.endSiblings(&b.siblings)
		return e
	case grammar.KindAccess:
		subject, key := l.operands(n)
		access := l.named("Elixir.Access", "get", n.Span, n.OperatorSpan(), l.arguments(subject, key))
		access.Brackets = true
		return access
	case grammar.KindBlock, grammar.KindInterpolation:
		return l.block(section{l.children(n), n.Span, true})
	case grammar.KindFn:
		return l.anonymous(section{l.children(n), n.Span, true})
	}
	return l.unseen(n)
}

func (l *lowerer) opaque(span ir.Span, parts ...ir.Expr) *ir.Opaque {
	return &ir.Opaque{Node: l.at(span), Parts: l.exprsOf(parts...)}
}

// unseen stands for code that we do not follow.
func (l *lowerer) unseen(n *node) *ir.Opaque {
	l.mentionWords(l.source(n))
	return l.opaque(n.Span)
}

func (l *lowerer) sequence(span ir.Span, exprs ...ir.Expr) ir.Expr {
	return &ir.Block{Node: l.at(span), Exprs: l.exprsOf(exprs...)}
}

// block lowers a sequence. What it binds stays in scope.
func (l *lowerer) block(s section) ir.Expr {
	switch {
	case len(s.nodes) == 0:
		return l.atom("nil", s.span)
	case s.nodes[0].Kind == grammar.KindClause:
		return l.anonymous(s)
	case len(s.nodes) == 1:
		return l.expr(&s.nodes[0])
	}
	exprs := l.exprs.many(len(s.nodes))
	for i := range s.nodes {
		exprs[i] = l.expr(&s.nodes[i])
	}
	return &ir.Block{Node: l.at(join(s.nodes[0].Span, s.nodes[len(s.nodes)-1].Span)), Exprs: exprs}
}

// branch lowers a sequence in a scope of its own.
func (l *lowerer) branch(s section) ir.Expr {
	defer l.leave(l.enter())
	return l.block(s)
}

func (l *lowerer) identifier(n *node) ir.Expr {
	name := l.source(n)
	if slot, ok := l.lookup(name, 0, 0); ok {
		return l.read(slot, n.Span)
	}
	if special := l.pseudoVariable(n); special != nil {
		return special
	}
	// Older versions of Elixir call a function that is named with no brackets.
	if l.mod.byName[ir.NameArity{Name: name}] != nil && !l.fn.inBody {
		l.mention(name)
	}
	return l.opaque(n.Span)
}

func (l *lowerer) pseudoVariable(n *node) ir.Expr {
	switch l.tree.Source(n) {
	case self:
		return l.knownAtom(l.expand(self), n.Span)
	case "__DIR__":
		return l.literal(ir.AnyString, "", n.Span)
	case "__ENV__", "__CALLER__":
		return &ir.Opaque{Node: l.at(n.Span), Struct: "Elixir.Macro.Env"}
	}
	return nil
}

func (l *lowerer) unaryOperator(n *node) ir.Expr {
	operand := l.child(n, 0)
	switch n.Operator() {
	case "@":
		return l.readAttribute(n)
	case "&":
		return l.capture(n, operand)
	case "^":
		return l.opaque(n.Span, l.expr(operand))
	}
	return l.named("", n.Operator(), n.Span, n.OperatorSpan(), l.arguments(operand))
}

func (l *lowerer) binaryOperator(n *node) ir.Expr {
	left, right := l.operands(n)
	operator, at := n.Operator(), n.OperatorSpan()
	switch operator {
	case "=":
		value := l.expr(right)
		return l.matches.put(ir.Match{Node: l.at(n.Span), Value: value, Pattern: l.pattern(left)})
	case "|>":
		if l.means(kernel, operator, 2) {
			return l.pipe(n, left, right)
		}
	case "&&", "||", "and", "or":
		if l.means(kernel, operator, 2) {
			return l.logic(operator, n.Span, left, right)
		}
	case "not in":
		return l.named("", "not", n.Span, at, l.exprsOf(l.named("", "in", n.Span, at, l.arguments(left, right))))
	case "in":
		// Elixir reads `not a in b` as `not (a in b)`.
		if isUnary(left, "not") || isUnary(left, "!") {
			test := l.named("", "in", n.Span, at, l.arguments(l.child(left, 0), right))
			return l.named("", left.Operator(), n.Span, left.OperatorSpan(), l.exprsOf(test))
		}
	case "//":
		if isBinary(left, "..") {
			first, last := l.operands(left)
			return l.named("", "..//", n.Span, left.OperatorSpan(), l.arguments(first, last, right))
		}
	case "<-", "when", "::", `\\`, "|", "=>":
		// Only a macro can take these, and need not evaluate them.
		return l.opaque(n.Span, &ir.MeantToFail{Node: l.at(n.Span), Body: l.opaque(n.Span, l.arguments(left, right)...)})
	}
	return l.named("", operator, n.Span, at, l.arguments(left, right))
}

func (l *lowerer) logic(operator string, span ir.Span, left, right *node) ir.Expr {
	e := &ir.Logic{Node: l.at(span), Or: operator == "or" || operator == "||", Boolean: operator == "or" || operator == "and"}
	e.Left = l.expr(left)
	defer l.leave(l.enter())
	e.Right = l.expr(right)
	return e
}

func (l *lowerer) pipe(n, left, right *node) ir.Expr {
	right = l.unwrap(right)
	if right.Kind != grammar.KindCall && right.Kind != grammar.KindIdentifier {
		return l.opaque(n.Span, l.expr(left), l.unseen(right))
	}
	return l.pipedCall(right, left)
}
