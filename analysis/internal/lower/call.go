package lower

import "github.com/rowls/rowls/analysis/internal/ir"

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
