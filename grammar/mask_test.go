package grammar

import (
	"slices"
	"strings"
	"testing"
)

func annotationTexts(tree *Tree) []string {
	var texts []string
	for _, a := range tree.Annotations {
		texts = append(texts, tree.Text[a.Span.Start:a.Span.End])
	}
	return texts
}

func TestFindsAnnotations(t *testing.T) {
	for text, want := range map[string][]string{
		"$ 1 -> 2\n${1} -> 2\nf()":                       {"$ 1 -> 2", "${1} -> 2"},
		"$ 1 ->\r\n  2\r\nf()":                           {"$ 1 ->\r\n  2"},
		"$ (1 -> 2) # why,\n  and (3 -> 4)\nf()":         {"$ (1 -> 2) # why,\n  and (3 -> 4)"},
		"$ type t() = %{\n\n  # key\n  end: 1\n}\nf()":   {"$ type t() = %{\n\n  # key\n  end: 1\n}"},
		"$ 1 -> :or\nf()\n$ 1 -> \"(\"\nf()":             {"$ 1 -> :or", "$ 1 -> \"(\""},
		"# $ 1,\n#$ 2 -> 3\n# and so on\nf()":            {"$ 1,\n#$ 2 -> 3"},
		"# $ type t() =\n#   1\n#   or 2\nf()":           {"$ type t() =\n#   1\n#   or 2"},
		"# $ mix test\nf() # $ 1 -> 2":                   nil,
		"\"\"\"\n$ 1 -> (\n${x}\n\"\"\"\n~S(\n$ a,\n)":   nil,
		"[?\", ?#, a?(\"\\\"\"), ~S\"#{\"]\n$ 1 -> 2\nf": {"$ 1 -> 2"},
		"\"#{%{a: \"}\"}}\n$ no\n\"\n$ 1 -> 2\nf":        {"$ 1 -> 2"},
	} {
		tree := Parse(text)
		if got := annotationTexts(tree); !slices.Equal(got, want) || len(tree.Errors) > 0 {
			t.Errorf("%q: got %q and errors %v", text, got, tree.Errors)
		}
		for _, a := range tree.Annotations {
			if a.Err != nil {
				t.Errorf("%q: %v", text, a.Err)
			}
		}
	}
}

func TestOpenBracketDoesNotSwallowCode(t *testing.T) {
	tree := Parse("$ %{a: 1 ->\n$ type t() = (\n@doc false\ndef f, do: 1")
	if len(tree.Annotations) != 2 || len(tree.Children(tree.Root())) != 2 || len(tree.Errors) > 0 {
		t.Errorf("got %q and errors %v", annotationTexts(tree), tree.Errors)
	}
}

func TestErase(t *testing.T) {
	const text = "  $ 1 ->\n    2\n  # $ 3 -> 4\n  @doc \"\n  $ ls\"\n"
	if got, want := Erase(text), "  # $ 1 ->\n  # $   2\n  # $ 3 -> 4\n  @doc \"\n  $ ls\"\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzMask(f *testing.F) {
	f.Add("$ %{a: 1,\n  b: 2} -> 3\ndef f(a), do: \"\n$ #{a}\"\n# $ type t = 1")
	f.Add("~S'''\n${\n'''\n$ (\n?\"")
	f.Fuzz(func(t *testing.T, text string) {
		lines := strings.Count(text, "\n")
		if masked := scan(text, true).masked(); len(masked) != len(text) || strings.Count(masked, "\n") != lines {
			t.Errorf("masking for repair moved text: %q", masked)
		}
		masked := scan(text, false).masked()
		if len(masked) != len(text) {
			t.Fatalf("masking moved text: %q", masked)
		}
		for i := range len(text) {
			if was, is := text[i] == '\n', masked[i] == '\n'; was != is && (is || masked[i] != maskedBreak) {
				t.Errorf("masking changed a line break at %d: %q", i, masked)
			}
		}
		erased := Erase(text)
		if strings.Count(erased, "\n") != lines || Erase(erased) != erased {
			t.Errorf("erased to %q, and then to %q", erased, Erase(erased))
		}
		for _, n := range Parse(text).nodes {
			if n.Start < 0 || n.Start > n.End || int(n.End) > len(text) {
				t.Errorf("bad span %v", n.Span)
			}
		}
	})
}
