defmodule Shop.Checkout do
  @moduledoc "Turns what a customer picked into an order."

  alias Shop.Cart

  @percent_off %{"WELCOME" => 10, "STAFF" => 30}

  def order(email, line, code) do
    cart = email |> Cart.new() |> Cart.add(line) |> Cart.put_coupon(code)

    percent = Map.get(@percent_off, cart[:coupon_code], 0)

    cart
    |> Map.put(:due, cart.total - div(cart.total * percent, 100))
    |> Map.put(:placed_at, DateTime.utc_now())
  end
end
