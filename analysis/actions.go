package analysis

import (
	"context"
	"os"
	"path/filepath"

	"github.com/rowls/rowls/analysis/internal/assist"
	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/project"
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

func (s *Snapshot) declareSignature(ctx context.Context, f *ir.Func) (Edit, error) {
	arrows, err := s.engine.Signature(ctx, f)
	if p := s.proposeFor(f, arrows); err == nil && p != nil && p.leftAlone == "" {
		return p.insertion, nil
	}
	return Edit{}, err
}

// Format returns the changes that the user's `mix format` makes to a file, whose `$` lines stay as
// they are. Unlike all else here, it runs the project's code: its mix.exs and formatter plugins.
func (s *Snapshot) Format(ctx context.Context, path string) ([]Edit, error) {
	dir, name := os.TempDir(), "untitled.exs"
	if len(s.layout.roots) > 0 {
		dir = s.layout.roots[0].Dir
	}
	if filepath.IsAbs(path) {
		name = path
		if root := project.FindRoot(path); root.Mix || len(s.layout.roots) == 0 || !project.Within(dir, path) {
			dir = root.Dir
		}
	}
	return assist.Format(ctx, dir, name, s.assist(path).Tree())
}
