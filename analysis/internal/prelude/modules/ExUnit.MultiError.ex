defmodule ExUnit.MultiError do
  defexception errors: varies()
end
