package grammar

import (
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestCorpusHasNoSyntaxError(t *testing.T) {
	for _, file := range testfiles.Corpus(t) {
		path, text := file.Path, file.Text
		tree := Parse(text)
		if n := scan(text, false).unbalanced; n != 0 {
			t.Errorf("%s: the scanner finds %d brackets open", path, n)
		}
		for _, e := range tree.Errors {
			t.Errorf("%s:%d: %s", path, 1+strings.Count(text[:e.Span.Start], "\n"), e.Message)
		}
	}
}
