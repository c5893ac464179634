package server

import (
	"fmt"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/internal/testfiles"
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
	e := connect(t, testfiles.Write(t, shop))
	e.initialize(modernClient, nil)
	for query, want := range map[string]string{"ad": "[add/2 admin audit/1]", "cart.new": "[new/2]", "User": "[Shop.User]", "zzz": "[]"} {
		var symbols []outlineSymbol
		e.call("workspace/symbol", object{"query": query}, &symbols)
		if got := fmt.Sprint(symbols); got != want {
			t.Errorf("%s: got %s", query, got)
		} else if query == "User" && symbols[0].Location.URI != e.uri("lib/shop/user.ex") {
			t.Errorf("got %+v", symbols[0].Location)
		}
	}
}
