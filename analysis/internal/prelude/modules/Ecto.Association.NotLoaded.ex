defmodule Ecto.Association.NotLoaded do
  defstruct __cardinality__: varies(),
            __field__: varies(),
            __owner__: varies()

  $ type t() = %Ecto.Association.NotLoaded{...}
end
