defmodule Regex.CompileError do
  defexception message: varies()
end
