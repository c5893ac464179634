package grammar

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/rowls/rowls/internal/testfiles"
)

// longModule returns a module of about 5,000 lines, with a body in the middle.
func longModule(body string) string {
	var text strings.Builder
	text.WriteString("defmodule Long do\n")
	for i := range 830 {
		if i == 415 {
			text.WriteString("  def edited(m) do\n    " + body + "\n  end\n")
		}
		fmt.Fprintf(&text, "  def f%d(%%{a: a} = m, b) do\n    c = Map.put(m, :b, a + b)\n\n    {:ok, c.b}\n  end\n\n", i)
	}
	return text.String() + "end\n"
}

var typedPieces = []string{
	"", "a", ".", "(", ")", "\n", " do", "end", "\nend\n", "\"", "\"\"\"\n", "$", "#", ", ", "fn x -> ", "é",
	"\n|> f()", " +", "\n-1", "\n-1end", " -> ", "\nelse\n", "\nend\ndef h do\n", "; ", "?", "\\", "\nwhen a", "k: ", "@", "\n\n",
}

// editAtRandom compares a Reparser with Parse over short runs of edits to a text.
func editAtRandom(t *testing.T, start string, edits int, random *rand.Rand, agree func(got, want *Tree) bool) {
	t.Helper()
	var r Reparser
	defer r.Close()
	text := start
	for i := range edits {
		if i%3 == 0 {
			text = start
			r.Parse(text)
		}
		runes := []rune(text)
		at := random.IntN(len(runes))
		text = string(runes[:at]) + typedPieces[random.IntN(len(typedPieces))] + string(runes[min(at+random.IntN(3), len(runes)):])
		if got, want := r.Parse(text), Parse(text); !agree(got, want) {
			near := []rune(text)[max(at-150, 0):min(at+150, len(runes)-3)]
			t.Fatalf("…%s…\n got: %s\nwant: %s", string(near), showErrors(got), showErrors(want))
		}
	}
}

func TestReparserAgreesWithParse(t *testing.T) {
	const start = "defmodule M do\n  $ 1 -> 2\n  def f(a) do\n    b = 1\n    g(b) # why\n    %{a | k: \"é#{a.b}\"}\n    a\n    |> g()\n  end\n\n" +
		"  @doc \"\"\"\n  Text\n  \"\"\"\n  def g(a) do\n    case a do\n      1 -> [2]\n    end\n  end\n\n  def h do\n  end\nend\n"
	editAtRandom(t, start, 3000, rand.New(rand.NewPCG(1, 2)), func(got, want *Tree) bool { return reflect.DeepEqual(got, want) })
}

func TestReparserAgreesOnTheCorpus(t *testing.T) {
	// Beside one syntax error, badly indented code may be taken for another, or not.
	agree := func(got, want *Tree) bool {
		return len(got.Errors) > 0 && len(want.Errors) > 0 || reflect.DeepEqual(got, want)
	}
	for _, file := range testfiles.Corpus(t) {
		path, text := file.Path, file.Text
		if len(text) > 100 && len(text) < 30_000 {
			t.Run(path, func(t *testing.T) { editAtRandom(t, text, 12, rand.New(rand.NewPCG(1, uint64(len(text)))), agree) })
		}
	}
}

func TestEditInABodyTakesNoWholeParse(t *testing.T) {
	old, deadline := Parse(longModule("m.a")), time.Now().Add(time.Minute)
	if tree, _ := old.reparse(longModule("m.ab\n    m"), deadline); tree == nil {
		t.Error("a sound edit was not spliced in")
	}
	if tree, broken := old.reparse(longModule("m.a +"), deadline); tree != nil || !broken {
		t.Error("a syntax error was not seen in the excerpt")
	}
}

func BenchmarkReparse(b *testing.B) {
	for name, bodies := range map[string][2]string{"sound": {"m.a", "m.ab"}, "broken": {"m[", "m[:a"}, "dot": {"m.", "mm."}} {
		b.Run(name, func(b *testing.B) {
			var r Reparser
			defer r.Close()
			texts := [2]string{longModule(bodies[0]), longModule(bodies[1])}
			r.Parse(texts[1])
			for i := 0; b.Loop(); i++ {
				r.Parse(texts[i%2])
			}
		})
	}
}

func TestLendingLeavesOtherTreesAlone(t *testing.T) {
	var r Reparser
	var kept []*Tree
	random := rand.New(rand.NewPCG(1, 3))
	bodies := []string{"m.a", "m.ab", "m[", "1..-2", "1..+2", "f(m, m)"}
	for i := range 60 {
		// A second edit far from the first is made in two steps.
		text := strings.Replace(longModule(bodies[random.IntN(len(bodies))]), "a + b", bodies[random.IntN(2)], 1)
		if i%5 == 4 {
			kept = append(kept, r.Parse(text))
			continue
		}
		r.Lend(text, func(tree *Tree) {
			if i%5 == 0 && !reflect.DeepEqual(tree, Parse(text)) {
				t.Fatalf("tree %d differs from a fresh parse", i)
			}
		})
	}
	for i, tree := range kept {
		if !reflect.DeepEqual(tree, Parse(tree.Text)) {
			t.Errorf("kept tree %d was overwritten", i)
		}
	}
}
