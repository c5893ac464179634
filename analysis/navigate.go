package analysis

import (
	"context"
	"math"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/analysis/internal/navigate"
)

// Reference is one use of a variable, a function, a module, a type or a key.
type Reference struct {
	Place
	Defines bool // it binds or declares the name, or puts the key in a map
	Writes  bool // it defines it, or gives it a new value
}

// Definitions returns where the name at a byte offset is defined. For a map's key that is each
// place that puts it in the map. What is defined in no file, such as Enum.map/2, gives none.
func (s *Snapshot) Definitions(ctx context.Context, path string, offset int) ([]Place, error) {
	file, at := s.nameSite(path, offset)
	if file == nil {
		return nil, nil
	}
	found, err := s.navigator.Definitions(ctx, file, at)
	var places []Place
	lines := lineStarts{}
	for _, place := range found {
		if s.holds(place) {
			places = append(places, lines.placeOfName(place))
		}
	}
	return places, err
}

// ErrPartialReferences says that the search for a key's uses ran out of steps.
var ErrPartialReferences = navigate.ErrPartial

// References returns each use of the name at a byte offset, sorted by place. With
// ErrPartialReferences it returns the nearest.
func (s *Snapshot) References(ctx context.Context, path string, offset int) ([]Reference, error) {
	return s.references(ctx, path, offset, s.navigator.References)
}

// Highlights is References within the one file.
func (s *Snapshot) Highlights(ctx context.Context, path string, offset int) ([]Reference, error) {
	return s.references(ctx, path, offset, s.navigator.Highlights)
}

type useFinder func(context.Context, *ir.File, int32) ([]navigate.Use, error)

func (s *Snapshot) references(ctx context.Context, path string, offset int, find useFinder) ([]Reference, error) {
	file, at := s.nameSite(path, offset)
	if file == nil {
		return nil, nil
	}
	uses, err := find(ctx, file, at)
	var references []Reference
	lines := lineStarts{}
	for _, use := range uses {
		if s.holds(use.Place) {
			references = append(references, Reference{lines.placeOfName(use.Place), use.Defines, use.Writes})
		}
	}
	return references, err
}

func (s *Snapshot) nameSite(path string, offset int) (*ir.File, int32) {
	if offset < 0 || offset > math.MaxInt32 {
		return nil, 0
	}
	return s.file(path), int32(offset)
}

// holds reports whether a place is in a file that can be opened, which the prelude's cannot.
func (s *Snapshot) holds(at names.Place) bool {
	return at.File != nil && s.file(at.File.Path) == at.File
}

func (l lineStarts) placeOfName(at names.Place) Place {
	return l.place(diag.Place{File: at.File, Span: at.Span})
}
