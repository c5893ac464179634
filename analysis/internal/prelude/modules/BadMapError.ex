defmodule BadMapError do
  defexception term: nil
end
