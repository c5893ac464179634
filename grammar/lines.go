package grammar

import "strings"

func spanOf(start, end int) Span { return Span{int32(start), int32(end)} }

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func isWordByte(c byte) bool { return wordBytes[c] }

var wordBytes = func() (table [256]bool) {
	for c := range table {
		table[c] = 'a' <= c && c <= 'z' || c == '_' || 'A' <= c && c <= 'Z' || isDigit(byte(c)) || c >= 0x80
	}
	return table
}()

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// wordEnd returns the end of the name or number that goes on at i.
func wordEnd(text string, i int) int {
	for i < len(text) && isWordByte(text[i]) {
		i++
	}
	if i < len(text) && (text[i] == '?' || text[i] == '!') {
		i++
	}
	return i
}

func skipBlanks(text string, i int) int {
	for i < len(text) && (text[i] == ' ' || text[i] == '\t') {
		i++
	}
	return i
}

func lineStart(text string, i int) int { return strings.LastIndexByte(text[:i], '\n') + 1 }

// lineEnd returns the end of the line that holds i, before its "\n" or "\r\n".
func lineEnd(text string, i int) int {
	length := strings.IndexByte(text[i:], '\n')
	if length < 0 {
		return len(text)
	}
	if length > 0 && text[i+length-1] == '\r' {
		length--
	}
	return i + length
}

// nextLine returns the start of the line after the one that holds i, or the end of the text.
func nextLine(text string, i int) int {
	if length := strings.IndexByte(text[i:], '\n'); length >= 0 {
		return i + length + 1
	}
	return len(text)
}

// startsLine reports whether only blanks are before i on its line.
func startsLine(text string, i int) bool {
	for i > 0 && (text[i-1] == ' ' || text[i-1] == '\t') {
		i--
	}
	return i == 0 || text[i-1] == '\n' || text[:i] == "\uFEFF"
}

func indentAt(text string, i int) int {
	start := lineStart(text, i)
	return skipBlanks(text, start) - start
}

// blank overwrites a span with spaces, and keeps its line breaks.
func blank(text []byte, span Span) {
	for i := span.Start; i < span.End; i++ {
		if text[i] != '\n' {
			text[i] = ' '
		}
	}
}
