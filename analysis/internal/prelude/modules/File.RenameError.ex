defmodule File.RenameError do
  defexception reason: nil, source: nil, destination: nil, on: varies(), action: varies()
end
