defmodule Inference.Remainders do
  defstruct [:kind]

  # What two clauses leave over is partly this struct and partly any other.
  def take(%__MODULE__{kind: :a}), do: 1
  def take(%__MODULE__{kind: :b}), do: 2
  def take(other), do: if(is_struct(other), do: other.meta)

  def twice(map) when is_map(map), do: 1
  def twice(map) when is_map(map), do: 2 # expect: dead-clause "earlier clauses"

  def once do
    row = %{id: Process.get(:id)}
    if row[:name], do: row.name # expect: always-nil
  end

  for module <- [Date, Time] do
    defp part(%unquote(module){} = value), do: value.calendar
  end

  defp part(other), do: other
  def unreadable_pattern, do: part(%{id: 1})

  def set(map, key, value), do: %{map | key => value}
  def computed_update_adds_no_key(key), do: set(%{a: 1}, key, 2).b # expect: missing-key

  def put(map, key, value), do: Map.put(map, key, value)
  def computed_put_is_followed, do: put(%{a: 1}, :b, 2).c # expect: missing-key
  def computed_put_may_add(key), do: put(%{a: 1}, key, 2).c
  def struct_may_be_extended(%__MODULE__{} = value, key), do: Map.put(value, key, 1).extra
end

defmodule Inference.Remainders.Extended do
  defstruct [:inner]

  def nest(0), do: Map.put(%__MODULE__{}, :extra, 1)
  def nest(n), do: Map.put(%__MODULE__{inner: nest(n - 1)}, :extra, 1)
  def extra_key_survives_widening, do: nest(9).inner.inner.inner.inner.extra + nest(9).inner.inner.inner.extra + nest(9).inner.inner.extra
end
