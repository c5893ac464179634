defmodule BadArityError do
  defexception function: nil, args: nil
end
