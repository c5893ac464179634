defmodule Version.InvalidRequirementError do
  defexception requirement: nil
end
