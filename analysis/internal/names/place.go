package names

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// Place is a piece of a file.
type Place struct {
	File *ir.File
	Span ir.Span
}

// Text returns what is written there.
func (p Place) Text() string { return p.File.Text[p.Span.Start:p.Span.End] }

// Compare orders places by path and offset.
func (p Place) Compare(q Place) int {
	return cmp.Or(strings.Compare(p.File.Path, q.File.Path), cmp.Compare(p.Span.Start, q.Span.Start))
}

// In returns a place in a file.
func In(file *ir.File, span ir.Span) Place { return Place{file, span} }

// Whole returns the place of all of a file.
func Whole(file *ir.File) Place { return In(file, ir.Span{End: int32(len(file.Text))}) }

// Head returns the name in a function's first head, or the whole function if it has none.
func Head(f *ir.Func) Place {
	if len(f.NameSpans) == 0 {
		return In(f.Module.File, f.Span)
	}
	return In(f.Module.File, f.NameSpans[0])
}

// Holds reports whether an offset is in the place, or at its end.
func (p Place) Holds(offset int32) bool { return p.Span.Start <= offset && offset <= p.Span.End }

// Words returns each place in a region where name stands as a whole word.
func Words(region Place, name string) []Place { return slices.Collect(EachWord(region, name)) }

// EachWord yields the same, one at a time.
func EachWord(region Place, name string) iter.Seq[Place] {
	return func(yield func(Place) bool) {
		text := region.Text()
		for from := 0; name != ""; {
			i := strings.Index(text[from:], name)
			if i < 0 {
				break
			}
			start := from + i
			from = start + len(name)
			before, _ := utf8.DecodeLastRuneInString(text[:start])
			after, _ := utf8.DecodeRuneInString(text[from:])
			suffixed := after == '?' || after == '!' && !strings.HasPrefix(text[from:], "!=")
			span := ir.Span{Start: region.Span.Start + int32(start), End: region.Span.Start + int32(from)}
			if !inWord(before) && !inWord(after) && !suffixed && !yield(Place{region.File, span}) {
				return
			}
		}
	}
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// Before returns the byte before the place, or 0.
func (p Place) Before() byte {
	if p.Span.Start == 0 {
		return 0
	}
	return p.File.Text[p.Span.Start-1]
}

// After returns the byte after the place, or 0.
func (p Place) After() byte {
	if int(p.Span.End) >= len(p.File.Text) {
		return 0
	}
	return p.File.Text[p.Span.End]
}

// Doubt is a reason, found at a place, to think that a name has uses that were not found.
type Doubt struct {
	Place
	Reason string
}

// Because returns a doubt about the place.
func (p Place) Because(reason string) Doubt { return Doubt{p, reason} }
