package grammar

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// corpusFiles returns the Elixir sources under $ROWLS_CORPUS, by path.
func corpusFiles(t testing.TB) map[string]string {
	root := os.Getenv("ROWLS_CORPUS")
	if root == "" {
		t.Skip("set ROWLS_CORPUS to a folder of Elixir projects")
	}
	files := map[string]string{}
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); err != nil || entry.IsDir() || ext != ".ex" && ext != ".exs" || strings.Contains(path, "/templates/") {
			return err
		}
		text, err := os.ReadFile(path)
		files[path] = string(text)
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatal("no sources under", root, err)
	}
	return files
}

func TestCorpusHasNoSyntaxError(t *testing.T) {
	for path, text := range corpusFiles(t) {
		tree := Parse(text)
		if n := scan(text, false).unbalanced; n != 0 {
			t.Errorf("%s: the scanner finds %d brackets open", path, n)
		}
		for _, e := range tree.Errors {
			t.Errorf("%s:%d: %s", path, 1+strings.Count(text[:e.Span.Start], "\n"), e.Message)
		}
	}
}
