defmodule Mix.NoTaskError do
  defexception task: nil, message: nil, mix: varies()
end
