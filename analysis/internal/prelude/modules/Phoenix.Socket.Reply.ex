defmodule Phoenix.Socket.Reply do
  defstruct join_ref: varies(),
            payload: varies(),
            ref: varies(),
            status: varies(),
            topic: varies()

  $ type t() = %Phoenix.Socket.Reply{...}
end
