package analysis

import (
	"context"
	"os"
	"path/filepath"

	"github.com/rowls/rowls/analysis/internal/assist"
	"github.com/rowls/rowls/analysis/internal/project"
)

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
