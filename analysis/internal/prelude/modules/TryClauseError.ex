defmodule TryClauseError do
  defexception term: nil
end
