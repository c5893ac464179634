package analysis

import (
	"context"

	"github.com/rowls/rowls/analysis/internal/assist"
)

type (
	// Hint is an inferred type to show between two characters.
	Hint = assist.Hint
	// HintOptions chooses the hints.
	HintOptions = assist.HintOptions
)

// Hints returns the inlay hints between two byte offsets, in order.
func (s *Snapshot) Hints(ctx context.Context, path string, start, end int, options HintOptions) ([]Hint, error) {
	return s.assist(path).Hints(ctx, start, end, options)
}
