defmodule UndefinedFunctionError do
  defexception module: nil, function: nil, arity: nil, reason: nil, message: nil
end
