defmodule IO.Stream do
  defstruct device: nil, raw: varies(), line_or_bytes: varies()

  $ type t() = %IO.Stream{...}
end
