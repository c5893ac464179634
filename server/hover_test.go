package server

import (
	"testing"

	"go.lsp.dev/protocol"
)

func (e *editor) hover(name, marked string) string {
	e.t.Helper()
	var hover struct{ Contents struct{ Value string } }
	e.call("textDocument/hover", e.open(name, marked), &hover)
	return hover.Contents.Value
}

func TestHover(t *testing.T) {
	e := start(t, shop)
	for _, c := range []struct {
		text string
		want []string
	}{
		{inFunction("ca‸rt"), []string{"```elixir\ncart :: %{", "owner:", "total:"}},
		{inFunction("cart‸"), []string{"cart :: %{"}},
		{inFunction("‸copy = cart", "copy"), []string{"copy :: %{"}},
		{inFunction("cart.‸address"), []string{":address :: %{", "city:"}},
		{inFunction("cart[:‸currency]"), []string{":currency :: :eur"}},
		{inFunction("Map.has_key?(cart, :‸currency)"), []string{":currency :: :eur"}},
		{inFunction("%{‸currency: c} = cart", "c"), []string{":currency :: :eur"}},
		{inFunction("‸m = %{text: String.trim(id)}", "m"), []string{"m :: %{text: binary()}"}},
		{inFunction("‸%{a: :b}"), []string{"%{a: :b}"}},
		{inFunction("@‸limit"), []string{"@limit :: %{max:"}},
		{inFunction("Cart.‸new(1)"), []string{"$ ", "def Shop.Cart.new(owner)", "Makes an empty cart."}},
		{inFunction("cart |> Cart.‸add(id)"), []string{"total: integer()", "def Shop.Cart.add(cart, line)", "Adds a line."}},
		{inFunction("‸later()"), []string{"%{late: true}", "defp Page.later()"}},
		{inFunction("‸Cart.new(1)"), []string{"defmodule Shop.Cart"}},
		{inFunction("%‸User{}"), []string{"defmodule Shop.User", "A customer."}},
		{inModule("A", "alias Shop.U‸ser"), []string{"defmodule Shop.User"}},
		{inModule("A", "def ‸f(m), do: m.key"), []string{"key:", "def A.f(m)"}},
		{inModule("A", "$ Shop.Cart.li‸ne() -> term()", "def f(l), do: l"), []string{"$ type line() = %{sku: binary(), cents: integer()}"}},
		{inModule("A", "# $ %{a: ‸if_set(atom())} -> term()", "def f(l), do: l"), []string{"if_set(t)", "may be absent"}},
		{inModule("A", "$ %{‸f} -> %{f} when f: fields()", "def f(l), do: l"), []string{"f: fields()"}},
		{inModule("A", "@spec f(Shop.User.‸t()) :: term", "def f(l), do: l"), []string{"@type t :: %__MODULE__{"}},
		{inFunction("ca‸rt", "foo(1, "), []string{"cart :: %{"}},
	} {
		wantParts(t, e.hover("lib/page.ex", c.text), c.want...)
	}
	for _, text := range []string{inFunction("# ca‸rt"), inFunction("# Ca‸rt"), inFunction("cart.‸totl"), inFunction(`"ca‸rt"`), inFunction(" ‸ cart"), "‸"} {
		if got := e.hover("lib/page.ex", text); got != "" {
			t.Errorf("got %q in:\n%s", got, text)
		}
	}
}

func TestHoverRange(t *testing.T) {
	e := start(t, shop)
	var hover struct{ Range protocol.Range }
	e.call("textDocument/hover", e.open("a.ex", inFunction(`{"😀", cart.to‸tal}`)), &hover)
	if got := textIn(e.texts["a.ex"], hover.Range); got != "total" {
		t.Errorf("the range holds %q", got)
	}
}
