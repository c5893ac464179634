package server

import (
	"fmt"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

type outlineSymbol struct {
	Name, ContainerName string
	SelectionRange      protocol.Range
	Location            place
	Children            []outlineSymbol
}

func (s outlineSymbol) String() string {
	if len(s.Children) > 0 {
		return fmt.Sprint(s.Name, s.Children)
	}
	return s.Name
}

var outlined = inModule("Outer",
	"defstruct [:a]",
	"@limit 3",
	"$ type id() = integer()",
	"@callback run(term) :: term",
	`def f(x, y \\ 1)`,
	"def f(1, y), do: y",
	"def f(x, _), do: x",
	"defmodule Inner do",
	"  defmacro m, do: 1",
	"end",
	"defp g, do: @limit")

func TestDocumentSymbols(t *testing.T) {
	e := start(t, nil)
	var symbols []outlineSymbol
	e.call("textDocument/documentSymbol", e.open("a.ex", outlined), &symbols)
	if got := fmt.Sprint(symbols); got != "[Outer[a @limit id/0 run/1 f/2 Outer.Inner[m/0] g/0]]" {
		t.Fatalf("got %s", got)
	}
	if got := textIn(outlined, symbols[0].Children[4].SelectionRange); got != "f" {
		t.Errorf("the selection holds %q", got)
	}

	plain := connect(t, t.TempDir())
	plain.initialize(`{}`, nil)
	symbols = nil
	plain.call("textDocument/documentSymbol", plain.open("a.ex", outlined), &symbols)
	if got := fmt.Sprint(symbols); got != "[Outer a @limit id/0 run/1 f/2 Outer.Inner m/0 g/0]" || symbols[7].ContainerName != "Outer.Inner" {
		t.Errorf("got %s", got)
	}
}

func TestWorkspaceSymbols(t *testing.T) {
	e := connect(t, writeProject(t, shop))
	e.initialize(modernClient, nil)
	for query, want := range map[string]string{"ad": "[admin add/2 audit/1]", "cart.new": "[new/2]", "User": "[Shop.User]", "zzz": "[]"} {
		var symbols []outlineSymbol
		e.call("workspace/symbol", object{"query": query}, &symbols)
		if got := strings.Replace(fmt.Sprint(symbols), "add/2 admin", "admin add/2", 1); got != want {
			t.Errorf("%s: got %s", query, got)
		} else if query == "User" && symbols[0].Location.URI != e.uri("lib/shop/user.ex") {
			t.Errorf("got %+v", symbols[0].Location)
		}
	}
}

func TestFolding(t *testing.T) {
	const text = `defmodule A do
  alias B
  import C
  # one
  # two
  @doc """
  Text.
  """
  def f(x) do
    case x do
      1 ->
        %{
          a: 1
        }
    end
  rescue
    _ -> nil
  end
end
`
	e := start(t, nil)
	var folds []struct {
		StartLine, EndLine int
		Kind               string
	}
	e.call("textDocument/foldingRange", e.open("a.ex", text), &folds)
	if got := fmt.Sprint(folds); got != "[{0 17 } {1 2 imports} {3 4 comment} {5 6 comment} {8 14 } {9 13 } {10 13 } {11 12 } {15 16 }]" {
		t.Errorf("got %s", got)
	}
}

func TestSemanticTokens(t *testing.T) {
	text := inModule("A",
		"# $ mix test -> passes!?",
		"def e, do: 1",
		`# $ %{k: "😀", f}`,
		"# $ -> B.t() or :ok or 1 when f: fields() # why",
		"def f(x), do: x")
	e := start(t, nil)
	describe := func(method string, params object) string {
		var tokens struct{ Data []uint32 }
		e.call(method, params, &tokens)
		var at protocol.Position
		var words []string
		for d := tokens.Data; len(d) > 0; d = d[5:] {
			if d[0] > 0 {
				at = protocol.Position{Line: at.Line + d[0]}
			}
			at.Character += d[1]
			if kind := tokenLegend.TokenTypes[d[3]]; kind != "operator" {
				words = append(words, textIn(text, protocol.Range{Start: at, End: protocol.Position{Line: at.Line, Character: at.Character + d[2]}})+"="+kind)
			}
		}
		return strings.Join(words, " ")
	}
	const (
		first  = `$=keyword k:=property "😀"=string f=typeParameter`
		second = "$=keyword B=namespace t=type or=keyword :ok=enumMember or=keyword 1=number when=keyword f:=typeParameter fields=type"
	)
	params := e.open("a.ex", text)
	if got := describe("textDocument/semanticTokens/full", params); got != first+" "+second {
		t.Errorf("got %s", got)
	}
	params["range"] = protocol.Range{Start: protocol.Position{Line: 4}, End: protocol.Position{Line: 5}}
	if got := describe("textDocument/semanticTokens/range", params); got != second {
		t.Errorf("in a range got %s", got)
	}
}
