defmodule Phoenix.Socket.Broadcast do
  defstruct event: varies(),
            payload: varies(),
            topic: varies()

  $ type t() = %Phoenix.Socket.Broadcast{...}
end
