package analysis

import (
	"context"

	"github.com/rowls/rowls/analysis/internal/assist"
)

// Hover describes the bytes from Start up to End: Code shows the thing with its type, Type is the
// type alone, and Doc is its documentation as written.
type Hover = assist.Hover

// Hover describes the variable, key, function, type or module at a byte offset, or returns nil.
func (s *Snapshot) Hover(ctx context.Context, path string, offset int) (*Hover, error) {
	return s.assist(path).Hover(ctx, offset)
}

// TypeAt returns the type that a hover shows at a byte offset, or "" if it shows none.
func (s *Snapshot) TypeAt(ctx context.Context, path string, offset int) (string, error) {
	hover, err := s.Hover(ctx, path, offset)
	if hover == nil {
		return "", err
	}
	return hover.Type, err
}
