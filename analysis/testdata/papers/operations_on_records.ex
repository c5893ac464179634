# The typings that Cardelli and Mitchell accept and reject, in "Operations on Records", section 2.
defmodule Papers.OperationsOnRecords do
  $ type spot() = %{..., x: number(), y: number()}
  $ type tinted() = Map.put(spot(), :tint, atom())
  $ type blob() = Map.put(spot(), :size, number())
  $ type tinted_blob() = Map.put(tinted(), :size, number())

  $ tinted_blob() -> tinted() and blob() and spot()
  def upwards(blob), do: blob

  $ blob() -> tinted()
  def sideways(blob), do: blob # expect: bad-return

  $ tinted_blob() -> blob()
  def restricted(blob), do: Map.delete(blob, :tint)

  $ spot() -> forget(tinted(), :tint)
  def retracted(spot), do: spot

  $ r -> r when r: %{..., on: boolean()}
  def update_wrong(map), do: %{map | on: not map.on} # expect: bad-return

  $ r -> Map.put(r, :on, boolean()) when r: %{..., on: boolean()}
  def update(map), do: %{map | on: not map.on}

  $ %{on: true, other: atom()} -> %{on: boolean(), other: atom()}
  def updated(map), do: update(map)

  $ %{on: true} -> %{on: true}
  def updated_wrong(map), do: update(map) # expect: bad-return

  $ s -> Map.put(s, :inner, Map.put(s.inner, :on, boolean())) when s: %{..., inner: %{..., on: boolean()}}
  def deep_update(map), do: put_in(map.inner.on, not map.inner.on)

  $ %{inner: %{on: true, c: atom()}, d: float()} -> %{inner: %{on: boolean(), c: atom()}, d: float()}
  def deep_updated(map), do: deep_update(map)

  $ r -> r.x when r: map() # expect: bad-annotation
  def no_promise(map), do: map

  $ r, s -> Map.merge(r, s) when r: map(), s: map()
  def backwards(a, b), do: Map.merge(b, a) # expect: bad-return "may be Map.merge(s"

  def join(a, b), do: Map.merge(a, b)
  def ok_both_sides, do: {join(%{a: 1}, %{b: 2}).a, join(%{a: 1}, %{b: 2}).b}
  def bad_neither_side, do: join(%{a: 1}, %{b: 2}).c # expect: missing-key
end
