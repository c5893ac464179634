defmodule :rand do
  $ -> float()
  def uniform()

  $ integer() -> pos_integer()
  def uniform(limit)
end
