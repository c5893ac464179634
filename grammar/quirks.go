package grammar

import (
	"slices"
	"strings"
)

// The grammar misreads a few correct forms, some of them in silence. For each, one byte of the text
// that tree-sitter is given is replaced by a stand-in.

// standIn is such a byte.
type standIn struct {
	at int
	by byte
}

const (
	// maskedBackslash ends `~S(\\)`, where the second backslash would escape the bracket.
	maskedBackslash = '_'
	// maskedInitial starts a line such as `invalid ->`, which would be joined to the last as `in valid`.
	maskedInitial = 'z'
	// maskedBreak ends a line that would be joined to the head of the next clause.
	maskedBreak = ';'
)

// wouldJoin reports whether a token ends an expression, and would take what starts the next line
// as its index, its arguments or a sigil's modifiers.
func wouldJoin(text, token string, at int) bool {
	next := text[at:]
	isKeyword := func(word string) bool { return word == "not" || isReserved(word) }
	switch {
	case text[at-1] != '\n':
		return token == ")" && startsLine(text, at)
	case token == "" || token == "~":
		return false
	case next[0] != '[' && next[0] != '(':
		return token[0] == '~' && isWordByte(next[0]) && !isKeyword(next[:wordEnd(next, 0)])
	case isWordByte(token[0]):
		return token == "end" || !isKeyword(token)
	}
	return strings.IndexByte(`)]}"'~?`, token[0]) >= 0
}

// startsLikeOperator reports whether a name starts with a word that can continue an expression.
func startsLikeOperator(name string) bool {
	var operator string
	switch name[0] {
	case 'i':
		operator = "in"
	case 'o':
		operator = "or"
	case 'a':
		operator = "and"
	case 'w':
		operator = "when"
	default:
		return false
	}
	return len(name) > len(operator) && strings.HasPrefix(name, operator)
}

// Tree-sitter often reads `first..-1` as the call `first((..) - 1)`. So it is given `first..!1`,
// where the operator binds alike and cannot be binary, and the sign is put back in the tree.
const maskedSign = '!'

// signAfterRange returns the offset of the sign in the `..-` or `..+` at i, or 0.
func signAfterRange(text string, i int) int {
	if !strings.HasPrefix(text[i:], "..") || i == 0 || text[i-1] == '.' || text[i-1] == ':' {
		return 0
	}
	sign := skipBlanks(text, i+2)
	if sign+1 >= len(text) || text[sign] != '-' && text[sign] != '+' || strings.IndexByte("-+>", text[sign+1]) >= 0 {
		return 0
	}
	return sign
}

func (t *Tree) restoreSigns() {
	t.nodes = copyOf(t.nodes) // the next parse reads the masked ones
	for i := range t.nodes {
		if n := &t.nodes[i]; n.Kind == KindUnary && n.Operator() == string(maskedSign) {
			n.token = uint16(max(0, slices.Index(tokenNames, t.Text[n.Start:min(n.Start+1, n.End)])))
		}
	}
}
