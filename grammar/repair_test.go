package grammar

import (
	"fmt"
	"strings"
	"testing"
)

func showErrors(tree *Tree) string {
	var lines []string
	for _, e := range tree.Errors {
		lines = append(lines, fmt.Sprintf("%d: %s", 1+strings.Count(tree.Text[:e.Span.Start], "\n"), e.Message))
	}
	return strings.Join(lines, "; ")
}

func TestOneErrorForEachFault(t *testing.T) {
	for body, want := range map[string]string{
		"  def f(a) do\n    a.\n  end":                            "3: something is missing after `.`",
		"  def f(a) do\n    a[\n    1\n  end":                     "3: this `[` has no matching `]`",
		"  def f(a) do\n    a":                                    "2: this `do` has no matching `end`",
		"  def f(a) do\n    if a do\n      1\n  end":              "3: this `do` has no matching `end`",
		"  def f(a) do\n    a\n  end\n  end":                      "5: this `end` has nothing to close",
		"  def f(a)\n    a\n  end":                                "2: `do` is missing after this",
		"  def f(a do\n    a\n  end":                              "2: this `(` has no matching `)`",
		"  def f(a) do\n    \"text\n  end":                        "3: this string is never closed",
		"  @doc \"\"\"\n  text":                                   "2: this string is never closed",
		"  @doc ~S'''\n  def f(\"":                                "2: this string is never closed",
		"  def f(a), do: a +":                                     "",
		"  def f(a), do: [1 2]":                                   "2: syntax error at `2`",
		"  def f(a), do: {1, 2]":                                  "2: syntax error at `]`",
		"  def f(a), do: a \x1b[0m":                               "2: there is an invisible character here, U+001B",
		"  def\u00a0f(a), do: a":                                  "2: there is an invisible character here, U+00A0",
		"  def f do\n    case 1 do\n      1 -> (\n    end\n  end": "4: this `(` has no matching `)`",
		"  def f do\n    x = \n  end\n  def h do\n    [\n  end":   "3: something is missing after `=`; 6: this `[` has no matching `]`",
		"  def f do\n    1\n    (a) when b\n    [\n  end":         "5: this `[` has no matching `]`",
		"  def ok do\n  1\n  end\n  def f do\n    [\n  end":       "6: this `[` has no matching `]`",
	} {
		if got := showErrors(Parse("defmodule M do\n" + body + "\n  def g, do: 1\nend\n")); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", body, got, want)
		}
	}
}

func TestErrorsAreBounded(t *testing.T) {
	if n := len(Parse(strings.Repeat("f(1 2)\n", 10*maxFaults)).Errors); n != maxFaults {
		t.Errorf("got %d errors", n)
	}
}

func TestAKeywordIsNotCutOutOfAWord(t *testing.T) {
	for text, broken := range map[string]bool{
		"defmodule M doe\n  1\nend": true, "if a do 1 endor 2": true, "fn -> 1 endand 2": true,
		"defmodule M do\n  e\nend": false, "if a do(1)end or 2": false, "fn -> 1 end.()": false,
	} {
		if errors := Parse(text).Errors; (len(errors) > 0) != broken {
			t.Errorf("%q: got %v", text, errors)
		}
	}
}
