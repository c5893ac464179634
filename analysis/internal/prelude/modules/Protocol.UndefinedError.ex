defmodule Protocol.UndefinedError do
  defexception protocol: nil, value: nil, description: varies()
end
