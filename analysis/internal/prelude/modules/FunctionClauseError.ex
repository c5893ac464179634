defmodule FunctionClauseError do
  defexception module: nil, function: nil, arity: nil, kind: nil, args: nil, clauses: nil
end
