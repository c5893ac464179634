package project

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/internal/testfiles"
)

func TestFinderParsesOnlyWhatIsAskedFor(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		"a/lib/odd_name.ex": "defmodule A.B do\n  defmodule C do\n  end\nend\n",
		"a/lib/unused.ex":   "defprotocol Unused do\nend\n",
		"a/lib/twice.ex":    "defmodule Twice do\nend\n", "b/lib/twice.ex": "defmodule Twice do\nend\n",
		"a/test/helper.ex": "defmodule Helper do\nend\n",
	})
	var loaded []string
	finder := NewFinder(func() []string { return DependencyFiles([]string{dir}) }, func(path string) *ir.File {
		loaded = append(loaded, filepath.Base(path))
		text, _ := Read(path)
		return lower.Source(path, text)
	})
	for name, want := range map[string]bool{"A.B": true, "A.B.C": true, "C": false, "Helper": false, "Twice": false} {
		if got := finder.Module("Elixir."+name) != nil; got != want {
			t.Errorf("%s: got %v", name, got)
		}
	}
	if slices.Sort(loaded); !slices.Equal(loaded, []string{"odd_name.ex", "twice.ex", "twice.ex"}) {
		t.Errorf("loaded %v", loaded)
	}
}
