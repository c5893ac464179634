defmodule Ecto.Schema.Metadata do
  defstruct context: varies(),
            prefix: varies(),
            schema: varies(),
            source: varies(),
            state: varies()

  $ type t() = %Ecto.Schema.Metadata{...}
end
