defmodule ExUnit.TimeoutError do
  defexception timeout: nil, type: nil
end
