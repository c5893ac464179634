defmodule Subtyping.OperationsOnRecords do
  $ type point() = %{..., x: float(), y: float()}
  $ type colour_point() = Map.put(point(), :c, atom())
  $ type disc() = Map.put(point(), :r, float())
  $ type colour_disc() = Map.put(colour_point(), :r, float())
  $ type rename(r) = Map.put(Map.delete(r, :x), :y, r.x) when r: %{..., x: term()}
end
