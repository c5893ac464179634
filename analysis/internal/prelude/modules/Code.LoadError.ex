defmodule Code.LoadError do
  defexception file: nil, message: nil, reason: nil
end
