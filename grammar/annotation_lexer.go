package grammar

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type typeTokenKind uint8

const (
	typeTokenEnd     typeTokenKind = iota
	typeTokenFault                 // text says what is wrong
	typeTokenSymbol                // punctuation, or one of `and`, `or`, `not` and `when`
	typeTokenName                  // starts in lower case
	typeTokenAlias                 // one segment of a module's name
	typeTokenAtom                  // :text
	typeTokenKey                   // text:
	typeTokenString                // text is unescaped
	typeTokenInteger               // value
)

type typeToken struct {
	kind  typeTokenKind
	span  Span
	text  string
	value int64
}

// Longer symbols come before their prefixes in both lists.
var (
	typeSymbols = []string{
		"...", "..", "->", "=>", "::", "<<", "(", ")", "{", "}", "[", "]", "%", ",", ".", "=", "|",
	}
	operatorAtoms = []string{
		"..//", "<<>>", "%{}", "...", "===", "!==", "&&&", "|||", "<<<", ">>>", "<<~", "~>>", "<~>", "<|>",
		"+++", "---", "^^^", "~~~", "{}", "==", "!=", "=~", "<=", ">=", "&&", "||", "|>", "<>", "++", "--",
		"**", "..", "->", "<-", "<~", "~>", "::", `\\`, "+", "-", "*", "/", "<", ">", "=", "!", "^", "&",
		"|", "@", ".", "%",
	}
	simpleEscapes = map[byte]byte{
		'0': 0, 'a': '\a', 'b': '\b', 'd': 0x7f, 'e': 0x1b, 'f': '\f', 'n': '\n', 'r': '\r', 's': ' ',
		't': '\t', 'v': '\v',
	}
)

// typeLexer reads the tokens of text from pos on.
type typeLexer struct {
	text      string
	pos       int
	inComment bool // each line starts with a `#` that is not part of the type
}

func (l *typeLexer) next() typeToken {
	l.skipBlanks()
	start := l.pos
	token := l.scan()
	token.span = Span{int32(start), int32(l.pos)}
	return token
}

func (l *typeLexer) rest() string { return l.text[l.pos:] }

func (l *typeLexer) skipBlanks() {
	for l.pos < len(l.text) {
		switch l.text[l.pos] {
		case ' ', '\t', '\r':
			l.pos++
		case '\n':
			l.pos++
			l.skipLinePrefix()
		case '#':
			line, _, _ := strings.Cut(l.rest(), "\n")
			l.pos += len(line)
		default:
			return
		}
	}
}

// skipLinePrefix passes the `$`, `# $` or `#` that a line of an annotation may start with.
func (l *typeLexer) skipLinePrefix() {
	line := strings.TrimLeft(l.rest(), " \t")
	if after, ok := strings.CutPrefix(line, "#"); ok {
		if after = strings.TrimLeft(after, " \t"); l.inComment || strings.HasPrefix(after, "$") {
			line = after
		}
	}
	l.pos = len(l.text) - len(strings.TrimPrefix(line, "$"))
}

func (l *typeLexer) scan() typeToken {
	rest := l.rest()
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
		return typeToken{kind: typeTokenEnd}
	case startsTypeWord(first):
		return l.scanWord(first)
	case startsWithDigit(strings.TrimPrefix(rest, "-")):
		return l.scanInteger()
	case first == '"':
		token := l.scanQuoted(typeTokenString)
		if token.kind == typeTokenString && l.skipKeyColon() {
			token.kind = typeTokenKey
		}
		return token
	case first == '\'':
		l.pos++
		return typeFault("a charlist is not a type; write `charlist()`, or a string in double quotes")
	case first == ':':
		if token, ok := l.scanAtom(); ok {
			return token
		}
	}
	if operator := firstPrefix(rest, operatorAtoms); operator != "" && strings.HasPrefix(rest[len(operator):], ": ") {
		l.pos += len(operator) + 1
		return typeToken{kind: typeTokenKey, text: operator}
	}
	if symbol := firstPrefix(rest, typeSymbols); symbol != "" {
		l.pos += len(symbol)
		return typeToken{kind: typeTokenSymbol, text: symbol}
	}
	l.pos += size
	return typeFault("unexpected character %q in a type", first)
}

func (l *typeLexer) scanWord(first rune) typeToken {
	word := l.takeWord()
	switch {
	case l.skipKeyColon():
		return typeToken{kind: typeTokenKey, text: word}
	case word == "and" || word == "or" || word == "not" || word == "when":
		return typeToken{kind: typeTokenSymbol, text: word}
	case unicode.IsUpper(first) || word == "__MODULE__":
		return typeToken{kind: typeTokenAlias, text: word}
	}
	return typeToken{kind: typeTokenName, text: word}
}

func (l *typeLexer) takeWord() string {
	start := l.pos
	l.pos = len(l.text) - len(strings.TrimLeftFunc(l.rest(), continuesTypeWord))
	if strings.HasPrefix(l.rest(), "?") || strings.HasPrefix(l.rest(), "!") {
		l.pos++
	}
	return l.text[start:l.pos]
}

func (l *typeLexer) skipKeyColon() bool {
	if !strings.HasPrefix(l.rest(), ":") || strings.HasPrefix(l.rest(), "::") {
		return false
	}
	l.pos++
	return true
}

func (l *typeLexer) scanAtom() (typeToken, bool) {
	after := l.rest()[1:]
	first, _ := utf8.DecodeRuneInString(after)
	switch operator := firstPrefix(after, operatorAtoms); {
	case first == '"' || first == '\'':
		l.pos++
		return l.scanQuoted(typeTokenAtom), true
	case startsTypeWord(first):
		l.pos++
		return typeToken{kind: typeTokenAtom, text: l.takeWord()}, true
	case operator != "":
		l.pos += 1 + len(operator)
		return typeToken{kind: typeTokenAtom, text: operator}, true
	}
	return typeToken{}, false
}

func (l *typeLexer) scanInteger() typeToken {
	start := l.pos
	l.pos++
	l.takeWord()
	if after, ok := strings.CutPrefix(l.rest(), "."); ok && startsWithDigit(after) {
		l.pos++
		l.takeWord()
		return typeFault("a single float is not a type; write `float()`")
	}
	written := l.text[start:l.pos]
	digits, base := written, 0
	if !strings.ContainsAny(written, "xob") {
		// Go would read a leading zero as octal.
		digits, base = strings.ReplaceAll(written, "_", ""), 10
	}
	value, err := strconv.ParseInt(digits, base, 64)
	if err != nil {
		return typeFault("`%s` is not an integer that fits in 64 bits; write `integer()` for larger ones", written)
	}
	return typeToken{kind: typeTokenInteger, value: value}
}

func (l *typeLexer) scanQuoted(kind typeTokenKind) typeToken {
	quote := l.text[l.pos]
	l.pos++
	var content strings.Builder
	for l.pos < len(l.text) && l.text[l.pos] != '\n' {
		c := l.text[l.pos]
		l.pos++
		switch {
		case c == quote:
			return typeToken{kind: kind, text: content.String()}
		case c == '#' && strings.HasPrefix(l.rest(), "{"):
			l.pos++
			return typeFault("a type cannot interpolate; write `binary()` or `atom()`")
		case c != '\\':
			content.WriteByte(c)
		case !l.scanEscape(&content):
			return typeFault("this text has a bad escape sequence")
		}
	}
	return typeFault("this text has no closing quote")
}

// scanEscape reads what follows a backslash.
func (l *typeLexer) scanEscape(content *strings.Builder) bool {
	if l.pos == len(l.text) || l.text[l.pos] == '\n' {
		return false
	}
	c := l.text[l.pos]
	l.pos++
	switch {
	case c == 'x':
		code, ok := l.takeHex(2)
		content.WriteByte(byte(code))
		return ok
	case c == 'u' && strings.HasPrefix(l.rest(), "{"):
		l.pos++
		code, ok := l.takeHex(strings.IndexByte(l.rest(), '}'))
		if ok {
			l.pos++
		}
		content.WriteRune(code)
		return ok
	case c == 'u':
		code, ok := l.takeHex(4)
		content.WriteRune(code)
		return ok
	}
	if escaped, ok := simpleEscapes[c]; ok {
		c = escaped
	}
	content.WriteByte(c)
	return true
}

func (l *typeLexer) takeHex(digits int) (rune, bool) {
	if digits < 1 || digits > len(l.rest()) {
		return 0, false
	}
	code, err := strconv.ParseUint(l.rest()[:digits], 16, 24)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return 0, false
	}
	l.pos += digits
	return rune(code), true
}

func typeFault(format string, args ...any) typeToken {
	return typeToken{kind: typeTokenFault, text: fmt.Sprintf(format, args...)}
}

func firstPrefix(text string, prefixes []string) string {
	for _, prefix := range prefixes {
		if text != "" && text[0] == prefix[0] && strings.HasPrefix(text, prefix) {
			return prefix
		}
	}
	return ""
}

func startsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }

func startsTypeWord(r rune) bool { return r == '_' || unicode.IsLetter(r) }

func continuesTypeWord(r rune) bool {
	return startsTypeWord(r) || r == '@' || unicode.IsDigit(r) || unicode.IsMark(r)
}
