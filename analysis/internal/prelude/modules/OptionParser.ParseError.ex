defmodule OptionParser.ParseError do
  defexception message: nil
end
