# The typings that Castagna accepts and rejects, in "Typing Records, Maps, and Structs".
defmodule Papers.RecordsMapsStructs do
  $ type table() = %{by: "number", integer() => integer()} or %{by: "name", binary() => integer()}

  # Section 4.4: a field tells which domain a map has.
  $ table() -> integer() or nil
  def lookup(table) do
    case table do
      %{by: "number"} -> table[7]
      _ -> table["seven"]
    end
  end

  $ table() -> integer() or nil
  def lookup_wrong(table) do
    case table do
      %{by: "number"} -> table[7]
      _ -> table[7] # expect: always-nil
    end
  end

  # Section 3.3: what a pattern refuses has the key with another value, or lacks it.
  $ %{:a => integer() or atom()} -> %{:a => atom()}
  def refused(%{a: n}) when is_integer(n), do: %{}
  def refused(map), do: map

  # Section 4.2.
  $ %{a: integer(), b: atom()}, %{:a => binary(), c: float()} -> %{a: integer() or binary(), b: atom(), c: float()}
  def concatenate(left, right), do: Map.merge(left, right)

  $ %{a: integer(), binary() => atom()}, binary() -> %{a: integer(), binary() => atom() or float()}
  def update(map, key), do: Map.put(map, key, 1.0)

  $ %{a: integer(), b: integer()}, atom() -> %{a: integer(), b: integer()}
  def delete(map, key), do: Map.delete(map, key) # expect: bad-return

  # Section 4.5.
  $ %{atom() => integer()}, atom() -> integer()
  def fetch(map, key), do: Map.fetch!(map, key)

  # Appendix E.
  $ (a and map()), b -> a and %{..., k: b} when a: term(), b: term()
  def shortcut(map, value), do: Map.put(map, :k, value) # expect: bad-return
end
