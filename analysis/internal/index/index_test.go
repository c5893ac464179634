package index

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
)

func TestModulesDefinedTwice(t *testing.T) {
	p := projectOf("").With([]*ir.File{lower.Source("t.exs", "defmodule Lib do\nend\ndefmodule Stub do\nend")}, nil)
	lib, stub := p.Module("Elixir.Lib"), p.Module("Elixir.Stub")
	switch {
	case p.Module("Elixir.Twice") != nil:
		t.Error("chose between equals")
	case p.ModuleFrom(lib, "Elixir.Twice").File != lib.File, p.ModuleFrom(stub, "Elixir.Lib").File != stub.File:
		t.Error("the caller's own file did not win")
	case lib.File.Path != "lib.ex", p.ModuleFrom(lib, "Elixir.Stub") != nil:
		t.Error("a script's module was taken for compiled code's")
	case p.With(nil, []string{"twice.ex"}).Module("Elixir.Twice") == nil, p.Module("Elixir.Twice") != nil:
		t.Error("removing a file must change the new project alone")
	}
}

func TestWhatMacrosMayDoToAFunction(t *testing.T) {
	p := projectOf(`defmodule A do
  use Outer
  def wrapped(a), do: a
  def plain(a), do: a
  defp helper(a), do: a
  defp own(a), do: a
end`)
	f := func(name string) *ir.Func { return p.Func(p.Module("Elixir.A"), name, 1) }
	got := []bool{p.MayHaveMoreClauses(f("wrapped")), p.MayHaveMoreClauses(f("plain")), p.MayHaveUnseenCallers(f("helper")), p.MayHaveUnseenCallers(f("own"))}
	if want := []bool{true, false, true, false}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEachHashChangesForItsOwnEdits(t *testing.T) {
	const source = "defmodule A do\n@type t :: integer()\ndefstruct [:a]\ndef f, do: 1\nend"
	hashes := func(p *Project) [3]uint64 { return [3]uint64{p.ShapeHash(), p.HintsHash(), p.SightHash()} }
	for _, c := range []struct{ beside, old, new, changes string }{
		{"", "do: 1", "do: [1, 2]", ""}, {"", "defmodule", "\n\ndefmodule", ""}, {"", "def f", "def g", ""},
		{"", ":a", ":b", "shape"}, {"", "defstruct", "@derive Size\ndefstruct", "shape"},
		{"", "integer", "atom", "hints"}, {"", "def f", "unknown_macro(1)\ndef f", "sight"},
		{"\ndefmodule B do\n$ type u() = [u() or A.t()]\nend", "integer", "atom", "shape hints"},
	} {
		p, edited := projectOf(source+c.beside), strings.Replace(source, c.old, c.new, 1)+c.beside
		got := hashes(p.With([]*ir.File{lower.Source("a.ex", edited)}, nil))
		if got != hashes(projectOf(edited)) {
			t.Errorf("%+v: the hashes depend on the edits before", c)
		}
		for i, name := range []string{"shape", "hints", "sight"} {
			if changed := got[i] != hashes(p)[i]; changed != strings.Contains(c.changes, name) {
				t.Errorf("%+v: %s changed: %v", c, name, changed)
			}
		}
	}
}

// 300 files are about Livebook's size, and 15,000 about 3 million lines.
func BenchmarkOneFileChanges(b *testing.B) {
	for _, n := range []int{300, 15_000} {
		source := func(i int) *ir.File {
			text := fmt.Sprintf("defmodule M%d do\n", i)
			for j := range 25 {
				text += fmt.Sprintf("def f%d_%d(a), do: a\n", i%4000, j)
			}
			return lower.Source(fmt.Sprint(i, ".ex"), text+"end")
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			files := make([]*ir.File, n)
			for i := range files {
				files[i] = source(i)
			}
			p, edited := New(files, Outside{}), []*ir.File{source(7)}
			for b.Loop() {
				p.With(edited, nil)
			}
		})
	}
}
