defmodule SystemLimitError do
  defexception message: varies()
end
