defmodule Enum.EmptyError do
  defexception message: varies()
end
