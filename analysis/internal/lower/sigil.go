package lower

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

var sigilStructs = map[string]string{
	"r": "Elixir.Regex", "R": "Elixir.Regex", "D": "Elixir.Date", "T": "Elixir.Time",
	"N": "Elixir.NaiveDateTime", "U": "Elixir.DateTime",
}

func (l *lowerer) sigilName(n *node) string { return l.source(l.child(n, 0)) }

func (l *lowerer) sigilModifiers(n *node) string {
	if _, last := l.operands(n); last.Kind == grammar.KindSigilModifiers {
		return l.source(last)
	}
	return ""
}

func (l *lowerer) sigil(n *node) ir.Expr {
	name := l.sigilName(n)
	if l.means(kernel, "sigil_"+name, 2) {
		switch name {
		case "s", "S":
			return l.textSigil(n, grammar.KindString)
		case "c", "C":
			return l.textSigil(n, grammar.KindCharlist)
		case "w", "W":
			return l.wordSigil(n)
		case "r", "R", "D", "T", "N", "U":
			return &ir.Opaque{Node: l.at(n.Span), Parts: l.interpolations(n), Struct: sigilStructs[name]}
		}
	}
	// It may be a template, which can call any function that it names.
	l.mention("sigil_" + name)
	l.mentionWords(l.source(n))
	return l.opaque(n.Span, l.interpolations(n)...)
}

func (l *lowerer) textSigil(n *node, as grammar.Kind) ir.Expr {
	switch {
	case l.interpolates(n):
		return l.interpolated(n, as)
	case as == grammar.KindString && l.sigilName(n) == "S" && strings.Contains(l.tree.Source(n), `\`):
		// Whether it keeps the backslash before its delimiter depends on Elixir's version.
		return l.literal(ir.AnyString, "", n.Span)
	}
	return l.text(n, as)
}

func (l *lowerer) wordSigil(n *node) ir.Expr {
	words, ok := l.words(n)
	if !ok {
		return l.opaque(n.Span, l.interpolations(n)...)
	}
	kind := ir.String
	switch l.sigilModifiers(n) {
	case "a":
		kind = ir.Atom
	case "c":
		kind = ir.Charlist
	}
	list := l.lists.put(ir.List{Node: l.at(n.Span), Elems: l.exprs.many(len(words))})
	for i, word := range words {
		list.Elems[i] = l.literal(kind, word.name, word.span)
	}
	return list
}

// words splits a `~w` that has no escape or interpolation.
func (l *lowerer) words(n *node) (words []entry, ok bool) {
	for _, part := range l.children(n) {
		switch part.Kind {
		case grammar.KindSigilName, grammar.KindSigilModifiers:
		case grammar.KindText:
			at := part.Start
			for word := range strings.FieldsSeq(l.source(&part)) {
				at += int32(strings.Index(l.tree.Text[at:], word))
				words = append(words, entry{name: word, span: ir.Span{Start: at, End: at + int32(len(word))}})
				at += int32(len(word))
			}
		default:
			return nil, false
		}
	}
	return words, true
}
