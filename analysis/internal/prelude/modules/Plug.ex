defmodule Plug do
  @callback call(Plug.Conn.t(), term()) :: term()
end
