package lower

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/internal/testfiles"
)

func TestHalfTypedCodeKeepsItsFunction(t *testing.T) {
	for typed, want := range map[string]string{
		"a.":          "?(a'0)",
		"a[":          "Access.get(a'0, ?)",
		"%{a | ":      "%{a'0 | }",
		"%U{k: 1, ":   "%:U{:k => 1}",
		"Map.get(a, ": "Map.get(a'0, ?)",
		"b = ":        "b@1 = ?",
		"a |> ":       "?(a'0, ?)",
		"if a do":     "if(a'0, :nil, :nil)",
		"g(\"text":    "g(?)",
		"a ) 1":       "?",
	} {
		file := Source("test.ex", "defmodule M do\n  def e, do: 1\n\n  def f(a) do\n    "+typed+"\n  end\n\n  def g, do: \"2\"\nend\n")
		checkInvariants(t, file)
		expectEqual(t, typed, outline(file.Modules[0]), "e/0: -> 1\nf/1 broken: a@0 -> "+want+"\ng/0: -> \"2\"")
		if len(file.Problems) != 1 {
			t.Errorf("%s: want one problem, got %v", typed, file.Problems)
		}
	}
}

func TestLostClauseMakesItsNeighboursPartial(t *testing.T) {
	m := Source("test.ex", "defmodule M do\n  def e, do: 0\n  def f(1), do: 1\n  def f(2 3], do: helper()\n  def g, do: 2\nend").Modules[0]
	if funcNamed(t, m, "e").Partial || !funcNamed(t, m, "f").Partial || !funcNamed(t, m, "g").Partial || !m.HiddenDefs || !m.Mentions["helper"] {
		t.Errorf("got\n%s", outline(m))
	}
}

func TestOnlyAFaultThatMayHideADefinitionHidesOne(t *testing.T) {
	for typed, hides := range map[string]bool{
		"def f(a) do\n    default(a,\n  end":                false,
		"def f(a), do: [a":                                  false,
		"def f(a, do\n    a\n  end":                         true,
		"def f(a) do\n    g(a ]\n      def h, do: 1\n  end": true,
		"plug(:a,": true,
	} {
		file := Source("test.ex", "defmodule M do\n  "+typed+"\n\n  def g, do: 2\nend\n")
		if got := file.Modules[0].HiddenDefs; got != hides || len(file.Problems) == 0 {
			t.Errorf("%s: HiddenDefs is %v, with the problems %v", typed, got, file.Problems)
		}
	}
}

func TestScriptIsCheckedAroundAnError(t *testing.T) {
	file := Source("test.exs", "a = 1\nb = 2\na = g(] 1\n{a, b}")
	expectEqual(t, "script", outline(file.Modules[0]), "(body)/0: ~> (a@0 = 1; b@1 = 2; (fails(?); ?+a@2); {a'2, b'1})")
}

func TestTooDeepOrTooLargeIsOneProblem(t *testing.T) {
	const n = 3 * grammar.MaxDepth
	for name, body := range map[string]string{
		"lists":    strings.Repeat("[", n) + strings.Repeat("]", n),
		"patterns": strings.Repeat("{", n) + strings.Repeat("}", n) + " = 1",
		"pipes":    "1" + strings.Repeat(" |> g()", n),
		"closures": strings.Repeat("fn -> ", n) + "1" + strings.Repeat(" end", n),
		"strings":  strings.Repeat(`"#{`, n) + strings.Repeat(`}"`, n),
	} {
		file := Source("test.ex", "defmodule M do\ndef f do\n"+body+"\nend\ndef g, do: 1\nend")
		checkInvariants(t, file)
		if funcs := file.Modules[0].Funcs; len(file.Problems) != 1 || file.Problems[0].Code != "too-complex" || !funcs[0].Broken || funcs[1].Broken {
			t.Errorf("%s: got %v", name, file.Problems)
		}
	}
	if file := Source("test.ex", strings.Repeat(" ", grammar.MaxSize+1)); len(file.Problems) != 1 || file.Problems[0].Code != "too-complex" {
		t.Errorf("size: got %v", file.Problems)
	}
}

// checkCut requires that a text cut off at an offset has few errors, and keeps each function that
// ends before the cut.
func checkCut(t *testing.T, whole *ir.File, at int) {
	t.Helper()
	cut := Source(whole.Path, whole.Text[:at])
	checkInvariants(t, cut)
	errors := 0
	for _, p := range cut.Problems {
		if p.Code == "syntax" {
			errors++
		}
	}
	if errors > 1 {
		t.Errorf("%s cut at %d: %v", whole.Path, at, cut.Problems)
	}
	kept := map[int32]bool{}
	for _, m := range cut.Modules {
		for _, f := range m.Funcs {
			kept[f.Span.Start] = true
		}
	}
	for _, m := range whole.Modules {
		for _, f := range m.Funcs {
			if (f.Kind == ir.FuncPlain || f.Kind == ir.FuncTest) && endOfLine(whole.Text, int(f.Span.End)) < at && !kept[f.Span.Start] {
				t.Errorf("%s cut at %d: lost %s", whole.Path, at, f.Name)
				return
			}
		}
	}
}

func TestSampleCutAnywhere(t *testing.T) {
	whole := lowered(t, sample(t))
	for at := 0; at < len(whole.Text); at += 5 {
		checkCut(t, whole, at)
	}
}

func TestCorpusCutOff(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, f := range testfiles.Corpus(t) {
		checkCut(t, Source(f.Path, f.Text), random.IntN(len(f.Text)+1))
	}
}

func FuzzSource(f *testing.F) {
	text := sample(f)
	f.Add(text)
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		f.Add("use A\n" + paragraph)
	}
	f.Fuzz(func(t *testing.T, text string) { checkInvariants(t, Source("fuzz.ex", text)) })
}
