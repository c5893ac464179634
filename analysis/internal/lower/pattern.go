package lower

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// beginPattern starts a pattern, or several that match together. Pass its result to endPattern.
func (l *lowerer) beginPattern() int32 {
	outer := l.patternStart
	l.patternStart = int32(len(l.bindings))
	return outer
}

func (l *lowerer) endPattern(outer int32) { l.patternStart = outer }

func (l *lowerer) pattern(n *node) ir.Expr {
	defer l.endPattern(l.beginPattern())
	return l.subpattern(n)
}

func (l *lowerer) patterns(nodes []*node) []ir.Expr {
	defer l.endPattern(l.beginPattern())
	patterns := l.exprs.many(len(nodes))
	for i, n := range nodes {
		patterns[i] = l.subpattern(n)
	}
	return patterns
}

func (l *lowerer) subpattern(n *node) ir.Expr {
	n = l.unwrap(n)
	if constant := l.constant(n); constant != nil {
		return constant
	}
	switch n.Kind {
	case grammar.KindIdentifier:
		return l.variablePattern(n)
	case grammar.KindTuple, grammar.KindList, grammar.KindKeywords, grammar.KindMap, grammar.KindBitstring:
		b := builder{lowerer: l, matching: true}
		return b.collection(n)
	case grammar.KindSigil:
		if !l.interpolates(n) {
			return l.sigil(n)
		}
	case grammar.KindUnary:
		switch n.Operator() {
		case "^":
			return l.pin(n)
		case "@":
			return l.readAttribute(n)
		}
	case grammar.KindBinary:
		if p := l.operatorPattern(n); p != nil {
			return p
		}
	}
	return l.opaquePattern(n)
}

func (l *lowerer) variablePattern(n *node) ir.Expr {
	name := l.source(n)
	if name == "_" {
		return &ir.Wildcard{Node: l.at(n.Span)}
	}
	if special := l.pseudoVariable(n); special != nil {
		return special
	}
	if i := l.visible[name] - 1; i >= l.patternStart {
		return l.read(l.bindings[i].slot, n.Span)
	}
	return l.bind(name, n.Span)
}

func (l *lowerer) pin(n *node) ir.Expr {
	name := l.unwrap(l.child(n, 0))
	if slot, ok := l.lookup(l.source(name), l.patternStart, int32(len(l.bindings))); ok {
		return l.read(slot, name.Span)
	}
	return l.opaque(n.Span)
}

func (l *lowerer) operatorPattern(n *node) ir.Expr {
	left, right := l.operands(n)
	switch n.Operator() {
	case "=":
		return l.matches.put(ir.Match{Node: l.at(n.Span), Pattern: l.subpattern(left), Value: l.subpattern(right)})
	case `\\`:
		return l.subpattern(left)
	case "<>":
		return &ir.Binary{Node: l.at(n.Span), WholeBytes: true, Segments: []ir.Segment{
			{Kind: ir.SegmentBinary, Plain: true, Value: l.subpattern(left)},
			{Kind: ir.SegmentBinary, Plain: true, Value: l.subpattern(right)},
		}}
	case "++":
		return l.prefixPattern(n, left, right)
	case "..":
		return l.rangePattern(n, left, right)
	case "//":
		if isBinary(left, "..") {
			first, last := l.operands(left)
			return l.rangePattern(n, first, last, right)
		}
	}
	return nil
}

// prefixPattern lowers `[a, b] ++ rest`.
func (l *lowerer) prefixPattern(n, left, right *node) ir.Expr {
	items := l.children(left)
	if left.Kind != grammar.KindList || len(items) == 0 || l.splices(l.pointers(items)) || isBinary(&items[len(items)-1], "|") {
		return nil
	}
	list := l.subpattern(left).(*ir.List)
	list.Tail = l.subpattern(right)
	l.fn.spans[list.ID] = n.Span
	return list
}

func (l *lowerer) rangePattern(n *node, parts ...*node) ir.Expr {
	m := &ir.Map{Node: l.at(n.Span), Struct: l.atom("Elixir.Range", startOf(n.Span))}
	for i, part := range parts {
		key := l.atom([...]string{"first", "last", "step"}[i], startOf(part.Span))
		m.Pairs = append(m.Pairs, ir.Pair{Key: key, Value: l.subpattern(part)})
	}
	return m
}

// opaquePattern lowers a pattern that a macro makes, taking each name in it to be bound.
func (l *lowerer) opaquePattern(n *node) *ir.Opaque {
	p := l.opaque(n.Span)
	l.collectBinds(n, p)
	return p
}

func (l *lowerer) collectBinds(n *node, p *ir.Opaque) {
	children := l.children(n)
	switch n.Kind {
	case grammar.KindIdentifier:
		switch e := l.variablePattern(n).(type) {
		case *ir.Bind:
			p.Binds = append(p.Binds, e)
		case *ir.Var:
			if len(p.Binds) == 0 || e.Slot < p.Binds[0].Slot {
				p.Parts = append(p.Parts, e)
			}
		}
	case grammar.KindUnary:
		if n.Operator() == "^" {
			p.Parts = append(p.Parts, l.pin(n))
		}
		if n.Operator() == "^" || n.Operator() == "@" {
			return
		}
	case grammar.KindBinary:
		if (n.Operator() == "::" || n.Operator() == "when") && len(children) > 0 {
			children = children[:1]
		}
	case grammar.KindCall:
		name := l.localName(n)
		if name == "unquote" || name == "unquote_splicing" || len(children) == 0 {
			return
		}
		l.mention(name)
		children = children[1:]
	}
	for i := range children {
		l.collectBinds(&children[i], p)
	}
}
