package analysis

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// Position is a point in a file. Line and Column start at 1, and Column counts code points.
type Position struct{ Offset, Line, Column int }

// Place is a range of a file, up to but not including End.
type Place struct {
	Path       string
	Start, End Position
}

// lineStarts holds the offset of each line, for the files met so far.
type lineStarts map[*ir.File][]int32

func (l lineStarts) place(at diag.Place) Place {
	return Place{Path: at.File.Path, Start: l.position(at.File, at.Span.Start), End: l.position(at.File, max(at.Span.Start, at.Span.End))}
}

func (l lineStarts) position(file *ir.File, at int32) Position {
	text := file.Text
	starts, known := l[file]
	if !known {
		starts = make([]int32, 1, strings.Count(text, "\n")+1)
		for line := range strings.Lines(text) {
			if strings.HasSuffix(line, "\n") {
				starts = append(starts, starts[len(starts)-1]+int32(len(line)))
			}
		}
		l[file] = starts
	}
	offset := min(max(int(at), 0), len(text))
	if offset > 0 && strings.HasPrefix(text[offset-1:], "\r\n") {
		offset--
	}
	line, _ := slices.BinarySearch(starts, int32(offset+1))
	return Position{Offset: offset, Line: line, Column: 1 + utf8.RuneCountInString(text[starts[line-1]:offset])}
}
