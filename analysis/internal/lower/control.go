package lower

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// unseenForm stands for a special form that we cannot take apart, such as one with computed clauses.
func (l *lowerer) unseenForm(c *call) ir.Expr {
	l.mentionWords(l.tree.Text[c.span.Start:c.span.End])
	return l.opaque(c.span)
}

func (l *lowerer) caseForm(c *call) ir.Expr {
	s, args := l.sectionsOf(c)
	if len(args) != 1 {
		return l.unseenForm(c)
	}
	subject := l.expr(args[0])
	arms, ok := l.unaryArms(s.do)
	if !ok || len(arms) == 0 {
		return l.opaque(c.span, subject, l.unseen(c.node))
	}
	head := c.nameSpan
	if args[0].Start > head.Start {
		head.End = args[0].End
	}
	return &ir.Case{Node: l.at(c.span), HeadID: l.at(head).ID, Subject: subject, Clauses: l.clauses(arms)}
}

func (l *lowerer) condForm(c *call) ir.Expr {
	s, _ := l.sectionsOf(c)
	arms, ok := l.unaryArms(s.do)
	if !ok || len(arms) == 0 {
		return l.unseenForm(c)
	}
	var first ir.Expr
	next, span := &first, c.span
	for i, a := range arms {
		if i > 0 {
			span.Start = a.head.Start
		}
		outer := l.enter()
		step := &ir.If{Node: l.at(span), Cond: l.expr(a.params[0]), Then: l.block(a.body)}
		l.leave(outer)
		*next, next = step, &step.Else
	}
	return first
}

// step lowers `pattern <- value` or a plain expression, and leaves its variables in scope.
func (l *lowerer) step(n *node) ir.Step {
	n = l.unwrap(n)
	if items := l.children(n); n.Kind == grammar.KindBitstring && len(items) > 0 && isBinary(&items[len(items)-1], "<-") {
		segments := l.pointers(items)
		last, source := l.operands(segments[len(items)-1])
		segments[len(items)-1] = last
		value := l.generator(source)
		defer l.endPattern(l.beginPattern())
		b := builder{lowerer: l, matching: true}
		return ir.Step{Bits: true, Value: value, Pattern: b.binary(ir.Span{Start: n.Start, End: last.End}, segments)}
	}
	if !isBinary(n, "<-") {
		return ir.Step{Value: l.expr(n)}
	}
	left, source := l.operands(n)
	pattern, guards := l.splitGuards(left)
	return ir.Step{Value: l.generator(source), Pattern: l.pattern(pattern), Guards: l.arguments(guards...)}
}

// generator lowers the right side of `<-`, which keeps its variables to itself.
func (l *lowerer) generator(n *node) ir.Expr {
	defer l.leave(l.enter())
	return l.expr(n)
}

func (l *lowerer) steps(nodes []*node) []ir.Step {
	steps := make([]ir.Step, len(nodes))
	for i, n := range nodes {
		steps[i] = l.step(n)
	}
	return steps
}

func (l *lowerer) withForm(c *call) ir.Expr {
	s, args := l.sectionsOf(c)
	arms, ok := l.unaryArms(s.orElse)
	if !ok || l.splices(args) {
		return l.unseenForm(c)
	}
	outer := l.enter()
	with := &ir.With{Node: l.at(c.span), Steps: l.steps(args), Body: l.block(s.do)}
	l.leave(outer)
	with.Else = l.clauses(arms)
	return with
}

func (l *lowerer) forForm(c *call) ir.Expr {
	s, _ := l.sectionsOf(c)
	var into, reduce *node
	args := c.args
	for len(args) > 0 {
		if pairs := l.keywordsOf(args[len(args)-1]); len(pairs) == 0 {
			break
		}
		for name, value := range l.options(&call{args: args}) {
			switch name {
			case "into":
				into = value
			case "reduce":
				reduce = value
			}
		}
		args = args[:len(args)-1]
	}
	var arms []arm
	if reduce != nil {
		var ok bool
		if arms, ok = l.unaryArms(s.do); !ok || len(arms) == 0 {
			return l.unseenForm(c)
		}
	}
	if len(args) == 0 || l.splices(args) {
		return l.unseenForm(c)
	}
	defer l.leave(l.enter())
	loop := &ir.For{Node: l.at(c.span)}
	if into != nil {
		loop.Into = l.generator(into)
	}
	if reduce != nil {
		loop.Reduce = l.generator(reduce)
	}
	loop.Steps = l.steps(args)
	if loop.Clauses = l.clauses(arms); reduce == nil {
		loop.Body = l.block(s.do)
	}
	return loop
}

func (l *lowerer) receiveForm(c *call) ir.Expr {
	s, _ := l.sectionsOf(c)
	arms, ok := l.unaryArms(s.do)
	after, afterOK := l.unaryArms(s.after)
	if !ok || !afterOK || len(arms)+len(after) == 0 {
		return l.unseenForm(c)
	}
	receive := &ir.Receive{Node: l.at(c.span), Clauses: l.clauses(arms)}
	if len(after) > 0 {
		defer l.leave(l.enter())
		receive.Timeout, receive.After = l.expr(after[0].params[0]), l.block(after[0].body)
	}
	return receive
}

func (l *lowerer) tryForm(c *call) ir.Expr {
	s, _ := l.sectionsOf(c)
	return l.guarded(&s, c.span)
}

func (s *sections) takesFailures() bool { return s.rescue.present || s.catch.present }

// guarded lowers a body with its `rescue`, `catch`, `else` and `after`, if it has any.
func (l *lowerer) guarded(s *sections, span ir.Span) ir.Expr {
	if !s.rescue.present && !s.catch.present && !s.orElse.present && !s.after.present {
		return l.branch(s.do)
	}
	rescues, rescuesOK := l.unaryArms(s.rescue)
	catches, catchesOK := l.armsOf(s.catch)
	elses, elsesOK := l.unaryArms(s.orElse)
	for _, a := range catches {
		catchesOK = catchesOK && (len(a.params) == 1 || len(a.params) == 2)
	}
	if !rescuesOK || !catchesOK || !elsesOK {
		return l.unseen(&node{Span: span})
	}
	rescued := l.fn.rescued
	l.fn.rescued = rescued || s.takesFailures()
	try := &ir.Try{Node: l.at(span), Body: l.branch(s.do)}
	l.fn.rescued = rescued
	for _, a := range rescues {
		try.Rescues = append(try.Rescues, l.rescue(a))
	}
	try.Catches = l.clauses(catches)
	for i, clause := range try.Catches {
		if len(clause.Patterns) == 1 {
			clause.Patterns = l.exprsOf(l.atom("throw", startOf(catches[i].head)), clause.Patterns[0])
		}
	}
	try.Else = l.clauses(elses)
	if s.after.present {
		try.After = l.branch(s.after)
	}
	return try
}

func (l *lowerer) rescue(a arm) ir.Rescue {
	defer l.leave(l.enter())
	var rescue ir.Rescue
	variable, modules := a.params[0], a.params[0]
	if isBinary(variable, "in") {
		variable, modules = l.operands(variable)
	}
	if variable.Kind == grammar.KindIdentifier && !l.isName(variable, "_") && !l.isName(variable, self) {
		rescue.Bind = l.bind(l.source(variable), variable.Span)
	}
	for _, item := range l.itemsOf(modules) {
		module := l.staticModule(item)
		l.fn.hash.text(module)
		if module == "" {
			rescue.Modules = nil
			break
		}
		rescue.Modules = append(rescue.Modules, module)
	}
	rescue.Body = l.block(a.body)
	return rescue
}
