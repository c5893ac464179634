package lower

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// static looks through brackets and attributes for the expression that n stands for.
func (l *lowerer) static(n *node) *node {
	for n = l.unwrap(n); isUnary(n, "@"); {
		a := l.attributeAt(l.source(l.child(n, 0)), n.Start)
		if a == nil {
			break
		}
		n = l.unwrap(a.value)
	}
	return n
}

// entry is `:name` or `name: value` in a list.
type entry struct {
	name  string
	span  ir.Span
	value *node // nil for a lone atom
}

// staticEntries reads as much as it can of a list of atoms and keywords that is known at compile time.
func (l *lowerer) staticEntries(n *node) (entries []entry, complete bool) {
	// Attributes can double a list at each step.
	const maxParts = 256
	complete = true
	todo := []*node{n}
	for parts := 0; len(todo) > 0; parts++ {
		if parts == maxParts {
			return entries, false
		}
		n, todo = l.static(todo[len(todo)-1]), todo[:len(todo)-1]
		complete = complete && !n.Broken
		switch {
		case isBinary(n, "++"):
			left, right := l.operands(n)
			todo = append(todo, right, left)
		case n.Kind == grammar.KindKeywords:
			for _, pair := range l.pointers(l.children(n)) {
				name, span := l.keyOf(pair)
				entries = append(entries, entry{name, span, l.valueOf(pair)})
			}
		case n.Kind == grammar.KindList:
			for _, item := range l.pointers(l.children(n)) {
				if isBinary(item, "|") {
					var tail *node
					item, tail = l.operands(item)
					todo = append(todo, tail)
				}
				if item.Kind == grammar.KindKeywords {
					todo = append(todo, item)
				} else {
					entries = append(entries, l.entryOf(l.static(item)))
				}
			}
		case n.Kind == grammar.KindSigil && strings.EqualFold(l.sigilName(n), "w") && l.sigilModifiers(n) == "a":
			words, ok := l.words(n)
			entries, complete = append(entries, words...), complete && ok
		default:
			complete = false
		}
	}
	named := entries[:0]
	for _, e := range entries {
		if e.name != "" {
			named = append(named, e)
		}
	}
	return named, complete && len(named) == len(entries)
}

func (l *lowerer) entryOf(n *node) entry {
	if items := l.children(n); n.Kind == grammar.KindTuple && len(items) == 2 {
		return entry{l.atomOf(&items[0]), items[0].Span, &items[1]}
	}
	return entry{name: l.atomOf(n), span: n.Span}
}

// atomOf returns the text of `:name`, or "".
func (l *lowerer) atomOf(n *node) string {
	switch n.Kind {
	case grammar.KindAtom:
		return l.source(n)[1:]
	case grammar.KindQuotedAtom:
		return l.quotedText(n)
	}
	return ""
}

// isWritten reports whether n, which may be nil, stands for exactly this text.
func (l *lowerer) isWritten(n *node, text string) bool {
	return n != nil && l.tree.Source(l.static(n)) == text
}

// itemsOf returns the items of a list, or else n alone.
func (l *lowerer) itemsOf(n *node) []*node {
	if n = l.static(n); n.Kind == grammar.KindList {
		return l.pointers(l.children(n))
	}
	return []*node{n}
}
