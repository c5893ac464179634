defmodule System.EnvError do
  defexception env: nil
end
