defmodule Shop.Order do
  use Ecto.Schema

  schema "orders" do
    field :total, :integer
    belongs_to :buyer, Shop.Buyer
  end
end

defmodule Shop.Buyer do
  use Ecto.Schema

  schema "buyers" do
    field :surname, :string
  end
end

defmodule Shop.Repo do
  use Ecto.Repo, otp_app: :shop
end

defmodule Shop.Receipt do
  def print(id), do: line(Cache.fetch(id) || Shop.Repo.get!(Shop.Order, id))

  def line(order) do
    order.buyer_id
    order.buyer.surnme # expect: missing-key "did you mean :surname?"
  end
end

defmodule Shop.Auth do
  def call(conn, _options), do: Plug.Conn.assign(conn, :session, %{shopper: 1})
end

defmodule Shop.Page do
  use Phoenix.Component

  def show(conn, _params) do
    conn.assigns.sesion # expect: missing-key "did you mean :session?"
    conn.assigns.session.shoper # expect: missing-key "did you mean :shopper?"
  end

  attr :colour, :string
  attr :upload, :any
  def badge(assigns), do: {assigns.uploads, assigns.colur} # expect: missing-key "did you mean :colour?"
end

defmodule Shop.Wire do
  use Some.Handler

  def handle_connection(_socket, options), do: {:continue, Map.merge(options, %{buffer: ""})}
  def handle_data(data, _socket, state), do: {:continue, %{state | bufer: data}} # expect: missing-key
end

defmodule Shop.Export do
  def run(format), do: format.render(%{heading: "Orders"})
end

defmodule Shop.Export.Text do
  def render(report), do: report.headnig # expect: missing-key "did you mean :heading?"
end
