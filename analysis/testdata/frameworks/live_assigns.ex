defmodule ShopWeb.Hooks do
  import Phoenix.Component

  def on_mount(:default, _params, _session, socket), do: {:cont, assign_new(socket, :user, fn -> nil end)}
end

defmodule ShopWeb.CartLive do
  use Phoenix.LiveView

  def mount(_params, _session, socket) do
    defaults = %{total: 0, items: []}
    {:ok, socket |> assign(defaults) |> assign(users: [], flask: nil)}
  end

  def handle_event("typo", _params, socket), do: socket.assigns.totl # expect: missing-key "did you mean :total?"
  def handle_event("own", _params, socket), do: socket.assigns.items
  def handle_event("from a hook", _params, socket), do: socket.assigns.user
  def handle_event("from a dependency", _params, socket), do: socket.assigns.locale
  def handle_event("reserved", _params, socket), do: socket.assigns.flash
  def handle_event("put", _params, socket), do: {:noreply, put_in(socket.assigns[:item], 1)}
  def handle_event("read", _params, socket), do: socket.assigns.item
end

defmodule ShopWeb.FormComponent do
  use Phoenix.LiveComponent

  def update(assigns, socket), do: {:ok, socket |> assign(assigns) |> assign(path: "/")}
  def handle_event("save", _params, socket), do: socket.assigns.patch
end

defmodule ShopWeb.RowComponent do
  use Phoenix.LiveComponent

  def mount(socket), do: {:ok, assign(socket, path: "/")}
  def handle_event("save", _params, socket), do: socket.assigns.patch
end
