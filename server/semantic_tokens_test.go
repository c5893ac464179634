package server

import (
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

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
