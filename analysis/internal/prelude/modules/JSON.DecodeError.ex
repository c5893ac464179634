defmodule JSON.DecodeError do
  defexception message: nil, offset: nil, data: nil
end
