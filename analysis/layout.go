package analysis

import (
	"errors"
	"path/filepath"
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/project"
)

// layout says where a workspace's files are, and which settings apply to them. It is immutable.
type layout struct {
	targets map[string]bool // the files and directories that are reported on
	order   []string        // the same, sorted
	roots   []root          // inner ones after outer ones
	deps    []string
}

type root struct {
	project.Root
	config *project.Config
}

// ProjectRoot returns the directory of the Mix project or umbrella around an absolute path. Failing
// that it returns the nearest one with a rowls.toml, or else the path's own.
func ProjectRoot(path string) string { return project.FindRoot(path).Dir }

// newLayout finds the targets' roots. A wrong rowls.toml is an error, and counts as an empty one.
func newLayout(targets []string) (*layout, error) {
	l := &layout{targets: map[string]bool{}, order: slices.Compact(slices.Sorted(slices.Values(targets)))}
	var faults []error
	for _, target := range l.order {
		l.targets[target] = true
		found := project.FindRoot(target)
		if !slices.ContainsFunc(l.roots, func(r root) bool { return r.Root == found }) {
			config, err := project.LoadConfig(found.Dir)
			faults = append(faults, err)
			l.roots = append(l.roots, root{found, config})
		}
	}
	slices.SortStableFunc(l.roots, func(a, b root) int { return len(a.Dir) - len(b.Dir) })
	return l, errors.Join(faults...)
}

// list walks the targets, then the rest of their Mix projects.
func (l *layout) list() *project.Listing {
	listing := &project.Listing{}
	for _, target := range l.order {
		listing.Walk(target)
	}
	for _, r := range l.roots {
		if r.Mix {
			listing.Walk(r.Dir)
		}
	}
	return listing
}

func (l *layout) config(path string) *project.Config {
	for _, r := range slices.Backward(l.roots) {
		if project.Within(r.Dir, path) {
			return r.config
		}
	}
	if len(l.roots) == 1 && !filepath.IsAbs(path) {
		return l.roots[0].config
	}
	return &project.Config{}
}

// enables reports whether any root turns on a code.
func (l *layout) enables(code diag.Code) bool {
	return slices.ContainsFunc(l.roots, func(r root) bool { return r.config.Severity(code) != project.Off })
}

// target returns the innermost target that holds path, or "".
func (l *layout) target(path string) string {
	for !l.targets[path] {
		parent := filepath.Dir(path)
		if parent == path {
			return ""
		}
		path = parent
	}
	return path
}

func (l *layout) inMixProject(path string) bool {
	return slices.ContainsFunc(l.roots, func(r root) bool { return r.Mix && project.Within(r.Dir, path) })
}

func (l *layout) depsHolding(path string) string {
	if i := slices.IndexFunc(l.deps, func(dir string) bool { return project.Within(dir, path) }); i >= 0 {
		return l.deps[i]
	}
	return ""
}

// reports tells whether findings in a file are wanted. A file that is in no project at all can
// only be an open buffer, and they are.
func (l *layout) reports(path string) bool {
	target := l.target(path)
	if target == "" {
		return !l.inMixProject(path)
	}
	return len(l.depsHolding(path)) <= len(target) && !l.config(path).Excludes(path)
}
