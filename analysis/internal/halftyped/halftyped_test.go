package halftyped

import (
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/grammar"
)

func atCaret(marked string) *Cursor {
	return At(strings.Replace(marked, "‸", "", 1), strings.Index(marked, "‸"))
}

func TestCursor(t *testing.T) {
	for _, c := range []struct {
		text, typed, opener string
		inString, inComment bool
	}{
		{text: "foo(a, m.na‸me)", typed: "na", opener: "("},
		{text: "m[:‸", typed: ":", opener: "["},
		{text: `m["a b‸`, typed: `"a b`, opener: "[", inString: true},
		{text: `"#{%{a: 1}.a} #{ok?‸`, typed: "ok?", opener: "#{"},
		{text: "~S(#{ x‸", opener: "~S(", inString: true},
		{text: `[?(, ?", "\"(", ~w/(/, m.end, end: 1 <<< x‸`, typed: "x", opener: "["},
		{text: "if a do\n  foo(1,\nend\nx‸", typed: "x"},
		{text: "\"\"\"\n\"\n\"\"\"\nx # (‸", inComment: true},
	} {
		got := atCaret(c.text)
		opener, _ := got.Opener()
		if got.Typed() != c.typed || opener.Text != c.opener || got.InString != c.inString || got.InComment != c.inComment {
			t.Errorf("%s: typed %q in %q, string %v, comment %v", c.text, got.Typed(), opener.Text, got.InString, got.InComment)
		}
	}
}

func TestTheFirstMendingParsesAndKeepsTheRest(t *testing.T) {
	for line, want := range map[string]string{
		"foo(1, [‸":                    "foo(1, [x])",
		"foo(m[‸]":                     "foo(m[x])",
		"Enum.map(l, fn y -> ‸)":       "Enum.map(l, fn y -> x end)",
		"Enum.map(l, fn y -> ‸":        "Enum.map(l, fn y -> x end)",
		"if ‸":                         "if x do nil end",
		"l |> foo() |> case do {‸":     "l |> foo() |> case do {x} -> nil end",
		"case l do\n      {‸\n    end": "case l do\n      {x} -> nil\n    end",
	} {
		const before, after = "defmodule A do\n  def f(l) do\n    ", "\n    last()\n  end\n\n  def g, do: 1\nend\n"
		c := atCaret(before + line + after)
		texts := slices.Collect(c.Mended(Patch{Start: c.Start, End: c.End, Text: "x"}))
		if texts[0] != before+want+after {
			t.Errorf("%s became:\n%s", line, texts[0])
		}
		for _, text := range texts {
			if errors := grammar.Parse(text).Errors; len(errors) > 0 || !strings.Contains(text, "def g") {
				t.Errorf("%v in:\n%s", errors, text)
			}
		}
	}
}

func FuzzCursor(f *testing.F) {
	f.Add("defmodule A do\n  def f(m) do\n    \"#{m |> Map.get(%{a: ~s(\\", uint(50))
	f.Fuzz(func(t *testing.T, text string, at uint) {
		c := At(text, int(at%uint(len(text)+1)))
		c.Call()
		c.Statement()
		for mended := range c.Mended(Patch{Start: c.Start, End: c.BracketEnd(), Text: "x"}) {
			if !strings.HasPrefix(mended, text[:c.Start]+"x") {
				t.Errorf("the text before the cursor moved: %q", mended)
			}
		}
	})
}

func TestFoldingKeepsWhatIsOpenAndWhatIsNear(t *testing.T) {
	text := "defmodule M do\n" + strings.Repeat("  def f(%{a: [b]}) do\n    g(\"#{h(b)}\", fn c -> {c} end) # (\n  end\n", 12) +
		"  def broken do\n    g(1, [\n  end\n" + strings.Repeat("  def h(a), do: i(a, <<1>>)\n", 12) + "end\n"
	starts := func(tokens []Token) (open []int) {
		for _, i := range unclosed(tokens) {
			open = append(open, tokens[i].Start)
		}
		return open
	}
	for cursor := range len(text) {
		isComment := func(t Token) bool { return t.Kind == Comment }
		all, folded := slices.DeleteFunc(Lex(text[:cursor]), isComment), slices.DeleteFunc(lexAround(text[:cursor], cursor), isComment)
		if !slices.Equal(starts(folded), starts(all)) {
			t.Fatalf("at %d, open are %v, want %v", cursor, starts(folded), starts(all))
		}
		if near := min(len(all), 10); !slices.Equal(folded[len(folded)-near:], all[len(all)-near:]) {
			t.Fatalf("at %d, the last tokens differ", cursor)
		}
	}
	if folded, all := len(lexAround(text, len(text))), len(Lex(text)); folded > all*2/3 {
		t.Errorf("%d of %d tokens are kept", folded, all)
	}
}
