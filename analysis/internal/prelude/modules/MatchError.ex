defmodule MatchError do
  defexception term: nil
end
