defmodule KeyError do
  defexception key: nil, term: nil, message: nil
end
