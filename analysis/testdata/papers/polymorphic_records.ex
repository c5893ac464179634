# The typings that Castagna and Peyrot accept and reject, in "Polymorphic Records for Dynamic Languages".
defmodule Papers.PolymorphicRecords do
  $ map() -> %{..., scope: list()}
  def forgetful(entry), do: Map.put(entry, :scope, [:app])
  $ -> integer()
  def forgets(), do: forgetful(%{row: 7}).row # expect: missing-key

  $ (%{scope: list(a), f} -> %{scope: list(atom() or a), f}) and
    (%{:scope => not list(), g} -> %{scope: list(atom()), g})
    when a: term(), f: fields(), g: fields()
  def scoped(entry) do
    case entry do
      %{scope: outer} when is_list(outer) -> %{entry | scope: [:app | outer]}
      _ -> Map.put(entry, :scope, [:app])
    end
  end

  $ -> list(atom() or integer())
  def keeps do
    entry = scoped(%{scope: [1, 2], path: "a", row: 7})
    [entry.row | entry.scope]
  end

  # Section 1.2 and its footnote 6: the variable could be a singleton.
  $ (%{..., n: integer()} and a -> %{..., n: integer()} and a) when a: term()
  def step(map), do: %{map | n: map.n + 1} # expect: bad-return

  $ (a, b) -> a when b: term(), a: %{..., slot: b}
  def refill(map, value), do: %{map | slot: value} # expect: bad-return

  $ (map() and a -> %{..., scope: list(atom())} and a) when a: term()
  def put_by_intersection(entry), do: Map.put(entry, :scope, [:app]) # expect: bad-return

  $ %{:scope => term(), f} -> %{scope: list(atom()), f} when f: fields()
  def put_by_row(entry), do: Map.put(entry, :scope, [:app])

  $ %{:scope => term(), f} -> %{:scope => none(), f} when f: fields()
  def delete_by_row(entry), do: Map.delete(entry, :scope)

  $ type tile(n) = %{form: "round", edge: n, across: float()} or %{form: "angular", edge: n, sides: integer()}

  $ %{edge: integer(), f} -> %{edge: float(), f} when f: fields()
  def measure(tile), do: %{tile | edge: tile.edge / 1}

  $ tile(integer()) -> tile(float())
  def row_becomes_a_union(tile), do: measure(tile)

  # Examples 4.2 and 4.3.
  $ type outcome() = %{note: binary(), won: true, prize: term()} or %{note: binary(), won: false}

  $ %{note: binary(), f} -> %{note: binary(), f} when f: fields()
  def noted(map), do: map

  $ outcome() -> outcome()
  def union_is_kept(outcome), do: noted(outcome)

  $ %{note: binary(), won: boolean(), prize: if_set(term())} -> outcome()
  def fieldwise_is_unsound(outcome), do: noted(outcome) # expect: bad-return

  # Appendix A.1.
  $ type tree(p) = integer() or %{left: tree(p), right: tree(p), label: p} when p: field()

  $ tree(p) -> tree(p) when p: field()
  def mirror(leaf) when is_integer(leaf), do: leaf
  def mirror(node), do: %{node | left: mirror(node.right), right: mirror(node.left)}

  $ tree(binary()) -> tree(binary())
  def labelled(tree), do: mirror(tree)

  $ tree(not_set()) -> tree(binary())
  def unlabelled(tree), do: mirror(tree) # expect: bad-return
end
