package analysis

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/rowls/rowls/analysis/internal/navigate"
)

// Renaming is the edits of a rename. With any Doubts they may be incomplete, and should be made
// only if the user agrees.
type Renaming struct {
	Edits  map[string][]Edit // by path; in order, and not overlapping
	Doubts []Related         // the most telling first
}

// PrepareRename returns the name at a byte offset, or says why it cannot be renamed.
func (s *Snapshot) PrepareRename(ctx context.Context, path string, offset int) (Place, error) {
	file, at := s.nameSite(path, offset)
	if file == nil {
		return Place{}, navigate.ErrNoName
	}
	name, err := s.navigator.PrepareRename(ctx, file, at)
	if err != nil {
		return Place{}, s.located(err)
	}
	return lineStarts{}.placeOfName(name), nil
}

// Rename returns the edits that give a new name to what is at a byte offset, or says why there are none.
func (s *Snapshot) Rename(ctx context.Context, path string, offset int, name string) (*Renaming, error) {
	file, at := s.nameSite(path, offset)
	if file == nil {
		return nil, navigate.ErrNoName
	}
	found, err := s.navigator.Rename(ctx, file, at, name)
	if err != nil {
		return nil, s.located(err)
	}
	r, lines := &Renaming{Edits: map[string][]Edit{}}, lineStarts{}
	for _, edit := range found.Edits {
		r.Edits[edit.File.Path] = append(r.Edits[edit.File.Path], Edit{Start: int(edit.Span.Start), End: int(edit.Span.End), Text: edit.New})
	}
	for _, doubt := range found.Doubts {
		r.Doubts = append(r.Doubts, Related{Place: lines.placeOfName(doubt.Place), Message: doubt.Reason})
	}
	if len(r.Doubts) > 0 && bareName.MatchString(found.Key) {
		if err := s.settleRename(ctx, r, found.Key, name); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// located adds its place to a refusal.
func (s *Snapshot) located(err error) error {
	refusal, ok := errors.AsType[*navigate.Refusal](err)
	if !ok || !s.holds(refusal.Place) {
		return err
	}
	at := lineStarts{}.placeOfName(refusal.Place)
	return fmt.Errorf("%w (%s:%d)", err, filepath.Base(at.Path), at.Start.Line)
}
