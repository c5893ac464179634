defmodule Phoenix.Socket do
  $ type t() = %Phoenix.Socket{..., assigns: dynamic(map())}

  $ term(), term() -> t()
  def assign(socket, assigns)

  $ term(), term(), term() -> t()
  def assign(socket, key, value)

  defmacro channel(topic, module)
  defmacro channel(topic, module, options)
  defmacro __using__(options)
end
