defmodule Version.Requirement do
  defstruct source: nil, lexed: nil

  $ type t() = %Version.Requirement{...}
end
