package server

import (
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"
)

const byteOrderMark = "\ufeff"

// mapper converts between a client's positions in a text and the byte offsets of the analysis,
// which do not count a byte-order mark. It is immutable.
type mapper struct {
	text   string
	starts []int32 // of each line
	mark   int     // the length of the byte-order mark
	utf8   bool    // columns count bytes, not UTF-16 units
}

func newMapper(text string, countBytes bool) *mapper {
	m := &mapper{text: text, utf8: countBytes, starts: make([]int32, 1, strings.Count(text, "\n")+1)}
	if strings.HasPrefix(text, byteOrderMark) {
		m.mark = len(byteOrderMark)
	}
	for i := range len(text) {
		if c := text[i]; c == '\n' || c == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			m.starts = append(m.starts, int32(i+1))
		}
	}
	return m
}

// source returns the text that offsets refer to.
func (m *mapper) source() string { return m.text[m.mark:] }

// offset returns the offset of a position. As the protocol asks, a column past the end of its line
// means the end of the line. A line past the end of the text is an error.
func (m *mapper) offset(p protocol.Position) (int, error) {
	if int64(p.Line) >= int64(len(m.starts)) {
		return 0, invalidParams("line %d is past the end of the document", p.Line)
	}
	return max(0, m.index(p)-m.mark), nil
}

// offsets returns the offsets of a range, whose end may lie past the end of the text.
func (m *mapper) offsets(r protocol.Range) (start, end int, err error) {
	start, end, err = m.indexes(r)
	return max(0, start-m.mark), max(0, end-m.mark), err
}

func (m *mapper) indexes(r protocol.Range) (start, end int, err error) {
	// Editors that keep a list of lines name the one after the last when they append.
	if int64(r.Start.Line) > int64(len(m.starts)) {
		return 0, 0, invalidParams("line %d is past the end of the document", r.Start.Line)
	}
	if start, end = m.index(r.Start), m.index(r.End); start > end {
		return 0, 0, invalidParams("the range ends before it starts")
	}
	return start, end, nil
}

// index returns the index in text of the character at a position, or of the nearest one before it.
func (m *mapper) index(p protocol.Position) int {
	if int64(p.Line) >= int64(len(m.starts)) {
		return len(m.text)
	}
	at := int(m.starts[p.Line])
	for left := int64(p.Character); at < len(m.text) && m.text[at] != '\n' && m.text[at] != '\r'; {
		r, size := utf8.DecodeRuneInString(m.text[at:])
		if left -= int64(m.width(r, size)); left < 0 {
			break
		}
		at += size
	}
	return at
}

func (m *mapper) width(r rune, size int) int {
	if m.utf8 {
		return size
	}
	return utf16.RuneLen(r)
}

// columns returns the length of some text on one line, in the client's units.
func (m *mapper) columns(text string) uint32 {
	if m.utf8 {
		return uint32(len(text))
	}
	count := 0
	for _, r := range text {
		count += utf16.RuneLen(r)
	}
	return uint32(count)
}

// position returns the position of an offset.
func (m *mapper) position(offset int) protocol.Position {
	at := min(max(offset, 0)+m.mark, len(m.text))
	line, found := slices.BinarySearch(m.starts, int32(at))
	if !found {
		line--
	}
	before := strings.TrimSuffix(m.text[m.starts[line]:at], "\r")
	return protocol.Position{Line: uint32(line), Character: m.columns(before)}
}

// rangeOf returns the range between two offsets.
func (m *mapper) rangeOf(start, end int) protocol.Range {
	return protocol.Range{Start: m.position(start), End: m.position(end)}
}

// edited returns a mapper of the text with a range replaced.
func (m *mapper) edited(r protocol.Range, text string) (*mapper, error) {
	start, end, err := m.indexes(r)
	if err != nil {
		return nil, err
	}
	return newMapper(m.text[:start]+text+m.text[end:], m.utf8), nil
}
