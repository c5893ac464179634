package lower

import (
	"strconv"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// maxArity is the most parameters that a function can have.
const maxArity = 255

func (l *lowerer) named(module, name string, span, nameSpan ir.Span, args []ir.Expr) *ir.Call {
	c := l.calls.put(ir.Call{
		Node: l.at(span), Module: module, Name: name, Args: args,
		NameID: l.at(nameSpan).ID, Index: int32(len(l.fn.calls)), Scope: l.env.Scope,
	})
	l.fn.calls = append(l.fn.calls, c)
	l.fn.hash.text(name)
	return c
}

// pipedCall lowers a call. piped may be nil.
func (l *lowerer) pipedCall(n, piped *node) ir.Expr {
	var c *call
	if last := len(l.spareCalls) - 1; last >= 0 {
		c, l.spareCalls = l.spareCalls[last], l.spareCalls[:last]
	} else {
		c = new(call)
	}
	*c = l.readCall(n, piped)
	e := l.call(c)
	l.spareCalls = append(l.spareCalls, c)
	return e
}

func (l *lowerer) call(c *call) ir.Expr {
	module := ""
	if c.qualifier != nil {
		module = l.moduleOf(c.qualifier)
	}
	if c.qualifier == nil || module != "" {
		if e := l.expandMacro(c, module); e != nil {
			return e
		}
	}
	switch {
	case c.name == "unquote" && !c.bare:
		return l.unseen(c.node)
	case l.splices(c.args), c.qualifier == nil && c.name == "":
		// What is called, or with what, is not known until the module is compiled.
		l.mentionWords(l.source(c.target))
		return l.opaque(c.span, &ir.MeantToFail{Node: l.at(c.span), Body: l.opaque(c.span, l.callArguments(c)...)})
	case c.qualifier == nil || module != "" && c.name != "":
		return l.named(module, c.name, c.span, c.nameSpan, l.callArguments(c))
	}
	subject := l.expr(c.qualifier)
	switch {
	case c.name == "" && len(l.children(c.target)) > 1:
		return l.opaque(c.span, append(l.exprsOf(subject), l.callArguments(c)...)...)
	case c.bare && c.do == nil:
		return &ir.Select{Node: l.at(c.span), Subject: subject, Key: l.atom(c.name, c.nameSpan)}
	}
	return &ir.Apply{Node: l.at(c.span), Fun: subject, Name: c.name, Args: l.callArguments(c)}
}

// callArguments lowers the arguments of a call, with its block as a last one made of keywords.
func (l *lowerer) callArguments(c *call) []ir.Expr {
	args := l.arguments(c.args...)
	if c.do == nil {
		return args
	}
	s, _ := l.sectionsOf(c)
	keywords := l.lists.put(ir.List{Node: l.at(c.do.Span)})
	outer := l.env
	for _, name := range [...]string{"do", "rescue", "catch", "else", "after"} {
		if part := s.named(name); part.present {
			// The macro may let a binding out, and one that nothing is known of hides nothing false.
			pair := l.exprsOf(l.atom(name, startOf(part.span)), l.block(*part))
			keywords.Elems = append(keywords.Elems, l.tuples.put(ir.Tuple{Node: l.at(part.span), Elems: pair}))
			l.env = outer
		}
	}
	return append(args, keywords)
}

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
