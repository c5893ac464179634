defmodule File.Stream do
  defstruct path: nil, modes: varies(), line_or_bytes: varies(), raw: varies(), node: nil

  $ type t() = %File.Stream{...}
end
