defmodule WithClauseError do
  defexception term: nil
end
