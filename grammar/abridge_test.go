package grammar

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/rowls/rowls/internal/testfiles"
)

const prose = " is a sentence that is long enough to leave out"

var abridgedSamples = []string{
	"@doc \"\"\"\n  It" + prose + ".\n\n      iex> f(#{a})\n  It" + prose + "\n  \"\"\"\ndef f(a), do: a\n",
	"x = \"\\u{1F600}" + prose + "\\x41" + prose + "é\"\n\n\ny",
	"~S'''\n  #{a}" + prose + " ''' \\'''" + prose + "\n  '''\n",
	"case a do # why\n\n  # first\n\n  1 ->\n\n    :one\n\n  # second\n  2 ->\n    # inside\n\n    :two # last\n\nend\n# the end\n",
	"a\n  # between\n  |> f()\n\n  -1\n",
	"f(a:\n  1, b: g \\\n  -2)\n\nb",
	"Shop.\n  # no alias\n  Cart\n\nShop\n  .Cart\n",
	"defmodule M do\r\n\r\n  # doc\r\n  $ a -> a\r\n  def f(a) do\r\n    fn ->\r\n\r\n      a\r\n\r\n    end\r\n  end\r\nend\r\n",
	"\"#{\n  a # inside\n\n}" + prose + "\"",
	"if a,\n\n  do: ?\"\n\n  # it's" + prose + "\nb",
}

// abridgedSize checks that a text has the same tree whether it is abridged or not.
func abridgedSize(t *testing.T, name, text string) int {
	t.Helper()
	scanned, deadline := scanToAbridge(text), time.Now().Add(time.Minute)
	masked := scanned.masked()
	got, want := scanned.parseWhole(masked, deadline), parseRaw(masked, MaxDepth, deadline)
	if !reflect.DeepEqual(got, want) {
		i := 0
		for i < min(len(got.nodes), len(want.nodes))-1 && got.nodes[i] == want.nodes[i] {
			i++
		}
		t.Errorf("%s: node %d is %+v, want %+v", name, i, got.nodes[i], want.nodes[i])
	}
	return len(newAbridgement(masked, scanned.omissions).text)
}

func TestAbridgedTextHasTheSameTree(t *testing.T) {
	for _, text := range abridgedSamples {
		if size := abridgedSize(t, text, text); size == len(text) || len(Parse(text).Errors) > 0 {
			t.Errorf("%q has errors, or is not abridged", text)
		}
	}
}

func TestDocsAndCommentsAreLeftOut(t *testing.T) {
	lines := strings.Repeat("  #"+prose+"\n", 100)
	if size := abridgedSize(t, "docs", "a\n"+lines+"@doc \"\"\"\n"+lines+"\"\"\"\n"); size > 20 {
		t.Errorf("%d bytes are left", size)
	}
}

func TestAbridgedCorpusHasTheSameTrees(t *testing.T) {
	for _, file := range testfiles.Corpus(t) {
		abridgedSize(t, file.Path, file.Text)
	}
}

func FuzzAbridge(f *testing.F) {
	for _, text := range abridgedSamples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if len(text) < 2000 {
			abridgedSize(t, "the input", text)
		}
	})
}
