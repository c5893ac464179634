defmodule Date.Range do
  defstruct first: nil, last: nil, first_in_iso_days: nil, last_in_iso_days: nil, step: nil

  $ type t() = %Date.Range{first: Date.t(), last: Date.t(), step: integer()}
end
