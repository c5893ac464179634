defmodule ArgumentError do
  defexception message: varies()
end
