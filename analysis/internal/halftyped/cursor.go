package halftyped

import (
	"slices"
	"strings"
)

// Cursor is a place in a text, with the tokens before it.
type Cursor struct {
	Text   string
	Offset int
	// Start and End bound the name, atom or string being typed, with its colon or quotes.
	Start, End int
	InComment  bool
	InString   bool

	before []Token // those before Start, without comments
	open   []int   // the indexes in before of those not closed yet, outermost first
}

// At reads a text up to an offset.
func At(text string, offset int) *Cursor {
	c := &Cursor{Text: text, Offset: offset, Start: offset, End: offset + wordLength(text[offset:])}
	tokens := lexAround(text[:offset], offset)
	if n := len(tokens) - 1; n >= 0 {
		switch last := tokens[n]; {
		case last.Kind == Open && last.Text == `"` && !strings.Contains(text[last.End:offset], "\n"):
			c.Start, c.InString, tokens = last.Start, true, tokens[:n]
			if strings.HasPrefix(text[c.End:], `"`) {
				c.End++
			}
		case last.End != offset:
		case last.Kind == Comment:
			c.InComment = true
		case last.Text == ":" || last.Kind == Atom || last.Kind != Key && last.Kind != Number && isWordByte(last.Text[0]):
			c.Start, tokens = last.Start, tokens[:n]
		}
	}
	c.before = slices.DeleteFunc(tokens, func(t Token) bool { return t.Kind == Comment })
	c.open = unclosed(c.before)
	if opener, _ := c.Opener(); opener.Quote {
		c.InString = true
	}
	return c
}

func unclosed(tokens []Token) []int {
	var open []int
	for i, token := range tokens {
		switch token.Kind {
		case Open:
			open = append(open, i)
		case Close:
			// A bracket left open earlier is abandoned at the `end` of its block.
			for depth := len(open) - 1; depth >= max(0, len(open)-8); depth-- {
				if closer := tokens[open[depth]].Closer; closer == token.Text {
					open = open[:depth]
					break
				} else if closer == "end" {
					break
				}
			}
		}
	}
	return open
}

// Typed returns what has been typed of the name so far.
func (c *Cursor) Typed() string { return c.Text[c.Start:c.Offset] }

// Back returns the nth token before the name being typed, counting from 1.
func (c *Cursor) Back(n int) Token {
	if n < 1 || n > len(c.before) {
		return Token{}
	}
	return c.before[len(c.before)-n]
}

// Opener returns the innermost open token, and the n for which Back returns it.
func (c *Cursor) Opener() (Token, int) {
	if len(c.open) == 0 {
		return Token{}, 0
	}
	i := c.open[len(c.open)-1]
	return c.before[i], len(c.before) - i
}

// Qualifier returns the module, as written, that ends with the token Back(n), and how many tokens
// it has. It is "" if no module ends there.
func (c *Cursor) Qualifier(n int) (name string, tokens int) {
	last := c.Back(n)
	if last.Kind == Atom {
		return last.Text, 1
	}
	first := n
	for c.Back(first).Kind == Alias && c.Back(first+1).Text == "." && isSegment(c.Back(first+2)) {
		first += 2
	}
	if !isSegment(c.Back(first)) {
		return "", 0
	}
	return c.Text[c.Back(first).Start:last.End], first - n + 1
}

func isSegment(t Token) bool { return t.Kind == Alias || t.Text == "__MODULE__" }

// Siblings returns the tokens between the token Back(n), which opens a bracket, and the cursor,
// without those in deeper brackets.
func (c *Cursor) Siblings(n int) []Token {
	var level []Token
	depth := 0
	for _, token := range c.before[len(c.before)-n+1:] {
		if token.Kind == Close {
			depth--
		}
		if depth == 0 {
			level = append(level, token)
		}
		if token.Kind == Open {
			depth++
		}
	}
	return level
}

// Call is a call whose arguments are being typed.
type Call struct {
	Name     Token
	Argument int // the one at the cursor, from 0; what is piped in counts
}

// Call returns the innermost call in brackets around the cursor. It does not look out of a block.
func (c *Cursor) Call() (Call, bool) {
	for _, i := range slices.Backward(c.open) {
		n := len(c.before) - i
		opener, name := c.Back(n), c.Back(n+1)
		if opener.Text == "do" {
			break
		}
		if opener.Text != "(" || name.Kind != Word || name.End != opener.Start {
			continue
		}
		call := Call{Name: name}
		for _, token := range c.Siblings(n) {
			if token.Kind == Key { // the keywords are one argument
				break
			}
			if token.Text == "," {
				call.Argument++
			}
		}
		before := n + 2
		if c.Back(before).Text == "." {
			_, length := c.Qualifier(before + 1)
			before += 1 + length
		}
		if c.Back(before).Text == "|>" {
			call.Argument++
		}
		return call, true
	}
	return Call{}, false
}

// StatementStart returns the offset at which the statement at the cursor starts.
func (c *Cursor) StatementStart() int {
	if first := c.firstOfStatement(); first < len(c.before) {
		return c.before[first].Start
	}
	return c.Start
}

// Statement returns the first word of the statement at the cursor: "alias", "@spec", "$".
func (c *Cursor) Statement() string {
	first := c.firstOfStatement()
	switch {
	case first >= len(c.before):
		return ""
	case c.before[first].Text == "@" && first+1 < len(c.before):
		return "@" + c.before[first+1].Text
	}
	return c.before[first].Text
}

// firstOfStatement returns the index of the first token of the statement at the cursor.
func (c *Cursor) firstOfStatement() int {
	end := len(c.before)
	for _, i := range slices.Backward(c.open) {
		if c.before[i].Text == "do" {
			break
		}
		end = i + 1
	}
	next := Token{Start: c.Start}
	if end < len(c.before) {
		next = Token{Start: c.before[end-1].End}
	}
	depth := 0
	for i := end - 1; i >= 0; i-- {
		token := c.before[i]
		if depth == 0 && (token.Text == "do" || !continues(token, next) && strings.Contains(c.Text[token.End:next.Start], "\n")) {
			return i + 1
		}
		if token.Kind == Close {
			depth++
		} else if token.Kind == Open && depth > 0 {
			depth--
		}
		next = token
	}
	return 0
}

// continues reports whether a line break between two tokens leaves them in one statement.
func continues(last, next Token) bool {
	joins := func(t Token) bool { return t.Text == "when" || t.Text == "and" || t.Text == "or" }
	return last.Kind == Operator || last.Kind == Open || last.Kind == Key || joins(last) || joins(next) ||
		next.Text == "|>" || next.Text == "|" || next.Text == "->"
}
