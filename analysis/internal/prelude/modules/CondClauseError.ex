defmodule CondClauseError do
  defexception []
end
