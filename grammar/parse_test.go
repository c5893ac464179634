package grammar

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

// corpusFiles returns the Elixir sources under $ROWLS_CORPUS, by path.
func corpusFiles(t testing.TB) map[string]string {
	root := os.Getenv("ROWLS_CORPUS")
	if root == "" {
		t.Skip("set ROWLS_CORPUS to a folder of Elixir projects")
	}
	files := map[string]string{}
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); err != nil || entry.IsDir() || ext != ".ex" && ext != ".exs" || strings.Contains(path, "/templates/") {
			return err
		}
		text, err := os.ReadFile(path)
		files[path] = string(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestCorpusHasNoSyntaxError(t *testing.T) {
	for path, text := range corpusFiles(t) {
		tree := Parse(text)
		if n := scan(text, false).unbalanced; n != 0 {
			t.Errorf("%s: the scanner finds %d brackets open", path, n)
		}
		for _, e := range tree.Errors {
			t.Errorf("%s:%d: %s", path, 1+strings.Count(text[:e.Span.Start], "\n"), e.Message)
		}
	}
}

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

func TestReparserAgreesWithParse(t *testing.T) {
	const start = "defmodule M do\n  $ 1 -> 2\n  def f(a) do\n    %{a | k: \"é#{a.b}\"}\n  end\n\n  def g(a) do\n    case a do\n      1 -> [2]\n    end\n  end\nend\n"
	pieces := []string{"", "a", ".", "(", ")", "\n", " do", "end", "\"", "$", "#", ", ", "fn x -> ", "é"}
	random := rand.New(rand.NewPCG(1, 2))
	var r Reparser
	defer r.Close()
	text := start
	for i := range 600 {
		if i%3 == 0 {
			text = start
		}
		runes := []rune(text)
		at := random.IntN(len(runes))
		text = string(runes[:at]) + pieces[random.IntN(len(pieces))] + string(runes[min(at+random.IntN(3), len(runes)):])
		if got, want := r.Parse(text), Parse(text); !reflect.DeepEqual(got, want) {
			t.Fatalf("%s\n got: %s\nwant: %s", text, showErrors(got), showErrors(want))
		}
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
