defmodule BadStructError do
  defexception struct: nil, term: nil
end
