package lower

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// builder lowers a tuple, list, map or binary, which are written alike in expressions and patterns.
type builder struct {
	*lowerer
	matching bool
	siblings siblings
}

func (b *builder) item(n *node) ir.Expr {
	if b.matching {
		return b.subpattern(n)
	}
	return b.sibling(&b.siblings, n)
}

func (b *builder) items(nodes []node) []ir.Expr {
	exprs := b.exprs.many(len(nodes))
	for i := range nodes {
		exprs[i] = b.item(&nodes[i])
	}
	return exprs
}

// unknown stands for a collection whose shape is computed.
func (b *builder) unknown(n *node) ir.Expr {
	if b.matching {
		return b.opaquePattern(n)
	}
	return b.unseen(n)
}

func (b *builder) collection(n *node) ir.Expr {
	items := b.children(n)
	for i := range items {
		if b.splices([]*node{&items[i]}) {
			return b.unknown(n)
		}
	}
	switch n.Kind {
	case grammar.KindTuple:
		return b.tuples.put(ir.Tuple{Node: b.at(n.Span), Elems: b.items(items)})
	case grammar.KindKeywords:
		return b.list(n.Span, nil, items)
	case grammar.KindMap:
		return b.mapOf(n)
	case grammar.KindBitstring:
		return b.binary(n.Span, b.pointers(items))
	}
	if last := len(items) - 1; last >= 0 && items[last].Kind == grammar.KindKeywords {
		return b.list(n.Span, items[:last], b.children(&items[last]))
	}
	return b.list(n.Span, items, nil)
}

func (b *builder) list(span ir.Span, items, pairs []node) ir.Expr {
	list := b.lists.put(ir.List{Node: b.at(span), Elems: b.exprs.many(len(items) + len(pairs))})
	for i := range items {
		if item := &items[i]; i == len(list.Elems)-1 && isBinary(item, "|") {
			head, tail := b.operands(item)
			list.Elems[i], list.Tail = b.item(head), b.item(tail)
		} else {
			list.Elems[i] = b.item(item)
		}
	}
	for i := range pairs {
		pair := b.keyword(&pairs[i])
		list.Elems[len(items)+i] = b.tuples.put(ir.Tuple{Node: b.at(pairs[i].Span), Elems: b.exprsOf(pair.Key, pair.Value)})
	}
	return list
}

func (b *builder) keyword(pair *node) ir.Pair {
	name, span := b.keyOf(pair)
	key, value := b.operands(pair)
	if b.interpolates(key) && !b.matching {
		return ir.Pair{Key: b.interpolated(key, grammar.KindQuotedAtom), Value: b.item(value)}
	}
	return ir.Pair{Key: b.knownAtom(name, span), Value: b.item(value)}
}

func (b *builder) mapOf(n *node) ir.Expr {
	var name, base *node
	var entries []*node
	for _, part := range b.pointers(b.children(n)) {
		switch part.Kind {
		case grammar.KindStruct:
			name = b.child(part, 0)
		case grammar.KindMapContent:
			entries = b.pointers(b.children(part))
		}
	}
	if len(entries) > 0 && isBinary(entries[0], "|") && !b.matching {
		base, entries[0] = b.operands(entries[0])
	}
	computed := func(e *node) bool { return e.Kind != grammar.KindKeywords && !isBinary(e, "=>") }
	if !n.Broken && slices.ContainsFunc(entries, computed) {
		return b.unknown(n)
	}
	m := &ir.Map{Node: b.at(n.Span)}
	module := ""
	if name != nil {
		if module = b.staticModule(name); module != "" {
			m.Struct = b.atom(module, name.Span)
		} else if b.matching {
			m.Struct = b.structPattern(name)
		}
	}
	if base != nil {
		m.Base = b.item(base)
	}
	m.Pairs = b.pairs(entries)
	switch {
	case b.matching:
	case name != nil && module == "":
		return b.valuesOf(m, n.Span)
	default:
		b.addMap(m, module)
	}
	return m
}

func (b *builder) pairs(entries []*node) []ir.Pair {
	var pairs []ir.Pair
	for _, entry := range entries {
		if entry.Kind == grammar.KindKeywords {
			keywords := b.children(entry)
			pairs = slices.Grow(pairs, len(keywords))
			for i := range keywords {
				pairs = append(pairs, b.keyword(&keywords[i]))
			}
		} else if isBinary(entry, "=>") {
			key, value := b.operands(entry)
			pairs = append(pairs, ir.Pair{Key: b.item(key), Value: b.item(value)})
		}
	}
	return pairs
}

func (b *builder) structPattern(name *node) ir.Expr {
	if name.Kind == grammar.KindIdentifier && !b.isName(name, self) || isUnary(name, "^") {
		return b.subpattern(name)
	}
	return b.opaque(name.Span)
}

// valuesOf stands for a struct whose name is computed.
func (b *builder) valuesOf(m *ir.Map, span ir.Span) ir.Expr {
	unknown := b.opaque(span)
	if m.Base != nil {
		unknown.Parts = append(unknown.Parts, m.Base)
	}
	for _, pair := range m.Pairs {
		unknown.Parts = append(unknown.Parts, pair.Key, pair.Value)
	}
	return unknown
}

// addMap lists a map that is built, which is a struct unless module is "".
func (l *lowerer) addMap(m *ir.Map, module string) {
	m.Ordinal = int32(len(l.fn.maps))
	l.fn.maps = append(l.fn.maps, m)
	if module != "" && !slices.Contains(l.fn.structs, module) {
		l.fn.structs = append(l.fn.structs, module)
	}
}
