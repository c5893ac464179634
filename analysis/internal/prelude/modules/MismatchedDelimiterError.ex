defmodule MismatchedDelimiterError do
  defexception file: nil,
               line: nil,
               column: nil,
               end_line: nil,
               end_column: nil,
               opening_delimiter: nil,
               closing_delimiter: nil,
               expected_delimiter: nil,
               snippet: nil,
               description: varies()
end
