package analysis

import (
	"context"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// Action is a change to one file that the user may choose.
type Action struct {
	Title     string
	Edits     []Edit      // in order
	Fixes     *Diagnostic // nil for a rewrite
	Preferred bool
}

// Actions returns the fixes for the findings between two byte offsets, and the rewrites at start.
func (s *Snapshot) Actions(ctx context.Context, path string, start, end int) ([]Action, error) {
	shown, err := s.Diagnostics(ctx, []string{path}, nil)
	if err != nil {
		return nil, err
	}
	findings := make([]diag.Diagnostic, len(shown))
	for i, d := range shown {
		span := ir.Span{Start: int32(d.Start.Offset), End: int32(d.End.Offset)}
		findings[i] = diag.Diagnostic{Place: diag.Place{Span: span}, Code: diag.Code(d.Code), Fix: d.fix}
	}
	found, err := s.assist(path).Actions(ctx, start, end, findings)
	actions := make([]Action, len(found))
	for i, action := range found {
		actions[i] = Action{Title: action.Title, Edits: action.Edits, Preferred: action.Preferred}
		if action.Fixes >= 0 {
			actions[i].Fixes = &shown[action.Fixes]
		}
	}
	return actions, err
}
