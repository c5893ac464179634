defmodule BadFunctionError do
  defexception term: nil
end
