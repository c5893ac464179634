defmodule SyntaxError do
  defexception file: nil, line: nil, column: nil, snippet: nil, description: varies()
end
