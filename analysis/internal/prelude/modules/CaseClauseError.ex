defmodule CaseClauseError do
  defexception term: nil
end
