defmodule Phoenix.Channel do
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
