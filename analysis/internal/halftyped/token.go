// Package halftyped reads code that does not parse yet. It says what is being typed at a cursor,
// and mends the text so that the real parser can take over.
package halftyped

import (
	"iter"
	"slices"
	"strings"
)

// Kind is the class of a Token.
type Kind uint8

// The kinds of Token.
const (
	None     Kind = iota // before the first token
	Word                 // a variable, a function or a reserved word
	Alias                // one capitalised segment
	Atom                 // :name
	Key                  // name:
	Number               // also a character such as ?a
	Operator             // also `,`, `.`, `%`, `@` and `&`
	Open                 // a bracket, `do`, `fn`, `#{`, or the start of a string or sigil
	Close
	Comment
)

// Token is one token. The text inside a string is not a token, but its interpolations are.
type Token struct {
	Kind       Kind
	Quote      bool // it opens or closes a string or a sigil
	Start, End int
	Text       string
	Closer     string // for Open, the text that closes it
}

var (
	closers   = map[string]string{"(": ")", "[": "]", "{": "}", "<<": ">>", "do": "end", "fn": "end"}
	delimiter = map[byte]string{'(': ")", '[': "]", '{': "}", '<': ">", '"': `"`, '\'': "'", '/': "/", '|': "|"}
	// Longest first, so that `<<<` is not taken for a bracket.
	operators = []string{
		"<<<", ">>>", "<<~", "~>>", "<~>", "|||", "&&&", "===", "!==", "...",
		"<<", ">>", "|>", "||", "&&", "->", "<-", "=>", "==", "!=", "<=", ">=", "=~", "..", "::", "<>", "++", "--", `\\`,
	}
)

// quoted is a string being read. While braces is positive, code inside it is being read.
type quoted struct {
	closer       string
	interpolates bool
	braces       int
}

type lexer struct {
	text   string
	at     int
	quotes []quoted
	tokens []Token

	folding bool
	cursor  int   // while folding, the blocks around this offset keep their tokens
	open    []int // while folding, the indexes of the tokens whose closers may still match
}

// Lex splits any text into tokens, and never fails.
func Lex(text string) []Token {
	l := lexer{text: text, tokens: make([]Token, 0, len(text)/5)}
	return l.all()
}

// lexAround is Lex for a whole file, most of which is far from the cursor. Of a block or a bracket
// that is well nested and not near the cursor it gives only the two ends, and of comments only one that ends the text.
func lexAround(text string, cursor int) []Token {
	l := lexer{text: text, folding: true, cursor: cursor, tokens: make([]Token, 0, len(text)/32)}
	return l.all()
}

// lexLazily is Lex for a text of which only the start may be needed.
func lexLazily(text string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		for l := (lexer{text: text}); l.at < len(text); l.tokens = l.tokens[:0] {
			if l.next(); len(l.tokens) > 0 && !yield(l.tokens[0]) {
				return
			}
		}
	}
}

func (l *lexer) all() []Token {
	for l.at < len(l.text) {
		l.next()
	}
	return l.tokens
}

// next reads on, and adds at most one token.
func (l *lexer) next() {
	if q := l.innermost(); q != nil && q.braces == 0 {
		l.stringPart(q)
	} else {
		l.code()
	}
}

func (l *lexer) innermost() *quoted {
	if len(l.quotes) == 0 {
		return nil
	}
	return &l.quotes[len(l.quotes)-1]
}

func (l *lexer) emit(kind Kind, length int) *Token {
	end := min(l.at+length, len(l.text))
	if l.folding && kind == Open {
		l.open = append(l.open, len(l.tokens))
	} else if l.folding && kind == Close {
		l.fold(l.text[l.at:end])
	}
	// It is filled in where it lies, which spares a copy for each token of the file.
	l.tokens = slices.Grow(l.tokens, 1)[:len(l.tokens)+1]
	t := &l.tokens[len(l.tokens)-1]
	t.Kind, t.Quote, t.Start, t.End, t.Text, t.Closer = kind, false, l.at, end, l.text[l.at:end], ""
	l.at = end
	return t
}

// nearCursor is how many bytes before the cursor a block may end and keep its tokens.
const nearCursor = 200

// fold drops the tokens inside the block that a closer is about to end.
func (l *lexer) fold(closer string) {
	last := len(l.open) - 1
	if last < 0 || l.tokens[l.open[last]].Closer != closer {
		l.open = l.open[:0]
		return
	}
	if opener := &l.tokens[l.open[last]]; l.cursor < opener.Start || l.cursor > l.at+nearCursor {
		l.tokens = l.tokens[:l.open[last]+1]
	}
	l.open = l.open[:last]
}

func (l *lexer) stringPart(q *quoted) {
	for text, quote := l.text, q.closer[0]; l.at < len(text); {
		at := l.at
		for at < len(text)-1 && text[at] != quote && text[at] != '\\' && text[at] != '#' {
			at++
		}
		l.at = at
		switch rest := l.text[l.at:]; {
		case rest[0] == '\\':
			l.at += 2
		case rest[0] == '#' && q.interpolates && strings.HasPrefix(rest, "#{"):
			l.emit(Open, 2).Closer = "}"
			q.braces = 1
			return
		case rest[0] == q.closer[0] && strings.HasPrefix(rest, q.closer) && (len(q.closer) == 1 || StartsLine(l.text, l.at)):
			l.emit(Close, len(q.closer)).Quote = true
			l.quotes = l.quotes[:len(l.quotes)-1]
			return
		default:
			l.at++
		}
	}
}

func (l *lexer) code() {
	rest := l.text[l.at:]
	switch c := rest[0]; {
	case c <= ' ':
		blanks := 1
		for blanks < len(rest) && rest[blanks] <= ' ' {
			blanks++
		}
		l.at += blanks
	case c == '#':
		if length := LineEnd(rest, 0); l.folding && length < len(rest) {
			l.at += length
		} else {
			l.emit(Comment, length)
		}
	case c == '"' || c == '\'':
		l.openQuote(0, true)
	case c == '~' && l.sigil(rest):
	case c == '?':
		if strings.HasPrefix(rest, `?\`) {
			l.emit(Number, 3)
		} else {
			l.emit(Number, 2)
		}
	case c >= '0' && c <= '9':
		l.emit(Number, wordLength(rest))
	case isWordByte(c):
		l.word(rest)
	case c == ':' && wordLength(rest[1:]) > 0:
		l.emit(Atom, 1+wordLength(rest[1:]))
	case strings.HasPrefix(rest, ":<<>>"):
		l.emit(Atom, len(":<<>>"))
	default:
		l.punctuation(rest)
	}
}

func (l *lexer) sigil(rest string) bool {
	name := wordLength(rest[1:])
	if name == 0 || 1+name >= len(rest) || delimiter[rest[1+name]] == "" {
		return false
	}
	l.openQuote(1+name, rest[1] >= 'a')
	return true
}

func (l *lexer) openQuote(prefix int, interpolates bool) {
	rest := l.text[l.at+prefix:]
	closer := delimiter[rest[0]]
	if strings.HasPrefix(rest, `"""`) || strings.HasPrefix(rest, "'''") {
		closer = rest[:3]
	}
	token := l.emit(Open, prefix+len(closer))
	token.Closer, token.Quote = closer, true
	l.quotes = append(l.quotes, quoted{closer: closer, interpolates: interpolates})
}

func (l *lexer) word(rest string) {
	n := wordLength(rest)
	word, after := rest[:n], rest[n:]
	afterDot := l.at > 0 && l.text[l.at-1] == '.'
	switch {
	case strings.HasPrefix(after, ":") && !strings.HasPrefix(after, "::"):
		l.emit(Key, n+1)
	case word[0] >= 'A' && word[0] <= 'Z':
		l.emit(Alias, n)
	case (word == "do" || word == "fn") && !afterDot:
		l.emit(Open, n).Closer = "end"
	case word == "end" && !afterDot:
		l.emit(Close, n)
	default:
		l.emit(Word, n)
	}
}

func (l *lexer) punctuation(rest string) {
	text := rest[:1]
	if len(rest) > 1 && rest[1] != ' ' && !isWordByte(rest[1]) {
		for _, operator := range operators {
			if operator[0] == rest[0] && strings.HasPrefix(rest, operator) {
				text = operator
				break
			}
		}
	}
	switch text {
	case "(", "[", "{", "<<":
		l.emit(Open, len(text)).Closer = closers[text]
	case ")", "]", "}", ">>":
		l.emit(Close, len(text))
	default:
		l.emit(Operator, len(text))
	}
	if q := l.innermost(); q != nil && text == "{" {
		q.braces++
	} else if q != nil && text == "}" {
		q.braces--
	}
}

func isWordByte(c byte) bool {
	return c == '_' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c >= 0x80
}

// wordLength returns the length of the name that text starts with.
func wordLength(text string) int {
	n := 0
	for n < len(text) && isWordByte(text[n]) {
		n++
	}
	if n > 0 && n < len(text) && (text[n] == '?' || text[n] == '!' && !strings.HasPrefix(text[n:], "!=")) {
		n++
	}
	return n
}
