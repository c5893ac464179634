defmodule Phoenix.Channel do
  @callback join(term(), term(), Phoenix.Socket.t()) :: term()
  @callback handle_in(term(), term(), Phoenix.Socket.t()) :: term()
  @callback handle_out(term(), term(), Phoenix.Socket.t()) :: term()
  @callback handle_call(term(), term(), Phoenix.Socket.t()) :: term()
  @callback handle_cast(term(), Phoenix.Socket.t()) :: term()
  @callback handle_info(term(), Phoenix.Socket.t()) :: term()
  @callback terminate(term(), Phoenix.Socket.t()) :: term()

  def broadcast(socket, event, message)
  def broadcast!(socket, event, message)
  def broadcast_from(socket, event, message)
  def broadcast_from!(socket, event, message)
  def push(socket, event, message)
  def reply(reference, reply)
  def socket_ref(socket)

  defmacro intercept(events)
  defmacro __using__(options)
end
