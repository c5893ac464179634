defmodule Dialect.OpenSelection do
  $ %{..., a: integer()} -> term()
  def undeclared(map), do: map[:b] # expect: open-selection
  $ %{..., a: integer()} -> term()
  def declared(map), do: map[:a]
  $ %{a: integer(), f} -> term() when f: fields()
  def in_the_row(map), do: Map.get(map, :b) # expect: open-selection
  $ %{a: integer(), b: integer()}, atom() -> term()
  def wider_than_the_keys(map, key), do: map[key] # expect: open-selection
  $ %{a: integer(), b: integer()}, :a or :b -> term()
  def within_the_keys(map, key), do: map[key]
  $ %{a: integer()}, :a or :c -> term()
  def one_key_too_many(map, key), do: map[key] # expect: open-selection
  $ %{binary() => integer()}, binary() -> term()
  def within_the_domain(map, key), do: map[key]
  $ %{..., binary() => integer()}, binary() -> term()
  def within_the_domain_of_an_open_map(map, key), do: map[key]
  $ %{..., binary() => integer()} -> term()
  def one_key_of_the_domain(map), do: map["k"]
  $ %{binary() => integer()}, binary() or atom() -> term()
  def past_the_domain(map, key), do: map[key] # expect: open-selection
  $ %{binary() => integer()}, binary() or atom() -> term()
  def with_a_default(map, key), do: Map.get(map, key, 0) # expect: open-selection
  $ %{binary() => integer()}, binary() or atom() -> term()
  def asserted(map, key), do: Map.fetch!(map, key) # expect: open-selection
  $ %{a: integer()} -> term()
  def never_there(map), do: map[:b] # expect: always-nil
  $ %{a: integer()} or %{b: integer()} -> term()
  def declared_by_one_member(map), do: map[:b]
  def unannotated(map), do: map[:a]
  def unannotated_put(map), do: Map.put(map, :b, 1)[:a]
end
