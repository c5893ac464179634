package grammar

import (
	"strings"
	"time"
	"unicode/utf8"
)

// Tree-sitter spends as much on a byte of a doc, a comment or an indent as on one of code. So it is
// given a text with one byte for each such stretch, and its offsets are then taken back.

// omission is a stretch that one byte stands for.
type omission struct {
	Span
	meant Span // what a node that starts or ends with that byte starts or ends with
	by    byte
	at    int32 // where that byte is in the abridged text
}

const (
	// omittedProse is an error in code, so if tree-sitter does not agree on what is a string, it says so.
	omittedProse = '\x01'
	leastProse   = 16
)

// canAbridge reports whether tree-sitter would read any byte of a string or a gap like any other.
func canAbridge(text string) bool {
	has := func(c byte) bool { return strings.IndexByte(text, c) >= 0 }
	return utf8.ValidString(text) && !has(0) && !has('\v') && !has('\f') && strings.Count(text, "\r") == strings.Count(text, "\r\n")
}

// omitProse notes a piece of a string that has no escape and no interpolation.
func (s *scanner) omitProse(start, end int, closer string) {
	if !s.abridging || end-start < leastProse {
		return
	}
	// The start may be the rest of an escape, and the last line the indent of a heredoc's closer.
	piece := s.text[start:end]
	from, to := strings.IndexByte(piece, ' '), strings.LastIndexByte(piece, '\n')
	if to < 0 {
		to = len(piece)
	}
	if from >= 0 && to-from >= leastProse && !strings.Contains(piece, closer) {
		s.omissions = append(s.omissions, omission{Span: spanOf(start+from, start+to), by: omittedProse})
	}
}

// omitGap notes the blanks, comments and annotations between two tokens, if those are on different lines.
func (s *scanner) omitGap(start, end int) {
	// A keyword, an alias or a line that is continued has some of the gap within one token.
	if start == 0 || strings.IndexByte(`:.\`, s.text[start-1]) >= 0 || s.text[end] == '.' {
		return
	}
	// One blank of an indent stays: see maskedBreak.
	if s.text[end-1] != '\n' {
		end--
	}
	if end-start > 1 && strings.Contains(s.text[start:end], "\n") {
		s.omissions = append(s.omissions, omission{Span: spanOf(start, end), by: '\n'})
	}
}

// lineBreaksIn returns the part of a gap that ends a statement. The grammar skips the line breaks before a comment.
func lineBreaksIn(masked string, gap Span) Span {
	comment := strings.LastIndexByte(masked[gap.Start:gap.End], '#')
	start := int(gap.Start) + comment + 1
	rest := masked[start:gap.End]
	first := strings.IndexByte(rest, '\n')
	if first > 0 && rest[first-1] == '\r' && comment < 0 {
		first--
	}
	return spanOf(start+first, start+strings.LastIndexByte(rest, '\n')+1)
}

// parseWhole is parseRaw for the masked text of a scan.
func (s *scanner) parseWhole(masked string, deadline time.Time) *Tree {
	if len(s.omissions) > 0 && s.unbalanced == 0 {
		short := newAbridgement(masked, s.omissions)
		tree := parseRaw(short.text, MaxDepth, deadline)
		if tree == nil {
			return nil
		}
		// Where tree-sitter takes up the thread again after an error depends on the bytes that it skips.
		if !tree.Root().Broken && len(tree.TooDeep) == 0 {
			short.restore(tree.nodes)
			tree.Text = masked
			return tree
		}
	}
	return parseRaw(masked, MaxDepth, deadline)
}

type abridgement struct {
	text      string
	omissions []omission
	passed    int // how many come before the last offset that was asked about, which is near the next
}

func newAbridgement(masked string, omissions []omission) *abridgement {
	size := len(masked)
	for _, o := range omissions {
		size -= int(o.End-o.Start) - 1
	}
	var text strings.Builder
	text.Grow(size)
	copied := int32(0)
	for i := range omissions {
		o := &omissions[i]
		text.WriteString(masked[copied:o.Start])
		if o.meant = o.Span; o.by == '\n' {
			o.meant = lineBreaksIn(masked, o.Span)
		}
		o.at, copied = int32(text.Len()), o.End
		text.WriteByte(o.by)
	}
	text.WriteString(masked[copied:])
	return &abridgement{text: text.String(), omissions: omissions}
}

func (a *abridgement) restore(nodes []Node) {
	for i := range nodes {
		n := &nodes[i]
		n.Start = a.original(n.Start).Start
		if n.token != 0 {
			n.tokenStart = a.original(n.tokenStart).Start
		}
		n.End = a.original(n.End - 1).End
	}
}

// original returns what a byte of the abridged text stands for.
func (a *abridgement) original(at int32) Span {
	for a.passed < len(a.omissions) && a.omissions[a.passed].at <= at {
		a.passed++
	}
	for a.passed > 0 && a.omissions[a.passed-1].at > at {
		a.passed--
	}
	if a.passed > 0 {
		last := &a.omissions[a.passed-1]
		if last.at == at {
			return last.meant
		}
		at += last.End - 1 - last.at
	}
	return Span{at, at + 1}
}
