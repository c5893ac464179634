defmodule ErlangError do
  defexception original: nil, reason: nil
end
