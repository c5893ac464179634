package lower

import (
	"strconv"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// capture lowers `&1`, `&name/1` and `&(&1 + 1)`.
func (l *lowerer) capture(n, operand *node) ir.Expr {
	if operand.Kind == grammar.KindInteger {
		if slot, ok := l.lookup("&"+l.source(operand), 0, 0); ok {
			return l.read(slot, n.Span)
		}
		return l.opaque(n.Span)
	}
	if arity := l.highestPlaceholder(operand); arity > 0 {
		return l.closure(n, arity, func([]ir.Expr) ir.Expr { return l.expr(operand) })
	}
	if operand = l.unwrap(operand); !isBinary(operand, "/") {
		return l.unseen(n)
	}
	target, count := l.operands(operand)
	arity, ok := l.integerOf(count)
	c := l.readCall(target, nil)
	if target.Kind == grammar.KindOperatorName {
		c.name, c.nameSpan = l.source(target), target.Span
	}
	if !ok || arity < 0 || arity > maxArity || c.name == "" || c.name == "super" || len(c.args) > 0 {
		return l.unseen(n)
	}
	module := ""
	if c.qualifier != nil {
		if module = l.moduleOf(c.qualifier); module == "" {
			return l.closure(n, int(arity), func(params []ir.Expr) ir.Expr {
				apply := &ir.Apply{Node: l.at(target.Span), Fun: l.expr(c.qualifier), Name: c.name}
				for _, param := range params {
					apply.Args = append(apply.Args, l.read(param.(*ir.Bind).Slot, endOf(n.Span)))
				}
				return apply
			})
		}
	}
	captured := l.named(module, c.name, n.Span, c.nameSpan, nil)
	captured.Capture, captured.CaptureArity = true, uint8(arity)
	return captured
}

func (l *lowerer) highestPlaceholder(n *node) int {
	if isUnary(n, "&") {
		index, _ := l.integerOf(l.child(n, 0))
		return int(min(index, maxArity))
	}
	highest, children := 0, l.children(n)
	for i := range children {
		highest = max(highest, l.highestPlaceholder(&children[i]))
	}
	return highest
}

// closure makes a function whose parameters are `&1`, `&2` and so on.
func (l *lowerer) closure(n *node, arity int, body func(params []ir.Expr) ir.Expr) ir.Expr {
	defer l.leave(l.enter())
	clause := l.heads.put(ir.Clause{Node: l.at(n.OperatorSpan()), Patterns: l.exprs.many(arity)})
	for i := range arity {
		clause.Patterns[i] = l.bind("&"+strconv.Itoa(i+1), startOf(n.Span))
	}
	clause.Body = body(clause.Patterns)
	return &ir.Fn{Node: l.at(n.Span), Clauses: []*ir.Clause{clause}}
}
