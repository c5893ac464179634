package halftyped

import (
	"iter"
	"slices"
	"strings"
)

// Patch replaces a range at the cursor with something that parses.
type Patch struct {
	Start, End int
	Text       string
	Suffices   bool // it is likely to make the text parse, with no mending
}

// Mended returns texts that hold the patch and may parse, the most faithful first. Nothing before
// the end of the patch moves. The last gives up the rest of the function.
func (c *Cursor) Mended(p Patch) iter.Seq[string] {
	text := c.Text[:p.Start] + p.Text + c.Text[p.End:]
	head := text[:p.Start+len(p.Text)]
	return func(yield func(string) bool) {
		if p.Suffices && !yield(text) {
			return
		}
		tokens := slices.DeleteFunc(lexAround(text, len(head)), func(t Token) bool { return t.Kind == Comment })
		split, _ := slices.BinarySearchFunc(tokens, len(head), func(t Token, at int) int { return t.Start - at })
		m := mender{text: text, at: len(head), before: tokens[:split], after: tokens[split:], open: unclosed(tokens[:split])}
		closed := m.closed()
		_ = (p.Suffices && closed == text || yield(closed)) && yield(m.cut())
	}
}

type mender struct {
	text          string
	at            int
	before, after []Token
	open          []int
}

// closed adds what is missing after the patch: closing brackets, a clause's arrow, a `do` block.
func (m *mender) closed() string {
	strays := slices.Collect(strayClosers(slices.Values(m.after)))
	missing := len(m.open) - len(strays)
	var out strings.Builder
	copied, finished := m.at, false
	for _, i := range slices.Backward(m.open) {
		opener := m.before[i]
		if opener.Closer == "end" && !finished {
			finished = true
			if rest := strings.TrimSpace(m.text[copied:LineEnd(m.text, copied)]); rest == "" && !m.goesOn(copied) {
				out.WriteString(m.unfinished(i))
			}
		}
		if len(strays) > 0 && strays[0].Text == opener.Closer && (missing <= 0 || m.linesUp(opener, strays[0])) {
			out.WriteString(m.text[copied:strays[0].End])
			copied, strays = strays[0].End, strays[1:]
			continue
		}
		missing--
		out.WriteString(closing(opener))
	}
	if out.Len() == copied-m.at {
		return m.text // nothing is missing
	}
	return m.text[:m.at] + out.String() + m.text[copied:]
}

// goesOn reports whether the next line continues the expression that ends at an offset.
func (m *mender) goesOn(at int) bool {
	for _, token := range m.after {
		if token.Start >= at {
			return token.Text == "do" || token.Text == "when" || token.Text == "|>"
		}
	}
	return false
}

// linesUp reports whether a closer can be that of an opener, and not of one further out.
func (m *mender) linesUp(opener, closer Token) bool {
	return len(Indentation(m.text, closer.Start)) >= len(Indentation(m.text, opener.Start))
}

// unfinished returns what the last line in the block that token i opens lacks to be a statement.
func (m *mender) unfinished(i int) string {
	block := m.before[i]
	first := i + 1
	c := Cursor{Text: m.text, Start: m.at, before: m.before}
	level := c.Siblings(len(m.before) - i)
	if len(level) == 0 {
		return ""
	}
	start := LineStart(m.text, level[len(level)-1].Start)
	line := slices.DeleteFunc(slices.Clone(level), func(t Token) bool { return t.Start < start })
	has := func(tokens []Token, text string) bool {
		return slices.ContainsFunc(tokens, func(t Token) bool { return t.Text == text })
	}
	if !has(line, "do:") && !has(line, "do") {
		if has(line, "case") || has(line, "cond") {
			return " do _ -> nil end"
		}
		for _, word := range []string{"if", "unless", "for", "with", "def", "defp"} {
			if has(line, word) {
				return " do nil end"
			}
		}
	}
	// A line is the head of a clause if it is the first in a block of clauses, or lines up with the first.
	header := m.text[LineStart(m.text, block.Start):block.Start]
	takesClauses := block.Text == "fn" || has(level, "->") ||
		slices.ContainsFunc(strings.Fields(header), func(w string) bool { return w == "case" || w == "cond" || w == "receive" || w == "case()" })
	inHead := !has(level, "->") || Indentation(m.text, start) == Indentation(m.text, m.before[first].Start)
	if takesClauses && inHead && !has(line, "->") {
		return " -> nil"
	}
	return ""
}

// cut closes everything inside the module at the patch, and resumes at the next definition.
func (m *mender) cut() string {
	var out strings.Builder
	out.WriteString(m.text[:m.at])
	finished := false
	for _, i := range slices.Backward(m.open) {
		opener := m.before[i]
		if opener.Closer == "end" && !finished {
			finished = true
			out.WriteString(m.unfinished(i))
		}
		if header := strings.TrimSpace(m.text[LineStart(m.text, opener.Start):opener.Start]); opener.Text == "do" &&
			(strings.HasPrefix(header, "defmodule ") || strings.HasPrefix(header, "defimpl ")) {
			if rest := m.nextDefinition(len(Indentation(m.text, opener.Start))); rest != "" {
				return out.String() + "\n" + rest
			}
		}
		out.WriteString(closing(opener))
	}
	return out.String()
}

func (m *mender) nextDefinition(moduleIndent int) string {
	for _, token := range m.after {
		defines := token.Text == "@" || token.Text == "$" || token.Kind == Word && strings.HasPrefix(token.Text, "def")
		if !defines && token.Text != "end" || !StartsLine(m.text, token.Start) {
			continue
		}
		if indent := len(Indentation(m.text, token.Start)); indent <= moduleIndent || defines && indent <= moduleIndent+2 {
			return m.text[LineStart(m.text, token.Start):]
		}
	}
	return ""
}

func closing(opener Token) string {
	switch {
	case opener.Closer == "end":
		return " end"
	case opener.Quote && len(opener.Closer) == 3:
		return "\n" + opener.Closer
	}
	return opener.Closer
}

// strayClosers yields the tokens that close something opened before the first.
func strayClosers(tokens iter.Seq[Token]) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		depth := 0
		for token := range tokens {
			switch {
			case token.Kind == Open:
				depth++
			case token.Kind == Close && depth > 0:
				depth--
			case token.Kind == Close && !yield(token):
				return
			}
		}
	}
}

// BracketEnd returns where the contents of the innermost open bracket end: at its closer if it has
// one, and else at the end of the name being typed.
func (c *Cursor) BracketEnd() int {
	opener, _ := c.Opener()
	for closer := range strayClosers(lexLazily(c.Text[c.End:])) {
		if closer.Text == opener.Closer {
			return c.End + closer.Start
		}
		break
	}
	return c.End
}
