package grammar

// line is a line that starts with a token. A string of several lines is part of its first.
type line struct {
	indent      int
	first, last int // tokens
}

// outline is a text's structure as its indentation shows it, which survives a syntax error.
type outline struct {
	text   string
	tokens []Span
	lines  []line
}

func newOutline(text string, tokens []Span) outline {
	o := outline{text: text, tokens: tokens}
	for i, token := range tokens {
		if i == 0 || startsLine(text, int(token.Start)) {
			o.lines = append(o.lines, line{indent: indentAt(text, int(token.Start)), first: i})
		}
		o.lines[len(o.lines)-1].last = i
	}
	return o
}

func (o *outline) span(lines []line) Span {
	return Span{o.tokens[lines[0].first].Start, o.tokens[lines[len(lines)-1].last].End}
}

// token returns a token's text, or "name" for a word that is an atom, a key or a field.
func (o *outline) token(i int) string {
	start, end := int(o.tokens[i].Start), int(o.tokens[i].End)
	if isWordByte(o.text[start]) && isName(o.text, start, end) {
		return "name"
	}
	return o.text[start:end]
}

// statementLength returns how many of the lines belong to the statement that the first one starts.
func (o *outline) statementLength(lines []line) int {
	n := 1
	for n < len(lines) && (lines[n].indent > lines[0].indent && !o.closed(lines[0], lines[n-1], lines[n]) || o.continues(lines[n-1], lines[n])) {
		n++
	}
	return n
}

// closed reports whether previous is the `end` of head, so that next is only indented wrongly.
func (o *outline) closed(head, previous, next line) bool {
	return previous.indent == head.indent && previous.first == previous.last && o.token(previous.first) == "end" &&
		isDefinition(o.token(next.first))
}

// continues reports whether next goes on with the statement of previous, whatever its indentation.
func (o *outline) continues(previous, next line) bool {
	first := o.token(next.first)
	switch {
	case isCloser(first) || isReserved(first) && first != "fn":
		return true
	case isDefinition(first) || first == "@":
		return false
	case first == "|" || first == "->" || first == "." || first == "=":
		return true
	}
	return o.token(previous.last) == ","
}

// opensBody reports whether statements or clauses follow the line.
func (o *outline) opensBody(l line) bool {
	switch o.token(l.last) {
	case "do", "else", "rescue", "catch", "after", "fn", "->":
		return true
	}
	return false
}

// bodies returns the runs of lines in a statement that hold statements of their own.
func (o *outline) bodies(statement []line) [][]line {
	var bodies [][]line
	for i := 0; i+1 < len(statement); i++ {
		if !o.opensBody(statement[i]) {
			continue
		}
		// A head of several lines may be indented further than its body.
		floor := statement[i].indent
		if statement[i+1].indent <= floor {
			floor = statement[0].indent
		}
		end := i + 1
		for end < len(statement) && statement[end].indent > floor && !o.leaves(statement[i+1], statement[end]) {
			end++
		}
		if end > i+1 {
			bodies = append(bodies, statement[i+1:end])
			i = end - 1
		}
	}
	return bodies
}

// leaves reports whether l closes the body that starts with first.
func (o *outline) leaves(first, l line) bool {
	token := o.token(l.first)
	return l.indent < first.indent && (isCloser(token) || isReserved(token))
}

// unclosed returns the tokens of the lines that open something and are not closed, outermost first.
func (o *outline) unclosed(lines []line, skip [][]line) []int {
	var open []int
	for i := lines[0].first; i <= lines[len(lines)-1].last; i++ {
		if len(skip) > 0 && i == skip[0][0].first {
			i, skip = skip[0][len(skip[0])-1].last, skip[1:]
			continue
		}
		if token := o.token(i); isOpener(token) {
			open = append(open, i)
		} else if len(open) > 0 && token == closerOf(o.token(open[len(open)-1])) {
			open = open[:len(open)-1]
		}
	}
	return open
}

// balancedLength returns how many of the lines it takes to close what the first n open, and to
// finish an expression that they end in the middle of. It returns 0 if a few do not.
func (o *outline) balancedLength(lines []line, n int) int {
	const reach = 200
	open := 0
	for i, l := range lines[:min(len(lines), n+reach)] {
		for j := l.first; j <= l.last; j++ {
			if token := o.token(j); isOpener(token) {
				open++
			} else if isCloser(token) {
				open--
			}
		}
		if i+1 >= n && open <= 0 && !o.dangles(l) && (i+1 == len(lines) || !o.continues(l, lines[i+1])) {
			return i + 1
		}
	}
	return 0
}

// dangles reports whether a line ends in an operator or a key.
func (o *outline) dangles(l line) bool {
	token := o.token(l.last)
	return isReserved(token) && token != "end" || token == "->" || len(token) == 1 && !isWordByte(token[0]) && !isCloser(token)
}

func isOpener(token string) bool {
	return token == "do" || token == "fn" || token == "(" || token == "[" || token == "{" || token == "<<"
}

func isCloser(token string) bool {
	return token == "end" || token == ")" || token == "]" || token == "}" || token == ">>"
}
