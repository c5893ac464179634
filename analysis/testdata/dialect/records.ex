defmodule Dialect.Point do
  defstruct x: 0, y: 0
end

defmodule Dialect.Records do
  alias Dialect.Point
  $ type point() = %{..., x: integer(), y: integer()}
  $ type coloured() = Map.put(point(), :colour, atom())
  $ type with_id(r) = Map.put(r, :id, integer()) when r: map()

  $ r -> Map.put(r, :x, integer()) when r: point()
  def move(p), do: %{p | x: p.x + 1}
  $ coloured() -> atom()
  def keeps_colour(p), do: move(p).colour
  $ r -> Map.put(r, :x, integer()) when r: coloured()
  def move_twice(p), do: p |> move() |> move()
  $ r -> r.colour when r: coloured()
  def colour_after_move(p), do: move(p).colour
  $ r -> r.x when r: point()
  def x_after_move(p), do: move(p).x # expect: bad-return
  $ r -> Map.put(Map.put(r, :x, r.y), :y, r.x) when r: point()
  def flip(p), do: %{p | x: p.y, y: p.x}
  $ -> {2, 1}
  def flipped, do: then(flip(%{x: 1, y: 2}), &{&1.x, &1.y})
  $ r -> r when r: point()
  def flip_twice(p), do: p |> flip() |> flip() |> then(fn _ -> p end)
  $ r -> with_id(r) when r: map()
  def identify(map), do: Map.put(map, :id, 1)
  $ r -> Map.delete(r, :id) when r: map()
  def there_and_back(map), do: map |> identify() |> Map.delete(:id)
  $ r -> r when r: map()
  def there_and_back_loses(map), do: map |> identify() |> Map.delete(:id) # expect: bad-return
  $ r -> Map.merge(r, %{}) when r: map()
  def merge_unit(map), do: map
  $ r -> r when r: map()
  def merge_with_empty(map), do: Map.merge(%{}, map)
  $ r, s -> s.k when r: map(), s: %{..., k: term()}
  def right_wins(a, b), do: Map.merge(a, b).k
  $ r, s -> r.k when r: %{..., k: term()}, s: %{..., k: not_set()}
  def left_shows(a, b), do: Map.merge(a, b).k
  $ r, s -> r.k when r: %{..., k: term()}, s: map()
  def left_may_not_show(a, b), do: Map.merge(a, b).k # expect: bad-return
  $ r, s -> Map.merge(r, s) when r: map(), s: map()
  def only_right(_, b), do: b # expect: bad-return
  $ r, s -> Map.merge(r, s) when r: map(), s: map()
  def by_into(a, b), do: Enum.into(b, a)
  $ r -> Map.put(r, :p, Map.put(r.p, :x, integer())) when r: %{..., p: point()}
  def deep(r), do: update_in(r.p.x, &(&1 + 1))
  $ r -> Map.put(r, :p, Map.put(r.p, :x, integer())) when r: %{..., p: point()}
  def deep_by_call(r), do: Map.update!(r, :p, &move/1)
  $ r -> Map.put(r, :p, Map.put(r.p, :x, integer())) when r: %{..., p: point()}
  def deep_loses(r), do: %{r | p: %{x: 1, y: r.p.y}} # expect: bad-return
  $ forget(r, :x), r.x -> term() when r: point()
  def retracted(p, _), do: p.x # expect: missing-key
  $ Map.delete(r, :x) -> integer() when r: point()
  def operator_in_parameter(p), do: p.y
  $ -> integer()
  def operator_in_parameter_call, do: operator_in_parameter(%{y: 1})
  $ %Point{x: integer(), y: integer()} -> %Point{x: integer(), y: integer()}
  def on_a_struct(p), do: move(p)
  $ %Point{} -> %Point{}
  def extended_is_not_the_struct(p), do: identify(p) # expect: bad-return
  $ %Point{} or %URI{} -> atom()
  def one_struct_missed(%Point{}), do: :point # expect: non-exhaustive "URI"
  $ %Point{x: :a or :b} -> atom()
  def one_field_missed(%Point{x: :a}), do: :a # expect: non-exhaustive ":b"
  $ %Point{} -> atom()
  def dynamic_field_is_not_missed(%Point{x: 0}), do: :origin
  $ %Point{x: boolean(), y: boolean()} -> atom()
  def all_fields_covered(%Point{x: true}), do: :x
  def all_fields_covered(%Point{y: true}), do: :y
  def all_fields_covered(%Point{x: false, y: false}), do: :neither
  $ %Point{}, boolean(), boolean() -> atom()
  def product_beside_dynamic(_, true, _), do: :a # expect: non-exhaustive
  def product_beside_dynamic(_, _, true), do: :b
  $ list(%Point{}) -> list()
  def items_are_not_enumerable(ps), do: Enum.concat(ps) # expect: bad-argument "Enumerable"
  $ %Point{} -> term()
  def struct_typo(p), do: p.z # expect: missing-key
  $ %Point{} or nil -> term()
  def struct_or_nil(p), do: p.x # expect: missing-key
  $ %Point{} or %{z: 1} -> term()
  def one_member_lacks(p), do: p.z # expect: missing-key
  $ %Point{} or %{z: 1} -> term()
  def one_member_has_no_access(p), do: p[:z] # expect: bad-argument
  $ %Point{} or %URI{} -> %Point{}
  def one_member_is_wrong(p), do: p # expect: bad-return
  $ list(%Point{} or %URI{}) -> list(%Point{})
  def one_item_is_wrong(ps), do: ps # expect: bad-return
  $ {:ok, %Point{} or nil} -> {:ok, %Point{}}
  def nested_nil(result), do: result # expect: bad-return
  $ %{binary() => %Point{} or %URI{}} -> %{binary() => %Point{}}
  def one_value_is_wrong(ps), do: ps # expect: bad-return
  $ %{a: dynamic(), b: if_set(1)} -> %{a: term(), b: 1}
  def optional_beside_dynamic(m), do: m # expect: bad-return
  $ %{..., a: dynamic()} -> %{a: term()}
  def open_beside_dynamic(m), do: m # expect: bad-return
  $ %{..., a: dynamic()} -> term()
  def open_beside_dynamic_selected(m), do: m.b # expect: missing-key
  $ %{a: dynamic(), f} -> %{a: integer(), f} when f: fields()
  def row_beside_dynamic(m), do: m
  $ %{a: dynamic(), f} -> %{a: integer(), f} when f: fields()
  def row_lost_beside_dynamic(m), do: %{a: m.a} # expect: bad-return
  $ a, dynamic() -> {b, term()} when a: term(), b: term()
  def variable_beside_dynamic(x, d), do: {x, d} # expect: bad-return
  $ tuple(), dynamic() -> {{1}, term()}
  def tuple_beside_dynamic(t, d), do: {t, d} # expect: bad-return

  $ type chain() = nil or %{value: ref(integer()), next: readable(chain())}
  $ chain() -> :ok
  def zero(nil), do: :ok

  def zero(link) do
    Agent.update(link.value, fn _ -> 0 end)
    zero(Agent.get(link.next, & &1))
  end

  $ chain() -> :ok
  def cut(%{next: next}), do: Agent.update(next, fn _ -> nil end) # expect: bad-argument
  def cut(nil), do: :ok

  $ ref(integer() or nil) -> integer()
  def read_twice(cell) do
    if Agent.get(cell, & &1), do: Agent.get(cell, & &1), else: 0 # expect: bad-return
  end

  $ ref(integer()) -> term()
  def not_a_pair(cell), do: Agent.get_and_update(cell, &(&1 + 1)) # expect: bad-argument
  $ ref(integer()) -> :ok
  def by_capture(cell), do: Agent.update(cell, &abs/1)
  $ ref(integer()), (integer() -> integer()) -> :ok
  def by_parameter(cell, fun), do: Agent.update(cell, fun)
  $ ref(integer()), (integer() -> number()) -> :ok
  def by_wider_parameter(cell, fun), do: Agent.update(cell, fun) # expect: bad-argument
  $ ref(%{binary() => integer()}), binary() -> :ok
  def table(cell, key), do: Agent.update(cell, &Map.update(&1, key, 1, fn n -> n + 1 end))
  $ list(ref(integer())) -> list(readable(number()))
  def viewed(cells), do: cells
  $ ref(ref(integer())) -> ref(readable(integer()))
  def nested_is_invariant(cell), do: cell # expect: bad-return
  $ ref(integer()) -> :ok
  def stopped(cell), do: Agent.stop(cell)

  $ -> ref(integer() or nil)
  def starts_narrow do
    {:ok, cell} = Agent.start(fn -> nil end)
    cell
  end

  $ -> readable(integer())
  def written_then_viewed do
    {:ok, cell} = Agent.start_link(fn -> 0 end)
    Agent.update(cell, fn _ -> :x end)
    cell # expect: bad-return
  end

  $ -> {ref(integer()), ref(number())}
  def two_types_at_once do
    {:ok, cell} = Agent.start_link(fn -> 0 end)
    {cell, cell}
  end

  $ -> term()
  def narrowed_by_each_use do
    {:ok, cell} = Agent.start_link(fn -> 0 end)
    stopped(cell)
    starts_at_nil(cell) # expect: bad-argument
  end

  $ ref(integer() or nil) -> :ok
  def starts_at_nil(cell), do: Agent.update(cell, fn _ -> nil end)

  $ -> ref(%{hits: integer()})
  def record_in_a_cell do
    {:ok, cell} = Agent.start_link(fn -> %{hits: 0} end)
    Agent.update(cell, &%{&1 | hits: &1.hits + 1})
    cell
  end

  def ok_plain_code_calls, do: by_capture(elem(Agent.start_link(fn -> -1 end), 1))
  def bad_not_a_cell, do: by_capture(1) # expect: bad-argument
end
