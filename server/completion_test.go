package server

import (
	"slices"
	"strings"
	"testing"
)

type completionItem struct {
	Label, Detail, FilterText string
	Documentation             struct{ Value string }
	LabelDetails              struct{ Description string }
	TextEdit                  textEdit
}

func (e *editor) complete(name, marked string) []completionItem {
	e.t.Helper()
	var list struct{ Items []completionItem }
	e.call("textDocument/completion", e.open(name, marked), &list)
	return list.Items
}

func labelsOf(items []completionItem) []string {
	var labels []string
	for _, item := range items {
		labels = append(labels, item.Label)
	}
	return labels
}

func TestKeyCompletion(t *testing.T) {
	const (
		dotted   = "address currency owner total"
		atoms    = ":address :currency :owner :total"
		keywords = "address: currency: owner: total:"
	)
	e := start(t, shop)
	for _, c := range []struct{ text, want string }{
		{inFunction("cart.‸"), dotted},
		{inFunction("cart.‸", "IO.puts(id)"), dotted},
		{inFunction("cart.to‸"), "total"},
		{inFunction("cart.‸total + 1"), dotted},
		{inFunction("cart.address.‸"), "city zip"},
		{inFunction("Cart.new(1).‸"), dotted},
		{inFunction("(id && cart).address.‸"), "city zip"},
		{inFunction("later().‸"), "late"},
		{inFunction("@limit.‸"), "max"},
		{inFunction("IO.inspect(cart.‸"), dotted},
		{inFunction("IO.inspect(cart.‸, label: id)"), dotted},
		{inFunction("foo(1, [{:a, cart.‸"), dotted},
		{inFunction(`"é#{cart.‸}"`), dotted},
		{inFunction(`"#{cart.‸`), dotted},
		{inFunction("if cart.‸"), dotted},
		{inFunction("case cart.‸"), dotted},
		{inFunction("if id do", "  cart.‸"), dotted},
		{inFunction("Enum.map([cart], fn c -> c.‸"), dotted},
		{inFunction("Enum.map([cart], fn c -> c.‸)"), dotted},
		{inFunction("Enum.map([cart], &(&1.‸"), dotted},
		{inFunction("for c <- [cart], c.‸"), dotted},
		{inFunction("cart.‸", "1 +* ]"), dotted},
		{inFunction("id.‸", "id.needed_later"), "needed_later"},
		{inFunction("Cart.params().‸"), `"id" "name"`},
		{"defmodule A do\n  def f do\n    m = %{k: 1}\n    m.‸", "k"},
		{inModule("A", "def f(%Shop.User{} = user), do: user.‸"), "admin email name"},
		{inModule("A", "def f, do: g(%{passed: 1})", "defp g(m), do: m.‸"), "passed"},

		{inFunction("cart[‸"), atoms},
		{inFunction("cart[‸]"), atoms},
		{inFunction("cart[:‸"), atoms},
		{inFunction("cart[:ow‸]"), ":owner"},
		{inFunction(`Cart.params()["n‸`), `"name"`},
		{inFunction(`Cart.params()["‸"]`), `"id" "name"`},
		{inFunction("Map.get(cart, ‸"), atoms},
		{inFunction("Map.put(cart, :‸)"), atoms},
		{inFunction("cart", "|> Map.fetch!(‸"), atoms},
		{inFunction("Map.take(cart, [:total, :o‸"), ":owner"},
		{inFunction("get_in(cart, [:address, ‸"), ":city :zip"},

		{inFunction("%{cart | ‸"), keywords},
		{inFunction("%{cart | ‸}"), keywords},
		{inFunction("%{cart | total: 1, ‸}"), "address: currency: owner:"},
		{inFunction("%User{‸"), "admin: email: name:"},
		{inFunction(`%Shop.User{name: "a", e‸}`), "email:"},
		{inFunction("%User{id | ‸"), "admin: email: name:"},
		{inFunction("%{‸} = cart"), keywords},
		{inFunction("%{owner: o, t‸} = cart"), "total:"},
		{inFunction("%{address: %{‸}} = cart"), "city: zip:"},
		{inFunction("case cart do", "  %{‸", "end"), keywords},
		{inFunction("case cart do", "  %{total: 0} -> 1", "  %{‸}", "end"), keywords},
		{inFunction("with %{‸} <- cart, do: 1"), keywords},
		{inModule("A", "def f(%Shop.User{‸"), "admin: email: name:"},
		{inModule("A", "$ Shop.Cart.line() -> term()", "def f(%{‸}), do: 1"), "cents: sku:"},

		{inFunction("# cart.‸"), ""},
		{inFunction(`"cart.‸"`), ""},
		{inFunction(`~s"""`, "cart.‸", `"""`), ""},
		{inFunction("1.‸"), ""},
		{inFunction("id.‸"), ""},
	} {
		labels := labelsOf(e.complete("lib/page.ex", c.text))
		if got := strings.Join(slices.Sorted(slices.Values(labels)), " "); got != c.want {
			t.Errorf("want %q, got %.200q in:\n%s", c.want, got, c.text)
		}
	}
}

func TestAHalfTypedKeyDoesNotComeRoundInAServersState(t *testing.T) {
	e := start(t, shop)
	for marked, want := range map[string]string{"co‸": "config: count:", "count‸": "count:"} {
		labels := labelsOf(e.complete("lib/page.ex", inModule("Counter", "use GenServer",
			"def init(_), do: {:ok, %{count: 0, config: %{}}}",
			"def handle_info(:step, state), do: {:noreply, step(state)}",
			"def handle_info({:drop, id}, state) do",
			"  {_, state} = pop_in(state.config[id])",
			"  {:noreply, step(state)}",
			"end",
			"defp step(state) do",
			"  {state, again?} = Enum.reduce(Jobs.all(), {state, false}, fn job, {state, again?} ->",
			"    if job.done, do: {state, true}, else: {put_in(state.config[job.id].tries, 0), again?}",
			"  end)",
			"  if again?, do: %{state | "+marked+": 1}, else: state",
			"end")))
		if got := strings.Join(slices.Sorted(slices.Values(labels)), " "); got != want {
			t.Errorf("want %q, got %.200q for %s", want, got, marked)
		}
	}
}

func TestNameCompletion(t *testing.T) {
	e := start(t, shop)
	for _, c := range []struct{ text, has, lacks string }{
		{inFunction("‸", "after_it = 1"), "cart id later/0 earlier/1 is_map/1 Cart Shop Enum", "unseen after_it"},
		{inFunction("if id do", "  inner = 1", "end", "i‸"), "id inspect/1", "inner"},
		{inFunction("case id do", "  {:a, first} -> first", "  {:b, found} -> f‸", "end"), "found", "first"},
		{inFunction("with {:ok, value} <- id, do: v‸"), "value", ""},
		{inFunction("Enum.map(id, fn item -> it‸"), "item", ""},
		{inFunction("import Shop.Cart, only: [add: 2]", "a‸"), "add/2", "audit/1"},
		{inFunction("Cart.‸"), "new/1 new/2 add/2", "hidden/1"},
		{inFunction("Shop.‸"), "Cart User", ""},
		{inFunction("id |> Enum.ma‸"), "map/2", "filter/2"},
		{inFunction(":lists.rev‸"), "reverse/1", ""},
		{inFunction("Ca‸"), "Cart", "User"},
		{inFunction("alias Shop.Cart, as: Basket", "Basket.‸"), "add/2", ""},
		{inModule("A", "alias Shop.Cart", "def f(x) do", "  Cart.‸", "end"), "add/2", ""},
		{inFunction("%‸"), "User", "Cart"},
		{inFunction("@‸"), "@limit", ""},
		{inModule("A", "alias Shop.‸"), "Cart", ""},
		{inModule("A", "alias Shop.{Cart, U‸"), "User", ""},
		{inModule("A", "def ne‸"), "", "node/0"},
		{inModule("A", "$ type id() = integer()", "$ i‸", "def f(x), do: x"), "id() integer() if_set(t)", "inspect/1"},
		{inModule("A", "alias Shop.Cart", "# $ %{a: Cart.‸", "def f(x), do: x"), "line()", "secret() new/1"},
		{inModule("A", "$ %{a: atom(),", "    b: bin‸", "def f(x), do: x"), "binary()", "binary_part/3"},
		{inModule("A", "@spec f(Shop.User.‸"), "t()", ""},
		{inModule("A", "$ ‸", "def f(x), do: x"), "enumerable(t) stream(t)", ""},
		{inModule("Web", "defmacro __using__(_), do: quote(do: alias(Shop, as: Store))") +
			inModule("A", "use Web", "alias Store.Cart", "def f(x) do", "  Cart.‸", "end"), "add/2", ""},
	} {
		labels := labelsOf(e.complete("lib/page.ex", c.text))
		for _, want := range strings.Fields(c.has) {
			if !slices.Contains(labels, want) {
				t.Errorf("want %s among %.20v in:\n%s", want, labels, c.text)
			}
		}
		for _, unwanted := range strings.Fields(c.lacks) {
			if slices.Contains(labels, unwanted) {
				t.Errorf("%s is offered in:\n%s", unwanted, c.text)
			}
		}
	}
}

func TestAcceptingTheFirstCompletion(t *testing.T) {
	e := start(t, shop)
	for _, c := range []struct{ line, want, detail string }{
		{"cart.cu‸", "cart.currency", ":eur"},
		{"cart[cu‸]", "cart[:currency]", ":eur"},
		{"Cart.params().na‸", `Cart.params()["name"]`, ""},
		{`Cart.params()["na‸"]`, `Cart.params()["name"]`, ""},
		{"%{cart | cu‸}", "%{cart | currency: }", ":eur"},
		{"%{cart | cu‸r: 1}", "%{cart | currency: 1}", ":eur"},
		{"%{Cart.params() | i‸}", `%{Cart.params() | "id" => }`, ""},
		{"%User{ad‸}", "%User{admin: }", "boolean()"},
		{"ca‸", "cart", "owner:"},
		{"Cart.ad‸", "Cart.add", "add(cart, line)"},
		{"if id do‸", "if id do", ""},
	} {
		items := e.complete("lib/page.ex", inFunction(c.line))
		if len(items) == 0 {
			t.Errorf("nothing is offered for %s", c.line)
			continue
		}
		if wantParts(t, items[0].Detail, c.detail); c.detail == ":eur" {
			wantParts(t, items[0].LabelDetails.Description, c.detail)
		}
		if got := applyEdits(e.texts["lib/page.ex"], []textEdit{items[0].TextEdit}); got != inFunction(c.want) {
			t.Errorf("%s became:\n%s", c.line, got)
		}
	}
}

func TestABracketAloneOpensNoMenu(t *testing.T) {
	e := start(t, shop)
	params := e.open("lib/page.ex", inFunction("list = [‸]"))
	params["context"] = object{"triggerKind": 2, "triggerCharacter": "["}
	var list struct{ Items []completionItem }
	if e.call("textDocument/completion", params, &list); len(list.Items) > 0 {
		t.Errorf("got %v", labelsOf(list.Items))
	}
}
