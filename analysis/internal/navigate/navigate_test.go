package navigate

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/analysis/internal/lower"
)

func TestRenamingOneEndOfADelegateAddsAs(t *testing.T) {
	const delegate = "defmodule B do\n  defdelegate size(x), to: A\n  def f, do: size(1)\nend\n"
	for from, want := range map[string]string{
		"def «size»":         "def fresh(x), do: x end\ndefmodule B do\n  defdelegate size(x), to: A, as: :fresh\n  def f, do: size(1)",
		"defdelegate «size»": "def size(x), do: x end\ndefmodule B do\n  defdelegate fresh(x), to: A, as: :size\n  def f, do: fresh(1)",
	} {
		plain := strings.NewReplacer("«", "", "»", "").Replace(from)
		e := readExample("\n" + strings.Replace("defmodule A do def size(x), do: x end\n"+delegate, plain, from, 1))
		at := e.marks[0]
		r, err := New(e.project, new(keyflow.Memory)).Rename(t.Context(), at.File, at.Span.Start, "fresh")
		if err != nil {
			t.Fatal(err)
		}
		wantParts(t, "the result", Apply(at.File.Text, r.Edits), []string{want})
	}
}

func TestDefinitions(t *testing.T) {
	for _, text := range []string{
		"def f(‹x›), do: «x»",
		"def ‹f›(1), do: 1\ndef f(_), do: «f»(1)",
		"def ‹f›(a \\\\ 1), do: a\ndef g, do: «f»()",
		"def ‹f›(x), do: x\ndefmodule B, do: defdelegate(«f»(x), to: A)",
		"defmodule ‹B›, do: nil\nalias A.B, as: C\ndef f, do: «C»",
		"@type ‹t› :: 1\n@spec f :: «t»\ndef f, do: 1",
		"@‹n› 1\ndef f, do: @«n»",
		"def f(x), do: %{if(x, do: %{‹k›: 1}, else: Map.put(%{}, :‹k›, 1)) | k: 2}.«k»",
		"defstruct [:‹k›]\ndef f, do: %A{k: 1}.«k»",
		"@spec f(%{‹k›: 1}) :: 1\ndef f(m), do: m.«k»",
	} {
		e := readExample("\ndefmodule A do\n" + text + "\nend\n")
		for _, from := range e.marks {
			if slices.Contains(e.defs, from) {
				continue
			}
			got, err := New(e.project, new(keyflow.Memory)).Definitions(t.Context(), from.File, from.Span.End)
			if err != nil || !slices.Equal(got, e.defs) {
				t.Errorf("in %q: got %s, %v", text, show(got...), err)
			}
		}
	}
}

func TestCancelledSearchIsNotKept(t *testing.T) {
	e := readExample("\ndefmodule A do\ndef f, do: %{‹k›: 1}.«k»\nend\n")
	n, at := New(e.project, new(keyflow.Memory)), e.marks[0]
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := n.References(ctx, at.File, at.Span.Start); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	e.checkReferences(t, n, at)
}

func TestEveryOffsetOfEveryPrefixIsAnswered(t *testing.T) {
	const text = `defmodule A do
  alias B.{C, D}
  defstruct [:a]
  $ %{a: t} -> C.t() when t: term()
  def f(%A{a: a} = m, k \\ fn -> [a: 1] end), do: put_in(m.a[k], Map.take(m, [:a])) |> Enum.map(&elem(&1, 0))
  defdelegate g(x), to: D
end`
	for end := 0; end <= len(text); end += 3 {
		file := lower.Source("a.ex", text[:end])
		n := New(projectOf([]*ir.File{file}), new(keyflow.Memory))
		for offset := range int32(end + 1) {
			uses, err := n.References(t.Context(), file, offset)
			if err != nil {
				t.Fatal(err)
			}
			if len(uses) > 0 && !slices.ContainsFunc(uses, func(u Use) bool { return u.Holds(offset) || u.Holds(offset+1) }) {
				t.Errorf("the references at %d of %q lack the cursor", offset, text[:end])
			}
		}
	}
}
