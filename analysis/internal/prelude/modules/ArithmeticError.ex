defmodule ArithmeticError do
  defexception message: varies()
end
