defmodule URI.Error do
  defexception action: nil, reason: nil, part: nil
end
