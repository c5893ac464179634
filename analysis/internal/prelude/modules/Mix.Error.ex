defmodule Mix.Error do
  defexception message: nil, mix: varies()
end
