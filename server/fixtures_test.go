package server

import "strings"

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

var (
	accounts = inModule("Accounts", `def new(name), do: %{name: name, email: "a@b"}`)
	signup   = inModule("Signup", `def run, do: Accounts.new("x").email`)
	noEmail  = strings.Replace(accounts, "email", "phone", 1)
)

func twoFiles() map[string]string {
	return map[string]string{"mix.exs": "", "lib/accounts.ex": accounts, "lib/signup.ex": signup}
}

var signupProject = map[string]string{
	"mix.exs":             inModule("Signup.MixProject"),
	"lib/accounts.ex":     inModule("Accounts", `@type id :: integer()`, `def new(email), do: %{note: "😀", email: email}`),
	"lib/company.ex":      inModule("Company", `def contact, do: %{email: "c"}.email`),
	"deps/dep/lib/dep.ex": inModule("Dep", "def call(x), do: x"),
}

// signupAt returns a module with a caret before the first occurrence of a text.
func signupAt(at string) string {
	return strings.Replace(inModule("Signup",
		`@spec run(Accounts.id()) :: term()`,
		`def run(id) do`,
		`  user = Accounts.new(Dep.call(id))`,
		`  {user.email, %{user | email: ""}, Enum.count([])}`,
		`end`,
	), at, caret+at, 1)
}

// inModule wraps definitions in a module.
func inModule(name string, lines ...string) string {
	return "defmodule " + name + " do\n  " + strings.ReplaceAll(strings.Join(lines, "\n"), "\n", "\n  ") + "\nend\n"
}
