package names

import (
	"cmp"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// Unfollowed returns the text of an Opaque that is not ordinary code: all but its Parts.
func Unfollowed(f *ir.Func, e *ir.Opaque) []Place {
	var parts []ir.Span
	for _, part := range e.Parts {
		parts = append(parts, f.Spans[part.NodeID()])
	}
	slices.SortFunc(parts, func(a, b ir.Span) int { return cmp.Compare(a.Start, b.Start) })
	rest := f.Spans[e.ID]
	var gaps []Place
	for _, part := range append(parts, ir.Span{Start: rest.End, End: rest.End}) {
		if end := min(part.Start, rest.End); rest.Start < end {
			gaps = append(gaps, Place{f.Module.File, ir.Span{Start: rest.Start, End: end}})
		}
		rest.Start = max(rest.Start, part.End)
	}
	return gaps
}

// Variables returns where name is written in a region as a variable would be.
func Variables(region Place, name string) []Place {
	return slices.DeleteFunc(Words(region, name), func(at Place) bool {
		before, after := at.Before(), at.After()
		return before == '.' || before == ':' || before == '@' || after == ':' || after == '('
	})
}
