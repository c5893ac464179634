package index

import (
	"slices"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
)

func TestPerFileDerivesAgainOnlyForChangedFiles(t *testing.T) {
	var table PerFile[Lazy[string]]
	check := func(p *Project, want ...string) {
		t.Helper()
		var derived []string
		for _, file := range p.Files() {
			got := table.Of(p, file).Get(file, func(file *ir.File) string {
				derived = append(derived, file.Path)
				return file.Text
			})
			if got != file.Text {
				t.Errorf("%s has the value %q, want %q", file.Path, got, file.Text)
			}
		}
		if !slices.Equal(derived, want) {
			t.Errorf("derived %v, want %v", derived, want)
		}
	}
	file := func(path, text string) *ir.File { return &ir.File{Path: path, Text: text} }

	first := New([]*ir.File{file("b", "1"), file("d", "2"), file("f", "3")}, Outside{})
	check(first, "b", "d", "f")
	check(first)
	edited := first.With([]*ir.File{file("d", "4")}, nil)
	check(edited, "d")
	check(edited.With([]*ir.File{file("a", "5"), file("e", "6")}, []string{"b"}), "a", "e")
	check(first, "b", "d")
	if stale := edited.File("d"); table.Of(first, stale) == table.Of(first, first.File("d")) {
		t.Error("two versions of a file share a value")
	}
}
