defmodule Enum.OutOfBoundsError do
  defexception enumerable: nil, index: nil, message: varies()
end
