defmodule File.Error do
  defexception reason: nil, path: nil, action: varies()
end
