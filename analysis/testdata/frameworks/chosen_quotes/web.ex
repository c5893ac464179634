defmodule Web do
  def controller do
    quote do
      import Plug.Conn
    end
  end

  def live_view(options \\ []) do
    quote do
      use Phoenix.LiveView, unquote(options)
    end
  end

  def tab(id) do
    quote do
      @id unquote(id)
      def halt(socket), do: {:halt, socket}
    end
  end

  defmacro __using__(which) when is_atom(which), do: apply(__MODULE__, which, [])
  defmacro __using__({which, options}), do: apply(__MODULE__, which, [options])
  defmacro __using__(tab_named: id), do: tab(id)
end

defmodule Web.Home do
  use Web, {:live_view, layout: false}

  def render(assigns) do
    assigns = assign(assigns, :title, assigns.name)
    assigns.title
  end
end

defmodule Web.Tab do
  use Web, tab_named: :activity

  def close, do: halt(%Phoenix.LiveView.Socket{})
end

defmodule Web.Controller do
  use Web, :controller

  def close, do: halt(%Phoenix.LiveView.Socket{}) # expect: bad-argument
end
