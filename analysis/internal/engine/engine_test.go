package engine

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/typesys"
)

func projectOf(files ...*ir.File) *index.Project {
	return index.New(files, index.Outside{Prelude: prelude.Module, PreludeDefining: prelude.Defining})
}

func module(name, body string) *ir.File {
	return lower.Source(name+".ex", "defmodule "+name+" do\n"+body+"\nend\n")
}

func lineOf(file *ir.File, offset int32) int { return 1 + strings.Count(file.Text[:offset], "\n") }

func findingsOf(t *testing.T, e *Engine, files ...*ir.File) []string {
	t.Helper()
	found, err := e.Check(t.Context(), files, nil)
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, d := range found {
		line := fmt.Sprintf("%s:%d %s", d.File.Path, lineOf(d.File, d.Span.Start), d.Message)
		for _, related := range d.Related {
			line += fmt.Sprintf(" | %s:%d %s", related.File.Path, lineOf(related.File, related.Span.Start), related.Message)
		}
		lines = append(lines, line)
	}
	slices.Sort(lines)
	return lines
}

func wantLines(t *testing.T, got []string, wanted ...string) {
	t.Helper()
	if !slices.Equal(got, wanted) {
		t.Errorf("got  %q\nwant %q", got, wanted)
	}
}

func TestInferredSignatures(t *testing.T) {
	for source, wanted := range map[string]string{
		"def f(m), do: Map.put(m, :at, 0)":          "%{f} -> %{at: 0, f} when f: fields()",
		"def f(user), do: user.name":                "%{..., name: a} -> a when a: term()",
		"def f(a, b), do: Map.merge(a, b)":          "a, b -> Map.merge(a, b) when a: map(), b: map()",
		"def f(fun, x), do: fun.(x)":                "(a -> b), a -> b when a: term(), b: term()",
		"def f(xs), do: Enum.map(xs, & &1.id)":      "enumerable(%{..., id: a}) -> list(a) when a: term()",
		"def f(m), do: Map.get(m, :k)":              "%{..., k: if_set(a)} -> a or nil when a: term()",
		"def f(_unused), do: :ok":                   "term() -> :ok",
		"def f({:ok, v}), do: v\ndef f(:no), do: 0": "({:ok, a} -> a) and (:no -> 0) when a: term()",
		"def f(%URI{} = uri), do: %{uri | port: 1}": "%URI{} -> %URI{port: 1}",
	} {
		file := module("A", source)
		arrows, err := New(projectOf(file), NewCache(), Options{}).Signature(t.Context(), file.Modules[0].Funcs[0])
		if got := typesys.FormatSignature(arrows, typesys.Style{Brief: true}); err != nil || got != wanted {
			t.Errorf("%s\ngot  %s (%v)\nwant %s", source, got, err, wanted)
		}
	}
}

func TestAFindingPointsToBothEnds(t *testing.T) {
	builder, needer := module("A", "def new, do: %{price: 1}"), module("B", "def outer(m), do: inner(m)\ndef inner(m), do: m.count")
	caller := module("C", "def run, do: B.outer(A.new())")
	cache := NewCache()
	const message = "C.ex:2 B.outer/1 needs the key :count, which this map lacks"
	wantLines(t, findingsOf(t, New(projectOf(builder, needer, caller), cache, Options{}), caller),
		message+" | A.ex:2 built here, in A.new/0 | B.ex:3 needed here, in B.inner/1")

	builder = module("A", "def new do\n_other = %{k: 1}\n%{price: 1}\nend")
	needer = module("B", "def outer(m), do: inner(m)\ndef inner(m) do\n_ = 1\nm.count\nend")
	before := cache.Inferred()
	wantLines(t, findingsOf(t, New(projectOf(builder, needer, caller), cache, Options{}), caller),
		message+" | A.ex:4 built here, in A.new/0 | B.ex:5 needed here, in B.inner/1")
	if inferred := cache.Inferred() - before; inferred != 2 {
		t.Errorf("two bodies changed, and %d functions were inferred", inferred)
	}
}

func TestOrderAndWorkersChangeNothing(t *testing.T) {
	var files []*ir.File
	const count = 12
	for i := range count {
		files = append(files, module(fmt.Sprintf("M%d", i), fmt.Sprintf(
			"def go(0, m), do: m\ndef go(n, m), do: M%d.go(n - 1, Map.put(m, :k%d, n))\ndef bad, do: go(3, %%{id: 1}).never", (i+5)%count, i)))
	}
	first := findingsOf(t, New(projectOf(files...), NewCache(), Options{Workers: 1}), files...)
	if len(first) != count {
		t.Fatalf("got %q, want a finding in each module", first)
	}
	for workers := 2; workers < 6; workers++ {
		files = append(files[workers:], files[:workers]...)
		wantLines(t, findingsOf(t, New(projectOf(files...), NewCache(), Options{Workers: workers}), files...), first...)
	}
}

func TestAPanicLosesOnlyItsFunction(t *testing.T) {
	file := module("A", "def broken(x), do: x\ndef bad, do: {broken(%{}).any, %{a: 1}.b}")
	file.Modules[0].Funcs[0].Slots = nil
	var logged []string
	e := New(projectOf(file), NewCache(), Options{OnPanic: func(where string, _ any, _ []byte) { logged = append(logged, where) }})
	wantLines(t, findingsOf(t, e, file), "A.ex:3 this map has no key :b | A.ex:3 built here, in A.bad/0")
	wantLines(t, logged, "A.ex: A.broken/1")
}

func TestLimitsCostOnlyTheirFunction(t *testing.T) {
	var chain strings.Builder
	const links = 1500
	for i := range links {
		fmt.Fprintf(&chain, "def f%d(m), do: f%d(Map.put(m, :k%d, 1))\n", i, i+1, i)
	}
	fmt.Fprintf(&chain, "def f%d(m), do: m\ndef wide, do: f0(%%{}).k700", links)
	doubling := "def f(x) do\n" + strings.Repeat("x = {x, x}\n", 200) + "x.a\nend\ndef bad, do: {f(1).any, {1}.b}"
	files := []*ir.File{module("A", chain.String()), module("B", doubling)}
	wantLines(t, findingsOf(t, New(projectOf(files...), NewCache(), Options{}), files...),
		"B.ex:2 B.f/1 is too complex to check, and is treated as dynamic()", "B.ex:205 {1} is not a map, so it has no key :b")
}

func TestStrayAssignsAreFoundAmongManyOthers(t *testing.T) {
	var crowd strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&crowd, "def put%d(socket), do: assign(socket, key%d: 1)\n", i, i)
	}
	view := module("View", "def mount(socket), do: assign(socket, total: 0)\ndef near(socket), do: socket.assigns.totl\ndef far(socket), do: socket.assigns.currncy")
	project := projectOf(view, module("Crowd", crowd.String()), module("Hook", "def call(socket), do: assign(socket, currency: :eur)"))
	wantLines(t, findingsOf(t, New(project, NewCache(), Options{}), view),
		"View.ex:3 nothing in this project puts the key :totl in a map; did you mean :total? | View.ex:2 the key :total is given here",
		"View.ex:4 nothing in this project puts the key :currncy in a map; did you mean :currency? | Hook.ex:2 the key :currency is given here")
}
