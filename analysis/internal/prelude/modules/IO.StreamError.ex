defmodule IO.StreamError do
  defexception reason: nil, message: nil
end
