package server

import (
	"regexp"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

var shop = map[string]string{
	"lib/shop/user.ex": inModule("Shop.User",
		`@moduledoc "A customer."`,
		"defstruct [:name, :email, admin: false]",
		"@type t :: %__MODULE__{name: String.t(), email: String.t(), admin: boolean()}"),
	"lib/shop/cart.ex": inModule("Shop.Cart",
		"$ type line() = %{sku: binary(), cents: integer()}",
		"$ typep secret() = :secret",
		"",
		`@doc "Makes an empty cart."`,
		`def new(owner, currency \\ :eur), do: %{owner: owner, currency: currency, total: 0, address: %{city: "Oslo", zip: 1}}`,
		"",
		`@doc "Adds a line."`,
		"$ %{total: integer(), f}, line() -> %{total: integer(), f} when f: fields()",
		"def add(cart, line), do: %{cart | total: cart.total + line.cents}",
		"",
		`def params, do: %{"id" => 1, "name" => "x"}`,
		"def audit(cart), do: hidden(cart)",
		"defp hidden(cart), do: cart"),
}

// inFunction puts lines in a function that has `cart` in scope, between two others.
func inFunction(lines ...string) string {
	return inModule("Page",
		"alias Shop.{Cart, User}",
		"@limit %{max: 3}",
		"def earlier(unseen), do: unseen",
		"def show(id) do",
		"  cart = Cart.new(id)",
		"  "+strings.Join(lines, "\n  "),
		"end",
		"",
		"defp later, do: %{late: true}")
}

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

// outsideFences returns the lines that a Markdown renderer would interpret.
func outsideFences(markdown string) (lines []string) {
	fence, open := regexp.MustCompile("^ {0,3}(`{3,})([^`]*)$"), ""
	for line := range strings.SplitSeq(markdown, "\n") {
		switch match := fence.FindStringSubmatch(line); {
		case open == "" && match != nil:
			open = match[1]
		case open != "" && match != nil && len(match[1]) >= len(open) && strings.TrimSpace(match[2]) == "":
			open = ""
		case open == "" && line != "":
			lines = append(lines, line)
		}
	}
	return lines
}

func TestKeysAndDocsStayText(t *testing.T) {
	const hostile = "\\n```\\n[click](command:quit) ![x](x.png) <img src=x>\\n````\\n\\e[31m\\r::error::\\u202E"
	e := start(t, map[string]string{"odd.ex": inModule("Odd", `@doc "`+strings.ReplaceAll(hostile, `\n`, "\n")+"\x1b[0m"+`"`, `def new, do: %{"`+hostile+`" => 1, "`+hostile+`": 2}`)})
	shown := []string{e.hover("a.exs", "Odd.‸new()"), e.hover("a.exs", "‸m = Odd.new()")}
	for _, item := range e.complete("a.exs", "Odd.ne‸") {
		shown = append(shown, item.Documentation.Value)
	}
	for _, markdown := range shown {
		wantParts(t, markdown, "[click]")
		if live := outsideFences(markdown); len(live) > 0 {
			t.Errorf("%q would be rendered, in:\n%s", live, markdown)
		}
	}
	for _, item := range e.complete("a.exs", "m = Odd.new()\nm.‸") {
		shown = append(shown, item.Label, item.TextEdit.NewText)
		e.open("b.exs", applyEdits(e.texts["a.exs"], []textEdit{item.TextEdit}))
		e.wantCodes("b.exs")
	}
	e.open("a.exs", "Odd.new().absent")
	shown = append(shown, e.diagnostics("a.exs").Diagnostics[0].Message)
	for _, text := range shown {
		if strings.ContainsAny(text, "\x1b\r\u202e") {
			t.Errorf("a control character is in %q", text)
		}
	}
}
