package lower

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"unsafe"
	"weak"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/internal/testfiles"
)

func TestReuserKeepsUntouchedFunctions(t *testing.T) {
	var r Reuser
	before := r.File("a.ex", grammar.Parse("defmodule M do\ndef f, do: 1\ndef g, do: 2\nend")).Modules[0].Funcs
	after := r.File("a.ex", grammar.Parse("defmodule M do\ndef f, do: 111\ndef g, do: 2\nend")).Modules[0].Funcs
	if before[0].Clauses[0] == after[0].Clauses[0] || before[1].Clauses[0] != after[1].Clauses[0] {
		t.Error("only the edited function should be lowered again")
	}
}

func TestReusedFunctionsLetGoOfTheirText(t *testing.T) {
	source := func(limit int) string {
		return fmt.Sprintf("defmodule M do\nalias A.B\ndef f, do: %d\ndef g(m), do: B.h(%%{m | key: m.other}, :a, \"b\")\nend", limit)
	}
	var r Reuser
	text := source(1)
	watched := weak.Make(unsafe.StringData(text))
	kept := r.File("a.ex", grammar.Parse(text)).Modules[0].Funcs[1].Clauses[0]
	file := r.File("a.ex", grammar.Parse(source(2)))
	runtime.GC()
	if file.Modules[0].Funcs[1].Clauses[0] != kept {
		t.Error("g was not reused")
	}
	if watched.Value() != nil {
		t.Error("the first text is still alive")
	}
}

// checkEdits makes random edits to a text, and requires that reuse changes nothing.
func checkEdits(t *testing.T, path, start string, edits int) {
	pieces := []string{
		"", "", "x", ".", "(", " do", "\"", "\n", "\n  end\n", "\n  @limits []\n", "\n  macro()\n", "\n  alias Other.Line\n",
		"\n  def from(a, b), do: quote(do: @limits 1)\n", "\n  use Other\n", "\n  $ 1 -> 2\n",
	}
	random := rand.New(rand.NewPCG(3, uint64(len(start))))
	var parser grammar.Reparser
	defer parser.Close()
	var r Reuser
	text := start
	for i := range edits {
		if i%4 == 0 {
			text = start
		}
		at, piece := random.IntN(len(text)+1), pieces[random.IntN(len(pieces))]
		end := min(at+random.IntN(3), len(text))
		if len(piece) > 3 {
			at = endOfLine(text, at)
			end = at
		}
		text = strings.ToValidUTF8(text[:at]+piece+text[end:], "")
		got, want := r.File(path, parser.Parse(text)), Source(path, text)
		checkInvariants(t, got)
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s: edit %d (%q at %d) gives another result than a fresh start: %v, %v", path, i, piece, at, got.Problems, want.Problems)
			return
		}
	}
}

func TestReuseChangesNothing(t *testing.T) { checkEdits(t, "sample.ex", sample(t), 120) }

func TestCorpusEdits(t *testing.T) {
	for i, f := range testfiles.Corpus(t) {
		if i%8 == 0 {
			checkEdits(t, f.Path, f.Text, 4)
		}
	}
}

// FuzzReparse makes two edits in turn. Reusing the last tree and the last functions must change nothing.
func FuzzReparse(f *testing.F) {
	for i, paragraph := range strings.Split(sample(f), "\n\n") {
		text := "defmodule M do\n  def a(1), do: 1\n\n" + paragraph + "\n\n  def z(x) do\n    x.k\n  end\nend\n"
		f.Add(text, uint16(40+i), uint8(i%3), "(", uint16(len(text)-12), uint8(0), " end")
	}
	f.Fuzz(func(t *testing.T, text string, at uint16, cut uint8, typed string, nextAt uint16, nextCut uint8, nextTyped string) {
		var parser grammar.Reparser
		var r Reuser
		edit := func(at, cut int, typed string) {
			at %= len(text) + 1
			text = strings.ReplaceAll(strings.ToValidUTF8(text[:at]+typed+text[min(at+cut, len(text)):], ""), "\uFEFF", "")
			var got *ir.File
			parser.Lend(text, func(tree *grammar.Tree) { got = r.File("a.ex", tree) })
			if want := Source("a.ex", text); !reflect.DeepEqual(got, want) {
				t.Fatalf("the result differs from a fresh start: %v, %v\n%q", got.Problems, want.Problems, text)
			}
		}
		edit(0, 0, "")
		edit(int(at), int(cut), typed)
		edit(int(nextAt), int(nextCut), nextTyped)
	})
}

func BenchmarkLongFile(b *testing.B) {
	var text strings.Builder
	for i := range 830 {
		fmt.Fprintf(&text, "  def f%d(%%{a: a} = m, b) do\n    c = Map.put(m, :b, a + b)\n\n    {:ok, c.b}\n  end\n\n", i)
	}
	tree := grammar.Parse("defmodule Long do\n" + text.String() + "end\n")
	for name, lower := range map[string]func(string, *grammar.Tree) *ir.File{"fresh": File, "reused": new(Reuser).File} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				lower("long.ex", tree)
			}
		})
	}
}
