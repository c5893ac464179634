defmodule Shop.Receipt do
  @moduledoc "The mail that confirms an order."

  def mail(email, line, code) do
    order = Shop.Checkout.order(email, line, code)

    %{
      to: order.customer.emial,
      subject: "Your order of #{DateTime.to_date(order.placed_at)}",
      body: "We will charge #{order.due} cents."
    }
  end
end
