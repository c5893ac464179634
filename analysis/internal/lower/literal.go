package lower

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// maxStringLiteral is the length past which the text of a string is not kept.
const maxStringLiteral = 200

func (l *lowerer) literal(kind ir.LiteralKind, text string, span ir.Span) *ir.Literal {
	return l.literals.put(ir.Literal{Node: l.at(span), Kind: kind, Text: text})
}

func (l *lowerer) atom(text string, span ir.Span) *ir.Literal { return l.literal(ir.Atom, text, span) }

// knownAtom is atom, where "" is an atom that we cannot name.
func (l *lowerer) knownAtom(text string, span ir.Span) *ir.Literal {
	if text == "" {
		return l.literal(ir.AnyAtom, "", span)
	}
	return l.atom(text, span)
}

// constant lowers what is written the same in an expression and in a pattern, or returns nil.
func (l *lowerer) constant(n *node) ir.Expr {
	switch n.Kind {
	case grammar.KindAtom:
		return l.atom(l.atomOf(n), n.Span)
	case grammar.KindBoolean, grammar.KindNil:
		return l.atom(l.source(n), n.Span)
	case grammar.KindAlias, grammar.KindDot:
		return l.knownAtom(l.moduleOf(n), n.Span)
	case grammar.KindInteger, grammar.KindChar, grammar.KindFloat:
		return l.number(n, n)
	case grammar.KindUnary:
		if sign, operand := n.Operator(), l.child(n, 0); (sign == "-" || sign == "+") && isNumber(operand) {
			return l.number(n, operand)
		}
	case grammar.KindString, grammar.KindCharlist, grammar.KindQuotedAtom:
		if !l.interpolates(n) {
			return l.text(n, n.Kind)
		}
	}
	return nil
}

func isNumber(n *node) bool {
	return n.Kind == grammar.KindInteger || n.Kind == grammar.KindChar || n.Kind == grammar.KindFloat
}

func (l *lowerer) number(signed, digits *node) ir.Expr {
	if digits.Kind == grammar.KindFloat {
		return l.literal(ir.Float, "", signed.Span)
	}
	value, ok := l.integerOf(signed)
	if !ok {
		return l.literal(ir.AnyInteger, "", signed.Span)
	}
	return l.literals.put(ir.Literal{Node: l.at(signed.Span), Kind: ir.Integer, Int: value})
}

// integerOf returns the value of an integer literal. n may be nil.
func (l *lowerer) integerOf(n *node) (int64, bool) {
	switch {
	case n == nil:
	case isUnary(n, "-"):
		value, ok := l.integerOf(l.child(n, 0))
		return -value, ok
	case isUnary(n, "+"):
		return l.integerOf(l.child(n, 0))
	case n.Kind == grammar.KindChar:
		written := l.source(n)[1:]
		if len(written) > 1 && written[0] == '\\' {
			if c, special := escapes[written[1]]; special {
				return int64(c), true
			}
			written = written[1:]
		}
		c, _ := utf8.DecodeRuneInString(written)
		return int64(c), true
	case n.Kind == grammar.KindInteger:
		written, base := strings.ReplaceAll(l.source(n), "_", ""), 10
		if len(written) > 2 && written[1] > '9' {
			base = 0
		}
		value, err := strconv.ParseInt(written, base, 64)
		return value, err == nil
	}
	return 0, false
}

// text lowers a quoted literal or sigil with no interpolation, as a String, Charlist or QuotedAtom.
func (l *lowerer) text(n *node, as grammar.Kind) ir.Expr {
	switch {
	case as == grammar.KindQuotedAtom:
		return l.atom(l.atomOf(n), n.Span)
	case as == grammar.KindCharlist:
		return l.literal(ir.Charlist, "", n.Span)
	case n.End-n.Start > maxStringLiteral || l.isHeredoc(n):
		return l.literal(ir.AnyString, "", n.Span)
	}
	text := l.quotedText(n)
	if strings.Contains(text, "\r\n") && strings.Contains(l.tree.Source(n), "\r\n") {
		return l.literal(ir.AnyString, "", n.Span) // it depends on how the file was saved
	}
	return l.literal(ir.String, text, n.Span)
}

func (l *lowerer) isHeredoc(n *node) bool {
	written := l.source(n)
	if n.Kind == grammar.KindSigil {
		written = written[min(len(written), 1+len(l.sigilName(n))):]
	}
	return strings.HasPrefix(written, `"""`) || strings.HasPrefix(written, `'''`)
}

func (l *lowerer) interpolates(n *node) bool {
	for _, part := range l.children(n) {
		if part.Kind == grammar.KindInterpolation || part.Broken {
			return true
		}
	}
	return false
}

// interpolations lowers the `#{…}` of a quoted literal.
func (l *lowerer) interpolations(n *node) []ir.Expr {
	var values []ir.Expr
	s, parts := l.beginSiblings(), l.children(n)
	for i := range parts {
		if parts[i].Kind == grammar.KindInterpolation {
			values = append(values, l.sibling(&s, &parts[i]))
		}
	}
	l.endSiblings(&s)
	return values
}

// interpolated lowers a quoted literal or sigil with interpolation, as a String, Charlist or QuotedAtom.
func (l *lowerer) interpolated(n *node, as grammar.Kind) ir.Expr {
	values := l.interpolations(n)
	binary := &ir.Binary{Node: l.at(n.Span), WholeBytes: true, Segments: make([]ir.Segment, len(values))}
	for i, value := range values {
		binary.Segments[i] = ir.Segment{Kind: ir.SegmentInterpolated, Value: value}
	}
	switch as {
	case grammar.KindCharlist:
		return l.sequence(n.Span, binary, l.literal(ir.Charlist, "", n.Span))
	case grammar.KindQuotedAtom:
		return l.sequence(n.Span, binary, l.literal(ir.AnyAtom, "", n.Span))
	}
	return binary
}

// quotedText returns the unescaped text of a quoted literal, or "" if it has interpolation.
func (l *lowerer) quotedText(n *node) string {
	if l.interpolates(n) {
		return ""
	}
	return l.unescaped(n)
}

// unescaped returns the text of a quoted literal, with any interpolation as written.
func (l *lowerer) unescaped(n *node) string {
	parts := l.children(n)
	if len(parts) == 1 && parts[0].Kind == grammar.KindText {
		return l.source(&parts[0])
	}
	raw := n.Kind == grammar.KindSigil && l.sigilName(n) < "a"
	var text strings.Builder
	text.Grow(int(n.End - n.Start))
	for i := range parts {
		switch written := l.source(&parts[i]); {
		case parts[i].Kind == grammar.KindEscape && !raw:
			writeEscape(&text, written)
		case parts[i].Kind != grammar.KindSigilName && parts[i].Kind != grammar.KindSigilModifiers:
			text.WriteString(written)
		}
	}
	return text.String()
}

var escapes = map[byte]byte{
	'0': 0, 'a': 7, 'b': 8, 'd': 0x7f, 'e': 0x1b, 'f': '\f', 'n': '\n', 'r': '\r', 's': ' ', 't': '\t', 'v': '\v',
}

func writeEscape(text *strings.Builder, escape string) {
	if len(escape) < 2 || escape[1] == '\n' || escape[1] == '\r' {
		return
	}
	if c, special := escapes[escape[1]]; special {
		text.WriteByte(c)
		return
	}
	code, err := strconv.ParseUint(strings.Trim(escape[2:], "{}"), 16, 31)
	switch {
	case err != nil:
		text.WriteString(escape[1:])
	case escape[1] == 'x' && escape[2] != '{':
		text.WriteByte(byte(code))
	default:
		text.WriteRune(rune(code))
	}
}

// docOr returns the text of a `@doc`, if n is a string that says something.
func (l *lowerer) docOr(n *node, otherwise ir.Doc) ir.Doc {
	if n.Kind != grammar.KindString && n.Kind != grammar.KindSigil {
		return otherwise
	}
	doc := ir.Doc{Written: l.unescaped(n)}
	if doc.IsEmpty() {
		return otherwise
	}
	if written := l.source(n); l.isHeredoc(n) {
		doc.Closing = written[strings.LastIndexByte(written, '\n')+1:]
	}
	return doc
}
