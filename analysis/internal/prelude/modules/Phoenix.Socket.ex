defmodule Phoenix.Socket do
  @callback connect(term(), Phoenix.Socket.t()) :: term()
  @callback connect(term(), Phoenix.Socket.t(), term()) :: term()
  @callback id(Phoenix.Socket.t()) :: term()

  defstruct assigns: varies(),
            channel: varies(),
            channel_pid: varies(),
            endpoint: varies(),
            handler: varies(),
            id: varies(),
            join_ref: varies(),
            joined: varies(),
            private: varies(),
            pubsub_server: varies(),
            ref: varies(),
            serializer: varies(),
            topic: varies(),
            transport: varies(),
            transport_pid: varies()

  $ type t() = %Phoenix.Socket{..., assigns: dynamic(map())}

  $ %Phoenix.Socket{...}, term() -> t()
  def assign(socket, assigns)

  $ %Phoenix.Socket{...}, term(), term() -> t()
  def assign(socket, key, value)

  defmacro channel(topic, module)
  defmacro channel(topic, module, options)
  defmacro __using__(options)
end
