package lower

import (
	"strings"
	"testing"

	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/internal/testfiles"
)

func TestCorpusLowersWithoutError(t *testing.T) {
	for _, f := range testfiles.Corpus(t) {
		file := Source(f.Path, f.Text)
		for _, p := range file.Problems {
			if !p.Warning {
				t.Errorf("%s:%d: %s", f.Path, 1+strings.Count(f.Text[:p.Span.Start], "\n"), p.Message)
			}
		}
		checkInvariants(t, file)
	}
}

func BenchmarkCorpus(b *testing.B) {
	files := testfiles.Corpus(b)
	trees := make([]*grammar.Tree, len(files))
	b.Run("parse", func(b *testing.B) {
		for b.Loop() {
			for i, f := range files {
				trees[i] = grammar.Parse(f.Text)
			}
		}
	})
	b.Run("lower", func(b *testing.B) {
		for i, f := range files {
			if trees[i] == nil {
				trees[i] = grammar.Parse(f.Text)
			}
		}
		b.ReportAllocs()
		for b.Loop() {
			for i, f := range files {
				File(f.Path, trees[i])
			}
		}
	})
}
