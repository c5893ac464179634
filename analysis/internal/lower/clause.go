package lower

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// arm is a clause as written.
type arm struct {
	head           ir.Span
	params, guards []*node
	body           section
}

// armsOf returns the clauses of a section. It fails if a macro makes some of them.
func (l *lowerer) armsOf(s section) (arms []arm, ok bool) {
	arms = make([]arm, 0, len(s.nodes))
	for i := range s.nodes {
		n := &s.nodes[i]
		if n.Kind != grammar.KindClause {
			if n.Broken {
				continue
			}
			return nil, false
		}
		a := l.armOf(n)
		if l.splices(a.params) {
			return nil, false
		}
		arms = append(arms, a)
	}
	return arms, true
}

func (l *lowerer) armOf(n *node) arm {
	arrow := n.OperatorSpan()
	a := arm{head: arrow, body: section{span: ir.Span{Start: arrow.Start, End: n.End}, present: true}}
	parts := l.children(n)
	for i := range parts {
		switch part := &parts[i]; part.Kind {
		case grammar.KindBody:
			a.body.nodes = l.children(part)
		case grammar.KindArguments, grammar.KindBinary:
			a.head = part.Span
			part, a.guards = l.splitGuards(part)
			a.params = l.pointers(l.children(part))
			// In `(a, b when c) ->` the guard is inside the brackets.
			if last := len(a.params) - 1; last >= 0 && a.guards == nil {
				a.params[last], a.guards = l.splitGuards(a.params[last])
			}
		}
	}
	return a
}

// head lowers the patterns and guards of a clause, and leaves its variables in scope.
func (l *lowerer) head(span ir.Span, params, guards []*node) *ir.Clause {
	return l.heads.put(ir.Clause{Node: l.at(span), Patterns: l.patterns(params), Guards: l.arguments(guards...)})
}

func (l *lowerer) clauses(arms []arm) []*ir.Clause {
	if len(arms) == 0 {
		return nil
	}
	clauses := make([]*ir.Clause, len(arms))
	for i, a := range arms {
		clauses[i] = l.clause(a)
	}
	return clauses
}

func (l *lowerer) clause(a arm) *ir.Clause {
	defer l.leave(l.enter())
	clause := l.head(a.head, a.params, a.guards)
	clause.Body = l.block(a.body)
	return clause
}

// haveArity reports whether each arm has that many patterns.
func haveArity(arms []arm, arity int) bool {
	return !slices.ContainsFunc(arms, func(a arm) bool { return len(a.params) != arity })
}

func (l *lowerer) anonymous(s section) ir.Expr {
	arms, ok := l.armsOf(s)
	if !ok || len(arms) == 0 || !haveArity(arms, len(arms[0].params)) {
		return l.unseen(&node{Span: s.span})
	}
	return &ir.Fn{Node: l.at(s.span), Clauses: l.clauses(arms)}
}

// unaryArms returns the clauses of a section if each has one pattern.
func (l *lowerer) unaryArms(s section) ([]arm, bool) {
	arms, ok := l.armsOf(s)
	return arms, ok && haveArity(arms, 1)
}
