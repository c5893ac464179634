package lower

import (
	"iter"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

func (l *lowerer) children(n *node) []node { return l.tree.Children(n) }

// source returns the text of n. In a file that is being edited it is a copy, since a name may
// outlive its version of the file in a cache, and would keep all of that text alive.
func (l *lowerer) source(n *node) string {
	if l.reuse != nil {
		return strings.Clone(l.tree.Source(n))
	}
	return l.tree.Source(n)
}

// child returns the ith child of n. One that a syntax error took away is an error node.
func (l *lowerer) child(n *node, i int) *node {
	if children := l.children(n); i < len(children) {
		return &children[i]
	}
	return &node{Kind: grammar.KindError, Broken: true, Span: endOf(n.Span)}
}

// operands returns the two sides of a Binary, a Dot, a Pair or an Access.
func (l *lowerer) operands(n *node) (left, right *node) {
	return l.child(n, 0), l.child(n, max(1, len(l.children(n))-1))
}

func (l *lowerer) pointers(nodes []node) []*node {
	pointers := l.nodes.many(len(nodes))
	for i := range nodes {
		pointers[i] = &nodes[i]
	}
	return pointers
}

// unwrap removes the brackets around one expression.
func (l *lowerer) unwrap(n *node) *node {
	for n.Kind == grammar.KindBlock {
		children := l.children(n)
		if len(children) != 1 || children[0].Kind == grammar.KindClause {
			break
		}
		n = &children[0]
	}
	return n
}

func isBinary(n *node, operator string) bool {
	return n.Kind == grammar.KindBinary && n.Operator() == operator
}

func isUnary(n *node, operator string) bool {
	return n.Kind == grammar.KindUnary && n.Operator() == operator
}

func (l *lowerer) isName(n *node, name string) bool {
	return n.Kind == grammar.KindIdentifier && l.tree.Source(n) == name
}

// localName returns the name of an unqualified call, or "".
func (l *lowerer) localName(n *node) string {
	if n.Kind == grammar.KindCall {
		if target := l.child(n, 0); target.Kind == grammar.KindIdentifier {
			return l.source(target)
		}
	}
	return ""
}

func startOf(span ir.Span) ir.Span { return ir.Span{Start: span.Start, End: span.Start} }
func endOf(span ir.Span) ir.Span   { return ir.Span{Start: span.End, End: span.End} }
func join(a, b ir.Span) ir.Span {
	return ir.Span{Start: min(a.Start, b.Start), End: max(a.End, b.End)}
}

// call is a call as written, with what is piped into it as its first argument.
type call struct {
	node      *node
	span      ir.Span
	target    *node
	qualifier *node // what is left of the dot
	name      string
	nameSpan  ir.Span
	args      []*node
	do        *node
	bare      bool // it has no argument list
}

func (c *call) arity() int {
	if c.do != nil {
		return len(c.args) + 1
	}
	return len(c.args)
}

// readCall takes apart a Call, or a name that stands for one. piped may be nil.
func (l *lowerer) readCall(n, piped *node) call {
	c := call{node: n, span: n.Span, target: n, bare: true}
	var written []node
	if n.Kind == grammar.KindCall {
		c.target = l.child(n, 0)
		children := l.children(n)
		for i := 1; i < len(children); i++ {
			switch children[i].Kind {
			case grammar.KindArguments:
				written, c.bare = l.children(&children[i]), false
			case grammar.KindDo:
				c.do = &children[i]
			}
		}
	}
	if piped == nil {
		c.args = l.pointers(written)
	} else {
		c.args = append(l.nodes.many(len(written) + 1)[:0], piped)
		for i := range written {
			c.args = append(c.args, &written[i])
		}
		c.span, c.bare = join(piped.Span, n.Span), false
	}
	switch c.target.Kind {
	case grammar.KindIdentifier:
		c.name, c.nameSpan = l.source(c.target), c.target.Span
	case grammar.KindDot:
		var name *node
		c.qualifier, name = l.operands(c.target)
		c.nameSpan = name.Span
		switch name.Kind {
		case grammar.KindIdentifier, grammar.KindOperatorName:
			c.name = l.source(name)
		case grammar.KindString, grammar.KindCharlist:
			c.name = l.quotedText(name)
		}
	}
	return c
}

// keywordsOf returns the Pairs of `a: 1` or `[a: 1]`.
func (l *lowerer) keywordsOf(n *node) []node {
	if n.Kind == grammar.KindList {
		items := l.children(n)
		if len(items) != 1 {
			return nil
		}
		n = &items[0]
	}
	if n.Kind != grammar.KindKeywords {
		return nil
	}
	return l.children(n)
}

// keyOf returns the name of a Pair's key and its place, without the colon. The name is "" if it is computed.
func (l *lowerer) keyOf(pair *node) (string, ir.Span) {
	key := l.child(pair, 0)
	written := l.source(key)
	written = written[:max(0, strings.LastIndexByte(written, ':'))]
	span := ir.Span{Start: key.Start, End: key.Start + int32(len(written))}
	if key.Kind != grammar.KindKeyword {
		written = l.quotedText(key)
	}
	return written, span
}

func (l *lowerer) valueOf(pair *node) *node {
	_, value := l.operands(pair)
	return value
}

// options yields the keywords that end a call.
func (l *lowerer) options(c *call) iter.Seq2[string, *node] {
	return func(yield func(string, *node) bool) {
		if len(c.args) == 0 {
			return
		}
		pairs := l.keywordsOf(c.args[len(c.args)-1])
		for i := range pairs {
			if name, _ := l.keyOf(&pairs[i]); !yield(name, l.valueOf(&pairs[i])) {
				return
			}
		}
	}
}

// option returns the value of one of the keywords that end a call, or nil.
func (l *lowerer) option(c *call, name string) *node {
	for key, value := range l.options(c) {
		if key == name {
			return value
		}
	}
	return nil
}

// section is the expressions or clauses after `do`, `else` and so on.
type section struct {
	nodes   []node
	span    ir.Span
	present bool
}

// sections is the block of a call, written with `do` and `end` or as keywords.
type sections struct{ do, orElse, rescue, catch, after section }

func (s *sections) named(name string) *section {
	switch name {
	case "do":
		return &s.do
	case "else":
		return &s.orElse
	case "rescue":
		return &s.rescue
	case "catch":
		return &s.catch
	case "after":
		return &s.after
	}
	return nil
}

var sectionNames = map[grammar.Kind]string{
	grammar.KindElse: "else", grammar.KindRescue: "rescue", grammar.KindCatch: "catch", grammar.KindAfter: "after",
}

// sectionsOf returns the block of a call, and the arguments before the keywords that hold it.
func (l *lowerer) sectionsOf(c *call) (s sections, args []*node) {
	if c.do != nil {
		children := l.children(c.do)
		end := c.do.End
		for n := len(children); n > 0 && children[n-1].Kind >= grammar.KindAfter && children[n-1].Kind <= grammar.KindElse; n-- {
			last := &children[n-1]
			*s.named(sectionNames[last.Kind]) = section{l.children(last), ir.Span{Start: last.Start, End: end}, true}
			children, end = children[:n-1], last.Start
		}
		s.do = section{children, ir.Span{Start: c.do.Start, End: end}, true}
		return s, c.args
	}
	if len(c.args) == 0 {
		return s, nil
	}
	pairs := l.keywordsOf(c.args[len(c.args)-1])
	args = c.args
	for i := range pairs {
		name, _ := l.keyOf(&pairs[i])
		if part, both := s.named(name), l.children(&pairs[i]); part != nil && len(both) > 1 {
			value := both[len(both)-1:]
			*part = section{value, value[0].Span, true}
			if value[0].Kind == grammar.KindBlock {
				part.nodes = l.children(&value[0])
			}
			args = c.args[:len(c.args)-1]
		}
	}
	return s, args
}

// splitGuards takes `x when a when b` apart.
func (l *lowerer) splitGuards(n *node) (*node, []*node) {
	if n = l.unwrap(n); !isBinary(n, "when") {
		return n, nil
	}
	head, rest := l.operands(n)
	head, guards := l.splitGuards(head)
	last, more := l.splitGuards(rest)
	return head, append(append(guards, last), more...)
}

// splices reports whether an `unquote_splicing` hides how many nodes there are.
func (l *lowerer) splices(nodes []*node) bool {
	for _, n := range nodes {
		if isBinary(n, "|") {
			n = l.child(n, 0)
		}
		if l.localName(n) == "unquote_splicing" {
			return true
		}
	}
	return false
}

// walk visits n and, where visit returns true, what is under it.
func (l *lowerer) walk(n *node, visit func(*node) bool) {
	if visit(n) {
		children := l.children(n)
		for i := range children {
			l.walk(&children[i], visit)
		}
	}
}
