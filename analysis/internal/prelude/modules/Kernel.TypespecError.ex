defmodule Kernel.TypespecError do
  defexception file: nil, line: nil, description: nil
end
