defmodule Phoenix.LiveComponent do
  @callback mount(Phoenix.LiveView.Socket.t()) :: term()
  @callback update(term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_event(term(), term(), Phoenix.LiveView.Socket.t()) :: term()
  @callback handle_async(term(), term(), Phoenix.LiveView.Socket.t()) :: term()

  defmacro __using__(options)
end
