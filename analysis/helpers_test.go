package analysis

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func unloaded(t *testing.T, paths ...string) *Workspace {
	t.Helper()
	w := NewWorkspace(Options{OnPanic: func(where string, value any, stack []byte) {
		t.Errorf("panic in %s: %v\n%s", where, value, stack)
	}})
	must(t, w.SetRoots(paths...))
	return w
}

func openDirs(t *testing.T, paths ...string) *Workspace {
	t.Helper()
	w := unloaded(t, paths...)
	must(t, w.Load(t.Context(), nil))
	return w
}

// declaring returns a snapshot of one file, and its path.
func declaring(t *testing.T, text string) (*Snapshot, string) {
	path := filepath.Join(t.TempDir(), "types.ex")
	return NewWorkspace(Options{}).Snapshot().with(path, text), path
}

func allFindings(t *testing.T, s *Snapshot) []Diagnostic {
	t.Helper()
	found, err := s.Diagnostics(t.Context(), s.Paths(), nil)
	must(t, err)
	return found
}

// wantFindings takes each as "file:line code".
func wantFindings(t *testing.T, w *Workspace, want ...string) {
	t.Helper()
	var got []string
	for _, d := range allFindings(t, w.Snapshot()) {
		got = append(got, fmt.Sprintf("%s:%d %s", filepath.Base(d.Path), d.Start.Line, d.Code))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
