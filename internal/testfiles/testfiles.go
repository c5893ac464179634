// Package testfiles lays out files for tests.
package testfiles

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Tree gives each file's contents by its relative path. Contents of "-> target" make a symbolic link.
type Tree map[string]string

// Write puts the files in a new temporary directory, and returns its real path.
func Write(t testing.TB, files Tree) string {
	t.Helper()
	dir, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	Add(t, dir, files)
	return dir
}

// Add puts the files under dir.
func Add(t testing.TB, dir string, files Tree) {
	t.Helper()
	for name, contents := range files {
		path := filepath.Join(dir, name)
		err := os.MkdirAll(filepath.Dir(path), 0o755)
		if target, isLink := strings.CutPrefix(contents, "-> "); err == nil && isLink {
			err = os.Symlink(target, path)
		} else if err == nil {
			err = os.WriteFile(path, []byte(contents), 0o644)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}
