defmodule EEx.SyntaxError do
  defexception file: nil, line: nil, column: nil, snippet: nil, message: varies()
end
