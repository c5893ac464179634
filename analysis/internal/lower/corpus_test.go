package lower

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rowls/rowls/grammar"
)

type corpusFile struct{ path, text string }

// corpus returns the Elixir sources under $ROWLS_CORPUS.
func corpus(t testing.TB) []corpusFile {
	root := os.Getenv("ROWLS_CORPUS")
	if root == "" {
		t.Skip("set ROWLS_CORPUS to a folder of Elixir projects")
	}
	var files []corpusFile
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); err != nil || entry.IsDir() || ext != ".ex" && ext != ".exs" || strings.Contains(path, "/templates/") {
			return err
		}
		text, err := os.ReadFile(path)
		files = append(files, corpusFile{path, string(text)})
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatal("no sources under", root, err)
	}
	return files
}

func TestCorpusLowersWithoutError(t *testing.T) {
	for _, f := range corpus(t) {
		file := Source(f.path, f.text)
		for _, p := range file.Problems {
			if !p.Warning {
				t.Errorf("%s:%d: %s", f.path, 1+strings.Count(f.text[:p.Span.Start], "\n"), p.Message)
			}
		}
		checkInvariants(t, file)
	}
}

func BenchmarkCorpus(b *testing.B) {
	files := corpus(b)
	trees := make([]*grammar.Tree, len(files))
	b.Run("parse", func(b *testing.B) {
		for b.Loop() {
			for i, f := range files {
				trees[i] = grammar.Parse(f.text)
			}
		}
	})
	b.Run("lower", func(b *testing.B) {
		for i, f := range files {
			if trees[i] == nil {
				trees[i] = grammar.Parse(f.text)
			}
		}
		b.ReportAllocs()
		for b.Loop() {
			for i, f := range files {
				File(f.path, trees[i])
			}
		}
	})
}
