defmodule Plug.Upload do
  defstruct content_type: varies(),
            filename: varies(),
            path: varies()

  $ type t() = %Plug.Upload{...}
end
