package server

import (
	"strings"
	"testing"
)

func TestSignatureHelp(t *testing.T) {
	e := start(t, shop)
	for _, c := range []struct{ line, label, parameter string }{
		{"Cart.add(‸", "add(cart :: %{", "cart"},
		{"Cart.add(cart, ‸)", "add(", "line :: Shop.Cart.line()"},
		{"Cart.add(%{a: 1, b: ‸", "add(", "cart"},
		{`Cart.add(foo(1, ","), [1, ‸`, "add(", "line"},
		{"cart |> Cart.add(‸", "add(", "line"},
		{"Cart.new(‸", "new(owner", "owner"},
		{"Cart.new(1, ‸", "new(owner", "currency"},
		{"Cart.new(1, a: 1, b: ‸", "new(owner", "currency"},
		{"Cart.add(earlier(‸", "earlier(", "unseen"},
		{"Cart.add(cart, 1)‸", "", ""},
		{"unknown(‸", "", ""},
	} {
		var help struct {
			Signatures []struct {
				Label      string
				Parameters []struct{ Label [2]int }
			}
			ActiveSignature, ActiveParameter int
		}
		e.call("textDocument/signatureHelp", e.open("lib/page.ex", inFunction(c.line)), &help)
		if (len(help.Signatures) == 0) != (c.label == "") {
			t.Errorf("%s: got %+v", c.line, help)
		} else if c.label != "" {
			active := help.Signatures[help.ActiveSignature]
			at := active.Parameters[help.ActiveParameter].Label
			if !strings.HasPrefix(active.Label, c.label) || !strings.HasPrefix(active.Label[at[0]:at[1]], c.parameter) {
				t.Errorf("%s: got %q in %q", c.line, active.Label[at[0]:at[1]], active.Label)
			}
		}
	}
}
