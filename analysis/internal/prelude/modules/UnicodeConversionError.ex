defmodule UnicodeConversionError do
  defexception encoded: nil, message: nil
end
