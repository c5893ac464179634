package testfiles

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Source is one file of the corpus.
type Source struct{ Path, Text string }

// Corpus returns the Elixir sources under $ROWLS_CORPUS, in order of path. Without it the test is skipped.
func Corpus(t testing.TB) []Source {
	t.Helper()
	root := os.Getenv("ROWLS_CORPUS")
	if root == "" {
		t.Skip("set ROWLS_CORPUS to a folder of Elixir projects")
	}
	var sources []Source
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); err != nil || entry.IsDir() || ext != ".ex" && ext != ".exs" || strings.Contains(path, "/templates/") {
			return err
		}
		text, err := os.ReadFile(path)
		sources = append(sources, Source{path, string(text)})
		return err
	})
	if err != nil || len(sources) == 0 {
		t.Fatal("no sources under", root, err)
	}
	return sources
}
