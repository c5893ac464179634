package lower

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestDefinitions(t *testing.T) {
	expectOutline(t, `def f(a \\ 1, b, c \\ 2)
		def f(a, _, _) when a, do: 1
		def g do 1 after 2 end
		def f(_, _, _), do: 2`,
		"f/3: a@0, _, _ when a'0 -> 1 | _, _, _ -> 2", "f/2: a@0, b@1 ~> f(a'0, b'1, 2)", "f/1: b@0 ~> f(1, b'0, 2)", "g/0: -> try(1 after 2)")
	expectOutline(t, "@to A\ndefdelegate f(a), to: @to, as: :g", "@to/0: ~> :A", "f/1: a@0 -> A.g(a'0)")
	expectOutline(t, "defguard g(a) when a > 1", "g/1: a@0 when >(a'0, 1) ~> :true | _ ~> :false")
	expectOutline(t, "def a + b\ndef -a\ndef not a\ndef a in b\ndef a..b\ndef unquote(:..//)(a, b, c)",
		"+/2:", "-/1:", "not/1:", "in/2:", "../2:", "..///3:")
	expectOutline(t, "def f, do: 1\ndefoverridable f: 0\ndef f, do: super()", "f/0 partial: ~> 1 | -> ?")
}

func TestGeneratedDefinitions(t *testing.T) {
	m := expectOutline(t, "for x <- [1] do\ndef f(unquote(x)), do: 1\nend\ndef f(_), do: 2",
		"f/1: ? ~> 1 | _ -> 2", "(body)/0: ~> (for(x@0 <- [1] do ?))")
	if m.HiddenDefs {
		t.Error("a loop hides no definition")
	}
	expectOutline(t, "if a, do: (def f, do: 1), else: def(f, do: 2)", "f/0: ~> 1 | ~> 2", "(body)/0: ~> (if(?, ?, ?))")
	m = expectOutline(t, "def far(a), do: a\ndef near(a), do: a\ndef unquote(n)(a), do: a.k",
		"far/1: a@0 -> a'0", "near/1 partial: a@0 -> a'0", "(computed)/1: a@0 ~> a'0.k")
	if !m.HiddenDefs {
		t.Error("a computed name hides a definition")
	}
	m = expectOutline(t, "wrap :helper do\ndef f, do: 1\nend", "f/0 partial: ~> 1", "(body)/0: ~> (wrap(:helper, [{:do, ?}]))")
	if !m.HiddenDefs || !m.Mentions["helper"] {
		t.Error("an unknown macro may define functions, and call those that it is given")
	}
}

func TestAttributes(t *testing.T) {
	expectOutline(t, "@a 1\ndef f, do: @a\n@a @a + 1\ndef g, do: {@a, @b}",
		"@a/0: ~> 1", "f/0: -> @a()", "@a#2/0: ~> +(@a(), 1)", "g/0: -> {@a#2(), ?}")
	for _, preamble := range []string{
		"Module.register_attribute(__MODULE__, :a, accumulate: true)\n@a 1",
		"@a 1\nif x do\n@a 2\nend",
		"@a []\nroute :x",
		"defmacro set, do: quote(do: @a 2)\n@a 1\nset()",
		"use Dsl\n@a 1\n@a 2",
		"@a 1\nModule.put_attribute(__MODULE__, name, 2)",
	} {
		expectBodies(t, preamble, "@a ==> ?")
	}
}

func TestModuleNames(t *testing.T) {
	file := lowered(t, `
		defmodule A do
		  defmodule B.C do end
		  defmodule Elixir.D do end
		  defimpl P do def f(_), do: {@for, @protocol} end
		  defimpl P, for: [X, Y], do: def(f(_), do: @for)
		  def f do
		    defmodule E do end
		    defmodule name() do defmodule F do end end
		    E
		  end
		end
		defprotocol P do @fallback_to_any true; def f(a) end`)
	var got []string
	for _, m := range file.Modules {
		got = append(got, strings.ReplaceAll(fmt.Sprint(m.Name, m.ImplementsFor, " ", outline(m)), elixir, ""))
	}
	expectEqual(t, "modules", strings.Join(got, ";"),
		"A[] f/0: -> (?; ?; :A.E);A.B.C[] ;D[] ;P.A[A] f/1: _ -> {:A, :P};[X Y] f/1: _ -> ?;A.E[] ;[] ;[] ;P[] f/1:")
	if p := file.Modules[len(file.Modules)-1]; !p.Protocol || !p.FallsBackToAny {
		t.Error("P is a protocol that falls back to Any")
	}
}

func TestInjects(t *testing.T) {
	m := moduleOf(t, `defmacro __using__(_) do
		quote do
		  use GenServer
		  import unquote(__MODULE__)
		  alias Shop.{Repo}
		  alias __MODULE__.Own
		  require Logger
		  @derive Inspect
		  def made(a) when a, do: helper(a)
		end
	end`)
	expectEqual(t, "injects", strings.ReplaceAll(fmt.Sprint(m.Injects, m.Mentions["helper"]), elixir, ""),
		"{map[Repo:Shop.Repo] [{M [] [] false false}] [Logger] [GenServer] map[made:true] [Inspect] map[] 1} true")
}

func TestDocs(t *testing.T) {
	m := moduleOf(t, "  @moduledoc \"\"\"\n  One.\n\n      two\\tthree\n  \"\"\"\n  @doc ~S(a\\b)\n  @doc since: \"1\"\n  @impl true\n  def f, do: 1\n  def g, do: 1")
	expectEqual(t, "docs", fmt.Sprintf("%q %q %v %q %v", m.Doc.Text(), m.Funcs[0].Doc.Text(), m.Funcs[0].Impl, m.Funcs[1].Doc.Text(), m.Funcs[1].Impl),
		`"One.\n\n    two\tthree" "a\\b" true "" false`)
}

func TestAnnotations(t *testing.T) {
	file := Source("test.ex", `defmodule M do
		$ type t(a) = [a]
		$ 1 -> 2
		# $ 3 -> 4
		@doc "x"
		def f(a), do: a
		$ 1 -> 2
		# $ cat a -> b
		def g(a) do
		  $ 5 -> 6
		  a
		end
		$ 7 -> 8
	end`)
	m := file.Modules[0]
	got := fmt.Sprint(m.Types[0].Name, m.Types[0].Params, len(m.Funcs[0].Signatures), len(m.Funcs[1].Signatures))
	for _, p := range file.Problems {
		got += fmt.Sprintf(" %s:%d:%v", p.Code, 1+strings.Count(file.Text[:p.Span.Start], "\n"), p.Warning)
	}
	expectEqual(t, "annotations", got, "t[a] 2 0 bad-annotation:8:true bad-annotation:10:false bad-annotation:13:false")
}

func TestIgnores(t *testing.T) {
	file := lowered(t, "a # rowls:ignore no-match, always-nil -- why\n  # rowls:ignore\nb\n\"# rowls:ignore\"\n# see rowls:ignore")
	got := ""
	for _, ignore := range file.Ignores {
		got += fmt.Sprint(file.Text[ignore.Lines.Start:][:1], ignore.Codes)
	}
	expectEqual(t, "ignores", got, "a[no-match always-nil]b[]")
}

func TestHashChangesWithTheFunctionAlone(t *testing.T) {
	const text = `defmodule M do
		alias X.A
		@k 1
		defstruct a: 7
		if x do
		  def g, do: 2
		end
		@spec f(term) :: term
		def f(a \\ 5), do: {A, @k, assert(3)}
	end`
	hashes := func(text string) map[string]uint64 {
		all := map[string]uint64{}
		for _, f := range lowered(t, text).Modules[0].Funcs {
			all[fmt.Sprint(f.Name, "/", f.Arity)] = f.Hash
		}
		return all
	}
	before := hashes(text)
	for _, edit := range []struct{ from, to, changed string }{
		{"@k 1", "\n\n@doc \"moved\"\n@k 1", ""},
		{"do: 2", "do: 22", "g/0"},
		{"(3)", "(4)", "f/1"},
		{"@k 1", "@k 2", "@k/0"},
		{"a: 7", "a: 8", "(defaults)/0"},
		{"5", "6", "f/0 f/1"},
		{":: term", ":: atom", "f/1"},
		{"def g,", "def assert(a), do: a\ndef g,", "(body)/0 f/1"},
		{"X.A", "Y.A", "(body)/0 (defaults)/0 @k/0 f/0 f/1 g/0"},
	} {
		after := hashes(strings.Replace(text, edit.from, edit.to, 1))
		changed := slices.DeleteFunc(slices.Sorted(maps.Keys(before)), func(name string) bool { return before[name] == after[name] })
		expectEqual(t, edit.to, strings.Join(changed, " "), edit.changed)
	}
}
