defmodule File.LinkError do
  defexception reason: nil, existing: nil, new: nil, action: varies()
end
