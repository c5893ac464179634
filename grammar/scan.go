package grammar

import "strings"

// scanner tells code from strings and comments. It runs before tree-sitter, which cannot parse an
// annotation, and so cannot be asked whether a `$` line is inside a string.
type scanner struct {
	text        string
	comments    []Span
	annotations []annotationLines
	standIns    []standIn
	unbalanced  int // how many more brackets and blocks are opened than closed
	outermost   int // how many have been closed with no other left open

	abridging bool
	omissions []omission

	// The rest is for a text that has a syntax error.
	repairing bool
	tokens    []Span // a whole string is one token
	unclosed  []Span // strings with no closing quote, up to where they probably end
}

func scan(text string, repairing bool) *scanner {
	s := &scanner{text: text, repairing: repairing}
	if repairing {
		s.tokens = make([]Span, 0, len(text)/3)
	}
	s.code(0, 0)
	return s
}

// scanToAbridge is scan for a text that is to be parsed whole.
func scanToAbridge(text string) *scanner {
	s := &scanner{text: text, abridging: canAbridge(text)}
	s.omissions = make([]omission, 0, strings.Count(text, "\n"))
	s.code(0, 0)
	return s
}

// code scans from i to the end of the text or, at a depth above 0, of the interpolation.
func (s *scanner) code(i, depth int) int {
	text, braces, afterDot := s.text, 0, false
	last, gap := i, i // where the last token starts and ends
	for i < len(text) {
		start, c := i, text[i]
		i++
		if isSpace(c) {
			continue
		}
		if c == '#' || c == '$' && startsLine(text, start) {
			i = s.comment(start)
			continue
		}
		if gap < start && (c == '(' || text[start-1] == '\n') && s.unbalanced > 0 && !s.repairing && isSpace(text[gap]) && wouldJoin(text, text[last:gap], start) {
			s.standIns = append(s.standIns, standIn{gap, maskedBreak})
		} else if s.abridging && start-gap > 1 {
			s.omitGap(gap, start)
		}
		switch {
		case isWordByte(c):
			// Tree-sitter ends a number at a letter, so `1end` closes a block.
			word := start
			for i = wordEnd(text, i); word < i && isDigit(text[word]); {
				word++
			}
			if i-word <= len("end") && (!afterDot || word > start) {
				s.countBlock(word, i)
			}
			if startsLikeOperator(text[start:i]) && startsLine(text, start) {
				s.standIns = append(s.standIns, standIn{start, maskedInitial})
			}
		case c == '(' || c == '[':
			s.unbalanced++
		case c == ')' || c == ']':
			s.close()
		case c == '?' && i < len(text):
			if text[i] == '\\' {
				i++
			}
			i = min(i+1, len(text))
		case c == '"' || c == '\'':
			i = s.quoted(start, start, true, depth)
		case c == '~':
			i = s.sigil(start, depth)
		case c == '{':
			braces++
			s.unbalanced++
		case c == '}':
			if braces--; braces < 0 && depth > 0 {
				return i
			}
			s.close()
		case c == '.' && signAfterRange(text, start) > 0:
			s.standIns = append(s.standIns, standIn{signAfterRange(text, start), maskedSign})
			i++
		case s.repairing:
			i = punctuationEnd(text, start)
		}
		last, gap = start, i
		afterDot = c == '.' && i == start+1 && start > 0 && text[start-1] != '.'
		if s.repairing && depth == 0 {
			s.tokens = append(s.tokens, spanOf(start, i))
		}
	}
	return i
}

func (s *scanner) close() {
	if s.unbalanced--; s.unbalanced <= 0 {
		s.outermost++
	}
}

func (s *scanner) countBlock(start, end int) {
	switch word := s.text[start:end]; {
	case word != "do" && word != "fn" && word != "end", isName(s.text, start, end):
	case word == "end":
		s.close()
	default:
		s.unbalanced++
	}
}

// isName reports whether a word is an atom, a key, a field or an attribute, and so is no keyword.
func isName(text string, start, end int) bool {
	isKey := strings.HasPrefix(text[end:], ":") && !strings.HasPrefix(text[end:], "::")
	return isKey || start > 0 && (text[start-1] == ':' || text[start-1] == '.' || text[start-1] == '@')
}

// comment scans a comment or an annotation.
func (s *scanner) comment(start int) int {
	if a, ok := annotationAt(s.text, start); ok {
		s.annotations = append(s.annotations, a)
		s.comments = append(s.comments, a.lines...)
		return int(a.lines[len(a.lines)-1].End)
	}
	end := lineEnd(s.text, start)
	s.comments = append(s.comments, spanOf(start, end))
	return end
}

func (s *scanner) sigil(start, depth int) int {
	text, i := s.text, start+1
	interpolates := i < len(text) && 'a' <= text[i] && text[i] <= 'z'
	if interpolates {
		i++
	} else {
		for i < len(text) && ('A' <= text[i] && text[i] <= 'Z' || i > start+1 && isDigit(text[i])) {
			i++
		}
	}
	if i == start+1 || i == len(text) || !strings.Contains(`"'([{<|/`, text[i:i+1]) {
		return start + 1
	}
	return s.quoted(start, i, interpolates, depth)
}

// quoted scans the literal that begins at start and has its opening quote at open.
func (s *scanner) quoted(start, open int, interpolates bool, depth int) int {
	text := s.text
	closer := closerOf(text[open : open+1])
	heredoc := strings.HasPrefix(text[open:], `"""`) || strings.HasPrefix(text[open:], `'''`)
	if heredoc {
		closer = text[open : open+3]
	}
	comments, annotations := len(s.comments), len(s.annotations)
	i := open + len(closer)
	for prose := i; i < len(text); {
		switch c := text[i]; {
		case c == closer[0] && (!heredoc || strings.HasPrefix(text[i:], closer) && startsLine(text, i)):
			if s.repairing && depth == 0 && !heredoc && resumesCode(text, start, i) < i {
				return s.abandon(start, lineEnd(text, start), comments, annotations)
			}
			s.omitProse(prose, i, closer)
			return i + len(closer)
		case c == '\\':
			s.omitProse(prose, i, closer)
			prose = i + 2
			if i += 2; !interpolates && i < len(text) && text[i-1] == '\\' && text[i] == closer[0] {
				s.standIns = append(s.standIns, standIn{i - 1, maskedBackslash})
			}
		case c == '#' && interpolates && depth < MaxDepth && strings.HasPrefix(text[i:], "#{"):
			s.omitProse(prose, i, closer)
			i = s.code(i+2, depth+1)
			prose = i
		default:
			for i++; i < len(text) && text[i] != closer[0] && text[i] != '\\' && text[i] != '#'; {
				i++
			}
		}
	}
	switch {
	case !s.repairing || depth > 0 || len(s.unclosed) >= maxFaults:
		return len(text)
	case heredoc || resumesCode(text, start, len(text)) == len(text):
		return s.abandon(start, resumesCode(text, start, len(text)), comments, annotations)
	}
	return s.abandon(start, lineEnd(text, start), comments, annotations)
}

// abandon ends an unclosed literal at end, and forgets what was found inside it.
func (s *scanner) abandon(start, end, comments, annotations int) int {
	s.comments, s.annotations = s.comments[:comments], s.annotations[:annotations]
	s.unclosed = append(s.unclosed, spanOf(start, end))
	return end
}

// resumesCode returns the end of the last line before limit that could belong to the literal at
// start: a definition or an `end` that is no deeper than the literal's own line cannot.
func resumesCode(text string, start, limit int) int {
	if !strings.Contains(text[start:limit], "\n") {
		return limit
	}
	indent := indentAt(text, start)
	for end := lineEnd(text, start); end < limit; {
		next := nextLine(text, end)
		first := skipBlanks(text, next)
		word := text[first:wordEnd(text, first)]
		if first < limit && (first-next < indent && word == "end" || first-next <= indent && isDefinition(word)) {
			return end
		}
		end = lineEnd(text, next)
	}
	return limit
}

func isDefinition(word string) bool {
	switch word {
	case "def", "defp", "defmacro", "defmacrop", "defmodule", "defguard", "defguardp",
		"defdelegate", "defstruct", "defexception", "defimpl", "defprotocol":
		return true
	}
	return false
}

func punctuationEnd(text string, start int) int {
	rest := text[start:]
	for _, operator := range [...]string{"<<<", ">>>", "<<~", "<<", ">>", "->", "...", ".."} {
		if strings.HasPrefix(rest, operator) {
			return start + len(operator)
		}
	}
	return start + 1
}

func closerOf(opener string) string {
	switch opener {
	case "(":
		return ")"
	case "[":
		return "]"
	case "{":
		return "}"
	case "<":
		return ">"
	case "<<":
		return ">>"
	case "do", "fn":
		return "end"
	}
	return opener
}
