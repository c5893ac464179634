package halftyped

import "strings"

// LineStart returns the offset of the start of the line that holds an offset.
func LineStart(text string, at int) int { return strings.LastIndexByte(text[:at], '\n') + 1 }

// LineEnd returns the offset of the line break after an offset, or of the end of the text.
func LineEnd(text string, at int) int {
	if n := strings.IndexAny(text[at:], "\r\n"); n >= 0 {
		return at + n
	}
	return len(text)
}

// Indentation returns the blanks that start the line that holds an offset.
func Indentation(text string, at int) string {
	line := text[LineStart(text, at):]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// StartsLine reports whether only blanks come before an offset on its line.
func StartsLine(text string, at int) bool {
	before := strings.TrimRight(text[:at], " \t")
	return before == "" || before[len(before)-1] == '\n'
}
