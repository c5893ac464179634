defmodule RuntimeError do
  defexception message: varies()
end
