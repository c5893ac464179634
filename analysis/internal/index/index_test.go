package index

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
)

const (
	preludeSource = `
defmodule Kernel do
  $ term(), term() -> term()
  def max(a, b)
end
defmodule Map do
  $ map() -> list()
  def keys(map)
end
defmodule Vendor do
  def head(a)
end
`
	dependencySource = `
defmodule Vendor do
  def head(a), do: a
end
defmodule Vendor.Thing do
  defstruct [:a]
end
`
	librarySource = `
defmodule Lib do
  def f(a), do: a
  def max(a, b), do: {a, b}
  defp hidden, do: 1
  defmacro m(a), do: a
end
defmodule Lib.Repo do
  def all, do: []
end
defmodule Inner do
  defmacro __using__(_) do
    quote do
      import Lib
      alias Lib.Repo
      require Far
      def wrapped(a), do: helper(a)
    end
  end
end
defmodule Outer do
  defmacro __using__(_), do: quote(do: use(Inner))
end
defmodule Rival do
  def f(a), do: a
  def m(a), do: a
  defmacro __using__(_) do
    quote do
      import Rival
      alias Rival.Repo
    end
  end
end
defmodule Opaque do
  use Unknown
end
defmodule Server do
  use GenServer
end
defmodule Oops do
  defexception [:reason]
end
defprotocol Size do
  @spec size(t) :: integer()
  def size(a)
end
defmodule Map do
  def keys(map), do: map
  def rest(map), do: map
end
defmodule Twice do
end
`
)

func lookupIn(path, source string) (func(string) *ir.Module, func(string) []string) {
	modules := map[string]*ir.Module{}
	var names []string
	for _, m := range lower.Source(path, source).Modules {
		modules[m.Name], names = m, append(names, m.Name)
	}
	return func(name string) *ir.Module { return modules[name] }, func(string) []string { return names }
}

func projectOf(source string) *Project {
	var outside Outside
	outside.Prelude, outside.PreludeDefining = lookupIn("prelude.ex", preludeSource)
	outside.Dependency, _ = lookupIn("dep.ex", dependencySource)
	return New([]*ir.File{
		lower.Source("lib.ex", librarySource), lower.Source("twice.ex", "defmodule Twice do\nend"), lower.Source("a.ex", source),
	}, outside)
}

func TestResolve(t *testing.T) {
	kinds := map[TargetKind]string{Unresolved: "unresolved", Function: "function", Unseen: "unseen", Macro: "macro", Undefined: "undefined"}
	for _, c := range [][3]string{
		{"import Lib; def f(a), do: a", "f(1)", "function A a.ex"},
		{"import Lib", "f(1)", "function Lib lib.ex"},
		{"import Lib", "m(1)", "macro Lib lib.ex"},
		{"import Lib; import Lib, except: [f: 1]", "f(1)", "unseen"},
		{"import Lib, only: [m: 1]; import Lib, except: [max: 2]", "f(1)", "unseen"},
		{"import Far, only: [g: 1]", "g(1)", "unresolved Far"},
		{"", "max(1, 2)", "function Kernel prelude.ex"},
		{"import Kernel, except: [max: 2]; import Lib", "max(1, 2)", "function Lib lib.ex"},
		{"use Outer", "f(1)", "function Lib lib.ex"},
		{"use Outer", "max(1, 2)", "function Kernel prelude.ex"},
		{"use Outer", "Repo.all()", "function Lib.Repo lib.ex"},
		{"use Outer", "Far.g()", "unresolved Far"},
		{"use Outer; use Inner", "f(1)", "function Lib lib.ex"},
		{"use Outer; use Rival", "f(1)", "unseen"},
		{"use Outer; use Rival", "m(1)", "unresolved"},
		{"use Outer; use Rival", "Repo.all()", "unseen Repo"},
		{"require Far", "Far.g()", "unresolved Far"},
		{"", "Far.g()", "unseen Far"},
		{"", "keys(1)", "unseen"},
		{"", "m(1)", "unresolved"},
		{"", "nowhere(1)", "unresolved"},
		{"", "Map.keys(1)", "function Map prelude.ex"},
		{"", "Map.rest(1)", "function Map lib.ex"},
		{"", "Map.absent(1)", "unseen Map"},
		{"", "Vendor.head(1)", "function Vendor dep.ex"},
		{"", "Lib.f()", "undefined Lib"},
		{"", "Lib.hidden()", "undefined Lib"},
		{"", "Lib.__info__(1)", "unseen Lib"},
		{"", "Lib.module_info()", "unseen Lib"},
		{"", "Opaque.g()", "unseen Opaque"},
		{"", "Server.child_spec(1)", "unseen Server"},
		{"", "Server.g()", "undefined Server"},
		{"", "Oops.exception(1)", "unseen Oops"},
		{"", "Size.impl_for(1)", "unseen Size"},
		{"", "Twice.g()", "unseen Twice"},
	} {
		p := projectOf(fmt.Sprintf("defmodule A do\n%s\ndef run, do: %s\nend", c[0], c[1]))
		from := p.Func(p.Module("Elixir.A"), "run", 0)
		target := p.Resolve(from, from.Calls[0])
		got := kinds[target.Kind] + " " + strings.TrimPrefix(target.Module, "Elixir.")
		if target.Func != nil {
			got += " " + target.Func.Module.File.Path
		}
		if got = strings.TrimSpace(got); got != c[2] {
			t.Errorf("%s; %s: got %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestNestedModuleHasItsParentsInjectedAliases(t *testing.T) {
	p := projectOf("defmodule A do\nuse Outer\ndefmodule B do\nend\nend")
	if got := p.Expand(p.Module("Elixir.A.B"), "Elixir.Repo.Sub"); got != "Elixir.Lib.Repo.Sub" {
		t.Errorf("got %s", got)
	}
}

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

func TestLacksImpl(t *testing.T) {
	for _, c := range []struct {
		inside, outside, protocol, subject string
		want                               bool
	}{
		{"", "", "Enumerable", "A", true},
		{"", "", "Size", "A", true},
		{"", "", "Far", "A", false},
		{"", "", "Inspect", "A", false},
		{"@derive Size", "", "Size", "A", false},
		{"defimpl Enumerable do\nend", "", "Enumerable", "A", false},
		{"", "defimpl Size, for: [List, A] do\nend", "Size", "A", false},
		{"", "for m <- [A] do\ndefimpl Size, for: m do\nend\nend", "Size", "A", false},
		{"", "require Protocol\nProtocol.derive(Size, A)", "Size", "A", false},
		{"", "defprotocol P do\n@fallback_to_any true\ndef p(a)\nend", "P", "A", false},
		{"use Unknown", "", "Enumerable", "A", false},
		{"", "", "Enumerable", "MapSet", false},
		{"", "", "Enumerable", "Date", true},
		{"", "", "String.Chars", "Date", false},
		{"", "defimpl String.Chars, for: MapSet do\nend", "String.Chars", "MapSet", false},
		{"", "", "Enumerable", "Vendor.Thing", false},
		{"", "", "Size", "Vendor.Thing", true},
		{"", "", "Enumerable", "Far", false},
	} {
		p := projectOf(fmt.Sprintf("defmodule A do\n%s\ndefstruct [:a]\nend\n%s", c.inside, c.outside))
		if got := p.LacksImpl("Elixir."+c.protocol, "Elixir."+c.subject); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestLacksAccess(t *testing.T) {
	for _, name := range []string{"A", "Duration"} {
		for body, want := range map[string]bool{"": true, "def fetch(a, _), do: a": false, "use Unknown": false} {
			if got := projectOf("defmodule " + name + " do\ndefstruct [:a]\n" + body + "\nend").LacksAccess("Elixir." + name); got != want {
				t.Errorf("%s with %q: got %v", name, body, got)
			}
		}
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

func TestCallback(t *testing.T) {
	p := projectOf(`
defmodule B do
  @callback run(integer()) :: atom()
end
defmodule A do
  @behaviour B
  def run(a), do: a
end
defimpl Size, for: A do
  def size(_), do: 0
end`)
	for _, c := range [][3]string{{"Elixir.A", "run", "Elixir.B"}, {"Elixir.Size.A", "size", "Elixir.Size"}} {
		if m, specs := p.Callback(p.Func(p.Module(c[0]), c[1], 1)); len(specs) != 1 || m.Name != c[2] {
			t.Errorf("%s: got %v", c[1], specs)
		}
	}
}

func TestShapeHash(t *testing.T) {
	const source = "defmodule A do\n@type t :: integer()\ndefstruct [:a]\ndef f, do: 1\nend"
	p := projectOf(source)
	for _, c := range []struct {
		old, new string
		changes  bool
	}{
		{"do: 1", "do: [1, 2]", false}, {"defmodule", "\n\ndefmodule", false}, {"def f", "def g", false},
		{"integer", "atom", true}, {":a", ":b", true}, {"defstruct", "@derive Size\ndefstruct", true},
	} {
		edited := strings.Replace(source, c.old, c.new, 1)
		got := p.With([]*ir.File{lower.Source("a.ex", edited)}, nil).ShapeHash()
		if (got != p.ShapeHash()) != c.changes || got != projectOf(edited).ShapeHash() {
			t.Errorf("%+v", c)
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
