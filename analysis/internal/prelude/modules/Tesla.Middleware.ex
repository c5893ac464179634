defmodule Tesla.Middleware do
  @callback call(Tesla.Env.t(), term(), term()) :: term()
end
