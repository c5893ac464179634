defmodule CompileError do
  defexception file: nil, line: nil, description: varies()
end
