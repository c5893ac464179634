defmodule BadBooleanError do
  defexception term: nil, operator: nil
end
