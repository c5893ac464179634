defmodule ShopWeb do
  def controller do
    quote do
      use Phoenix.Controller
    end
  end

  def live_view do
    quote do
      use Phoenix.LiveView
      unquote(helpers())
    end
  end

  def channel do
    quote do
      use Phoenix.Channel
    end
  end

  defp helpers do
    quote do
      alias Phoenix.LiveView, as: View
    end
  end

  defmacro __using__(which), do: apply(__MODULE__, which, [])
end

defmodule ShopWeb.CartController do
  use ShopWeb, :controller

  plug :load when action in [:show]

  def show(conn, _params), do: conn.asigns.cart # expect: missing-key "did you mean :assigns?"
  def edit(conn, _params), do: conn.assigns.anything
  def cached(conn, _params), do: Map.get(conn, :time_to_live)
  def halted(request), do: halt(request).stauts # expect: missing-key
  def link(%URI{} = uri), do: url(~p"/#{uri.pth}") # expect: missing-key
  def label(cart, _style), do: cart.title
  def handle_info(message, state), do: {message.body, state.count}

  defp load(request, _options), do: request.parms # expect: missing-key
end

defmodule ShopWeb.CartLive do
  use ShopWeb, :live_view

  def mount(_params, _session, socket), do: {:ok, socket |> prepare() |> owner()}
  def handle_info(message, socket), do: {:noreply, assign(socket, :body, message.body).asigns} # expect: missing-key
  def handle_params(_params, _uri, socket), do: {socket.host_uri, socket.assigns.live_action}

  def handle_event("save", _params, socket) do
    View.consume_uploaded_entries(socket, :photo, fn meta, entry ->
      {meta.path, entry.client_nmae} # expect: missing-key
    end)
  end

  def badge(assigns), do: assign(%{assigns | size: 1}, :colour, :red).colour
  def plain, do: assign(%{size: 1}, colour: :red).colour

  defp prepare(socket), do: assign(socket, items: [])
  defp owner(socket), do: socket.root_pdi # expect: missing-key
end

defmodule ShopWeb.RoomChannel do
  use ShopWeb, :channel

  def join(_topic, _payload, socket), do: {:ok, socket.topic}
  def handle_info(_message, socket), do: {:noreply, socket.topc} # expect: missing-key
end

defmodule ShopWeb.Auth do
  def init(options), do: options
  def call(conn, _options), do: conn.hots # expect: missing-key
  def on_mount(:user, _params, _session, socket), do: {:cont, socket.veiw} # expect: missing-key
end

defmodule Shop.Client do
  def init(options), do: options
  def call(client, _request), do: client.timeout
end

defmodule Shop.Either do
  defmacro __using__(:view), do: quote(do: use(Phoenix.LiveView))
  defmacro __using__(:server), do: quote(do: use(GenServer))
end

defmodule Shop.Counter do
  use Shop.Either, :server

  def handle_info(_message, state), do: {:noreply, state.count}
end

defmodule Shop.Mailer do
  use Oban.Worker

  def perform(job), do: {job.args, job.atempt} # expect: missing-key
end

defmodule Shop.Error do
  defexception [:reason]

  def message(error), do: error.raeson # expect: missing-key
end
