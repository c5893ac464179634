package spelling

import (
	"slices"
	"strings"
	"sync"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// occurs reports whether a file has a word.
func occurs(word string, file *ir.File) bool { return find(word, names.Whole(file), nil) >= 0 }

// find returns where a region first has a word outside some spans, or -1.
func find(word string, region names.Place, except []ir.Span) int32 {
	for at := range names.EachWord(region, word) {
		if !slices.ContainsFunc(except, func(span ir.Span) bool { return span.Start <= at.Span.Start && at.Span.Start < span.End }) {
			return at.Span.Start
		}
	}
	return -1
}

// sightings remembers where words were found far into a file, since each edit asks about them all again.
type sightings struct {
	offsets sync.Map // wordInFile to int32
}

type wordInFile struct{ word, path string }

const (
	worthRemembering = 8 << 10 // bytes into the file
	drift            = 400     // how far an edit may move a word and leave its sighting of use
)

// occurs reports whether a file has a word outside some spans.
func (s *sightings) occurs(word string, file *ir.File, except []ir.Span) bool {
	if len(file.Text) > worthRemembering {
		if last, ok := s.offsets.Load(wordInFile{word, file.Path}); ok && find(word, linesAround(file, last.(int32)), except) >= 0 {
			return true
		}
	}
	at := find(word, names.Whole(file), except)
	if at > worthRemembering {
		s.offsets.Store(wordInFile{strings.Clone(word), file.Path}, at)
	}
	return at >= 0
}

// linesAround returns whole lines, so that no word is cut.
func linesAround(file *ir.File, offset int32) names.Place {
	text := file.Text
	start, end := min(max(int(offset)-drift, 0), len(text)), min(int(offset)+drift, len(text))
	rest, _, _ := strings.Cut(text[end:], "\n")
	return names.Place{File: file, Span: ir.Span{Start: int32(strings.LastIndexByte(text[:start], '\n') + 1), End: int32(end + len(rest))}}
}

// forget drops the sightings that are of no more use.
func (s *sightings) forget(p *index.Project) {
	s.offsets.Range(func(key, offset any) bool {
		seen := key.(wordInFile)
		if file := p.File(seen.path); file == nil || find(seen.word, linesAround(file, offset.(int32)), nil) < 0 {
			s.offsets.Delete(key)
		}
		return true
	})
}
