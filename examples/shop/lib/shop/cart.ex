defmodule Shop.Cart do
  @moduledoc "A customer's cart, as a plain map."

  # $ type line() = %{sku: binary(), cents: integer()}

  def new(email) do
    %{customer: %{email: email, country: "NL"}, lines: [], total: 0, coupon: nil}
  end

  # $ %{lines: list(line()), total: integer(), f}, line() ->
  # $   %{lines: list(line()), total: integer(), f} when f: fields()
  def add(cart, line) do
    %{cart | lines: [line | cart.lines], total: cart.total + line.cents}
  end

  def put_coupon(cart, code), do: %{cart | coupon: String.upcase(code)}
end
