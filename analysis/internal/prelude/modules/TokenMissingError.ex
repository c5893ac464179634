defmodule TokenMissingError do
  defexception file: nil,
               line: nil,
               column: nil,
               end_line: nil,
               end_column: nil,
               snippet: nil,
               opening_delimiter: nil,
               expected_delimiter: nil,
               description: varies()
end
