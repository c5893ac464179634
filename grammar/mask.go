package grammar

import (
	"strings"
	"unsafe"
)

// annotationLines is an annotation that has been found and not yet parsed.
type annotationLines struct {
	dollar  int
	comment bool
	lines   []Span // without their indentation; blank lines are left out
}

// Erase turns each `$` annotation into its comment form, so that Elixir compiles the text with
// the same line numbers.
func Erase(text string) string {
	var out strings.Builder
	copied := 0
	for _, a := range scan(text, false).annotations {
		for _, line := range a.lines {
			at, prefix := int(line.Start), "# "
			switch text[at] {
			case '#':
				continue
			case '$':
			default:
				at, prefix = min(at, lineStart(text, at)+indentAt(text, a.dollar)), "# $ "
			}
			out.WriteString(text[copied:at])
			out.WriteString(prefix)
			copied = at
		}
	}
	return out.String() + text[copied:]
}

// masked returns the text for tree-sitter, with blanks in place of the annotations that are not comments.
func (s *scanner) masked() string {
	var masked []byte
	if len(s.standIns) > 0 {
		masked = []byte(s.text)
	}
	for _, standIn := range s.standIns {
		masked[standIn.at] = standIn.by
	}
	for _, a := range s.annotations {
		if a.comment {
			continue
		}
		if masked == nil {
			masked = []byte(s.text)
		}
		for _, line := range a.lines {
			blank(masked, line)
		}
	}
	if masked == nil {
		return s.text
	}
	return unsafe.String(&masked[0], len(masked))
}

func (s *scanner) parseAnnotations() []Annotation {
	// A comment may go on without repeating the `$`. The parser must not skip such a line.
	var uncommented []byte
	for _, a := range s.annotations {
		for _, line := range a.lines {
			if _, marked := afterMarker(s.text, int(line.Start)); a.comment && !marked {
				if uncommented == nil {
					uncommented = []byte(s.text)
				}
				uncommented[line.Start] = ' '
			}
		}
	}
	text := s.text
	if uncommented != nil {
		text = string(uncommented)
	}
	var parsed []Annotation
	for _, a := range s.annotations {
		parsed = append(parsed, ParseAnnotation(text, Span{int32(a.dollar), a.lines[len(a.lines)-1].End}, a.comment))
	}
	return parsed
}

// afterMarker skips the `$`, `# $` or `#$` at i, if there is one.
func afterMarker(text string, i int) (int, bool) {
	j := i
	if j < len(text) && text[j] == '#' {
		j = skipBlanks(text, j+1)
	}
	if j < len(text) && text[j] == '$' {
		return j + 1, true
	}
	return i, false
}

// annotationAt finds the lines of the annotation whose `$` or `#` is at start.
func annotationAt(text string, start int) (annotationLines, bool) {
	body, marked := afterMarker(text, start)
	if !marked || !startsLine(text, start) {
		return annotationLines{}, false
	}
	a := annotationLines{dollar: body - 1, comment: text[start] == '#'}
	var state continuation
	counts := !a.comment || declaresType(text[body:])
	for ok := true; ok && len(a.lines) < maxAnnotationLines; {
		end := lineEnd(text, start)
		a.lines = append(a.lines, spanOf(start, end))
		state.read(text[body:end])
		start, body, ok = state.next(text, end, a.comment)
	}
	return a, counts || state.sawArrow
}

// maxAnnotationLines bounds the search for the end of an annotation whose bracket is never closed.
const maxAnnotationLines = 1000

// continuation is what decides whether an annotation goes on.
type continuation struct {
	brackets int
	dangling bool // the last token needs something after it
	sawArrow bool
}

func (c *continuation) read(line string) {
	for i := 0; i < len(line) && line[i] != '#'; {
		start := i
		i++
		switch b := line[start]; {
		case isSpace(b):
			continue
		case b == '"':
			for ; i < len(line) && line[i] != '"'; i++ {
				if line[i] == '\\' {
					i++
				}
			}
			i = min(i+1, len(line))
		case b == '(' || b == '[' || b == '{':
			c.brackets++
		case b == ')' || b == ']' || b == '}':
			c.brackets--
		case isWordByte(b) || b == ':' || b == '.':
			i = wordEnd(line, i)
		case strings.HasPrefix(line[start:], "->"):
			i++
			c.sawArrow = true
		}
		token := line[start:i]
		c.dangling = token == "," || token == "=" || startsWithConnective(token)
	}
}

// next returns the start of the line that continues the annotation after end, and of its text.
func (c *continuation) next(text string, end int, comment bool) (start, body int, ok bool) {
	unfinished := c.brackets > 0 || c.dangling
	for {
		start = skipBlanks(text, nextLine(text, end))
		if start == len(text) {
			return 0, 0, false
		}
		end = lineEnd(text, start)
		body, marked := afterMarker(text, start)
		switch {
		case marked:
			rest := text[skipBlanks(text, body):end]
			return start, body, !declaresType(rest) && (unfinished || startsWithConnective(rest)) && (!comment || text[start] == '#')
		case comment:
			// Prose may start with "and" or "when" too, but is not indented.
			rest := text[min(skipBlanks(text, start+1), end):end]
			indented := strings.HasPrefix(text[start:], "#  ")
			return start, start + 1, text[start] == '#' && (unfinished || indented && startsWithConnective(rest))
		case start < end && text[start] != '#':
			rest := text[start:end]
			return start, start, startsWithConnective(rest) || unfinished && !startsCode(rest)
		case !unfinished:
			return 0, 0, false
		}
	}
}

// leadingWord returns the word that a line starts with, unless it is a key.
func leadingWord(line string) string {
	end := wordEnd(line, 0)
	if end < len(line) && line[end] == ':' {
		return ""
	}
	return line[:end]
}

func startsWithConnective(line string) bool {
	word := leadingWord(line)
	return word == "and" || word == "or" || word == "when" || strings.HasPrefix(line, "->")
}

func declaresType(line string) bool {
	line = line[skipBlanks(line, 0):]
	word := leadingWord(line)
	return (word == "type" || word == "typep") && !strings.HasPrefix(line[len(word):], "(")
}

// startsCode reports whether a line is surely Elixir, which an unfinished annotation must not swallow.
func startsCode(line string) bool {
	switch word := leadingWord(line); word {
	case "end":
		return true
	case "use", "alias", "import", "require", "test", "describe", "setup":
		return strings.HasPrefix(line[len(word):], " ")
	default:
		return line[0] == '@' || isDefinition(word)
	}
}
