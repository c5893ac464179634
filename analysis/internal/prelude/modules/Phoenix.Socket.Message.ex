defmodule Phoenix.Socket.Message do
  defstruct event: varies(),
            join_ref: varies(),
            payload: varies(),
            ref: varies(),
            topic: varies()

  $ type t() = %Phoenix.Socket.Message{...}
end
