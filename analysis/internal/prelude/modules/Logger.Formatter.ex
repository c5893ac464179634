defmodule Logger.Formatter do
  defstruct template: nil, truncate: nil, metadata: nil, colors: nil, utc_log?: nil
end
