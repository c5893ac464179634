defmodule Version.InvalidVersionError do
  defexception version: nil
end
