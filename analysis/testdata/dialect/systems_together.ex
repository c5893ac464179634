defmodule Dialect.SystemsTogether do
  $ type id() = (a -> a when a: term())
  $ type nat() = ((a -> a), a -> a when a: term())

  $ id() -> {integer(), atom()}
  def twice(f), do: {f.(1), f.(:a)}
  $ a -> a when a: term()
  def id(x), do: x
  def plain_id(x), do: x
  $ integer() -> integer()
  def inc(n), do: n + 1

  $ -> {integer(), atom()}
  def captured, do: twice(&id/1)
  $ -> {integer(), atom()}
  def captured_plain, do: twice(&plain_id/1)
  $ -> {integer(), atom()}
  def captured_library, do: twice(&Function.identity/1)
  $ -> term()
  def captured_mono, do: twice(&inc/1) # expect: bad-argument
  $ -> term()
  def through_variable do
    f = fn x -> x end
    twice(f)
  end
  $ -> term()
  def through_variable_mono do
    f = fn x -> x + 1 end
    twice(f) # expect: bad-argument
  end
  $ -> term()
  def through_variable_constant do
    f = fn _ -> 1 end
    twice(f) # expect: bad-argument
  end
  def unannotated_ok, do: twice(fn x -> x end)

  $ -> id()
  def returned, do: fn x -> x end
  $ b -> id() when b: term()
  def escapes(y), do: fn _ -> y end # expect: bad-return
  $ -> %{run: id()}
  def in_map, do: %{run: fn x -> x end}
  $ -> %{run: id()}
  def in_map_mono, do: %{run: fn x -> x + 1 end} # expect: bad-return|bad-argument
  $ -> list(id())
  def in_list, do: [fn x -> x end, &id/1]
  $ -> list(id())
  def in_list_mono, do: [&id/1, &inc/1] # expect: bad-return
  $ list(id()) -> list(id())
  def consed(ids), do: [returned() | ids]
  $ non_empty_list(id()) -> {integer(), atom()}
  def head(ids), do: twice(hd(ids))
  $ list(id()) -> list(integer())
  def instances(ids), do: Enum.map(ids, fn f -> f.(1) end)
  $ id() -> (integer() -> integer())
  def instance(f), do: f
  $ (integer() -> integer()) -> id()
  def not_general(f), do: f # expect: bad-return
  $ (a -> b), a -> b when a: term(), b: term()
  def app(f, x), do: f.(x)
  $ a, (a -> b) -> b when a: term(), b: term()
  def revapp(x, f), do: f.(x)
  $ -> {integer(), atom()}
  def applied, do: app(&twice/1, &id/1)
  $ -> {integer(), atom()}
  def applied_lambda, do: app(&twice/1, fn x -> x end)
  $ -> {integer(), atom()}
  def revapplied, do: revapp(fn x -> x end, &twice/1)
  $ -> term()
  def applied_mono, do: app(&twice/1, &inc/1) # expect: bad-argument
  $ -> integer()
  def lambda_first, do: app(fn m -> m.a + 1 end, %{a: 1})
  $ -> integer()
  def lambda_first_typo, do: app(fn m -> m.b end, %{a: 1}) # expect: missing-key

  $ -> nat()
  def zero, do: fn _, z -> z end
  $ nat() -> nat()
  def succ(n), do: fn s, z -> s.(n.(s, z)) end
  $ nat(), nat() -> nat()
  def add(m, n), do: m.(&succ/1, n)
  $ nat() -> integer()
  def to_integer(n), do: n.(&(&1 + 1), 0)

  $ %{get: (-> integer()), set: (integer() -> :ok)} -> :ok
  def object(o), do: o.set.(o.get.() + 1)
  $ -> :ok
  def make_object, do: object(%{get: fn -> 1 end, set: fn n -> if n + 1 > 0, do: :ok, else: :ok end})
  $ -> :ok
  def make_bad_object, do: object(%{get: fn -> 1 end, set: fn s -> if byte_size(s) > 0, do: :ok, else: :ok end}) # expect: bad-argument
  $ (integer() -> integer()) or (binary() -> binary()) -> term()
  def union_of_functions(f), do: f.(1) # expect: bad-argument
  $ (integer() -> integer()) and (binary() -> binary()) -> {integer(), binary()}
  def overloaded(f), do: {f.(1), f.("s")}
  $ -> term()
  def overloaded_lambda, do: overloaded(fn n when is_integer(n) -> n + 1; s -> s <> "!" end)
  $ (integer() -> integer()) or nil -> term()
  def maybe_function(f), do: f.(1) # expect: bad-argument
  $ function() -> term()
  def any_function(f), do: f.(1) # expect: bad-argument

  $ r, a -> Map.put(r, :v, a) when r: map(), a: term()
  def set(map, v), do: Map.put(map, :v, v)
  $ r -> Map.put(r, :v, integer()) when r: %{..., v: term()}
  def override(map), do: %{map | v: 1}
  $ r -> r.a.b when r: %{..., a: %{..., b: term()}}
  def nested(%{a: %{b: b}}), do: b
  $ r, r.v -> r when r: %{..., v: term()}
  def same_field(map, v), do: %{map | v: v} # expect: bad-return
  $ r -> Map.merge(%{port: integer()}, r) when r: map()
  def defaults(map), do: Map.merge(%{port: 80}, map)
  $ r -> Map.merge(r, %{port: integer()}) when r: map()
  def forced(map), do: Map.put(map, :port, 80)
  $ r, s, t -> Map.merge(Map.merge(r, s), t) when r: map(), s: map(), t: map()
  def three(a, b, c), do: a |> Map.merge(b) |> Map.merge(c)
  $ r, s -> Map.merge(r, s) when r: map(), s: map()
  def join(a, b), do: Map.merge(a, b)
  $ r, s -> Map.put(Map.merge(r, s), :v, atom()) when r: map(), s: map()
  def join_and_set(a, b), do: set(join(a, b), :x)
  $ %{a: integer()}, %{b: atom()} -> %{a: integer(), b: atom(), v: float()}
  def concrete(a, b), do: set(join(a, b), 1.0)
  $ r -> forget(r, :v) when r: map()
  def forgetful(map), do: Map.delete(map, :v)
  $ %{v: integer(), w: integer()} -> integer()
  def forgotten(map), do: forgetful(map).v # expect: missing-key
  $ r -> {r.v, Map.delete(r, :v)} when r: %{..., v: term()}
  def take(map), do: Map.pop!(map, :v)
  $ list(r) -> list(r.v) when r: %{..., v: term()}
  def pluck(maps), do: Enum.map(maps, & &1.v)
  $ -> list(integer())
  def plucked, do: pluck([%{v: 1}, %{v: 2, w: 3}])
  $ r -> Map.put(r, :n, integer()) when r: %{..., n: integer()}
  def bump(map), do: Map.update!(map, :n, &(&1 + 1))
  $ -> :x
  def bump_keeps, do: bump(bump(%{n: 1, t: :x})).t

  $ ref(integer()) -> integer()
  def next(cell), do: Agent.get_and_update(cell, fn n -> {n, n + 1} end)
  $ ref(integer()) -> :ok
  def halve(cell), do: Agent.update(cell, &(&1 / 2)) # expect: bad-argument
  $ ref(integer()) -> :ok
  def cast_wrong(cell), do: Agent.cast(cell, fn _ -> :x end) # expect: bad-argument
  $ writable(integer()) -> :ok
  def blind_update(cell), do: Agent.update(cell, &(&1 + 1)) # expect: bad-argument
  $ pid() -> term()
  def bare(pid), do: Agent.get(pid, & &1) # expect: bad-argument
  $ ref(integer()) -> pid()
  def is_a_pid(cell), do: cell
  $ ref(integer()) -> readable(number())
  def covariant(cell), do: cell
  $ ref(number()) -> writable(integer())
  def contravariant(cell), do: cell
  $ ref(a), ref(a) -> :ok when a: term()
  def swap(x, y) do
    old = Agent.get(x, & &1)
    new = Agent.get_and_update(y, &{&1, old})
    Agent.update(x, fn _ -> new end)
  end
  $ ref(integer()), ref(integer()) -> :ok
  def swap_same(x, y), do: swap(x, y)
  $ ref(integer()), ref(atom()) -> :ok
  def swap_different(x, y), do: swap(x, y) # expect: bad-argument
  $ ref(integer()) or ref(atom()) -> integer() or atom()
  def read_union(cell), do: Agent.get(cell, & &1)
  $ ref(integer()) or ref(atom()) -> :ok
  def write_union(cell), do: Agent.update(cell, fn _ -> 1 end) # expect: bad-argument
  $ a -> ref(a) when a: term()
  def new(value) do
    {:ok, cell} = Agent.start_link(fn -> value end)
    cell
  end
  $ -> integer()
  def used, do: next(new(0))
  $ -> %{count: ref(integer()), name: binary()}
  def field, do: %{count: new(0), name: "n"}
  $ -> integer()
  def local_counter do
    {:ok, cell} = Agent.start_link(fn -> 0 end)
    Agent.update(cell, &(&1 + 1))
    Agent.get(cell, & &1)
  end
  $ -> term()
  def two_views do
    {:ok, cell} = Agent.start_link(fn -> 0 end)
    next(cell)
    Agent.update(cell, fn _ -> :x end) # expect: bad-argument
  end
  $ ref(%{hits: integer(), f}) -> :ok when f: fields()
  def hit(cell), do: Agent.update(cell, &%{&1 | hits: &1.hits + 1})
  $ ref(%{hits: integer(), f}) -> :ok when f: fields()
  def reset(cell), do: Agent.update(cell, fn _ -> %{hits: 0} end) # expect: bad-argument
  $ ref(%{hits: integer(), url: binary()}) -> :ok
  def hit_page(cell), do: hit(cell)
  $ ref(list(a)), a -> :ok when a: term()
  def push(cell, x), do: Agent.update(cell, &[x | &1])
  $ ref(list(integer())) -> :ok
  def push_ok(cell), do: push(cell, 1)
  $ ref(list(integer())) -> :ok
  def push_wrong(cell), do: push(cell, :x) # expect: bad-argument

  $ dynamic(integer() or nil) -> integer()
  def overlaps(n), do: n + 1
  $ dynamic(%{a: integer()}) -> term()
  def gradual_typo(m), do: m.b # expect: missing-key
  $ dynamic() or nil -> integer()
  def static_part(n), do: n + 1 # expect: bad-argument
  $ dynamic() -> integer()
  def gradual_case(x) do
    case x do
      {:ok, n} -> n
    end
  end
  $ %{a: dynamic(), b: boolean()} -> integer()
  def static_beside_dynamic(%{b: true}), do: 1 # expect: non-exhaustive
  $ dynamic(), boolean() -> integer()
  def static_beside_dynamic_argument(_, true), do: 1 # expect: non-exhaustive
  $ list(dynamic()) -> integer()
  def gradual_items([x | _]), do: x # expect: non-exhaustive "[]"
  def helper(flag), do: if(flag, do: 1, else: nil)
  $ -> integer()
  def inferred_is_gradual, do: helper(true)
  $ -> binary()
  def inferred_is_disjoint, do: helper(true) # expect: bad-return
  $ %{a: dynamic()} -> %{a: integer(), b: integer()}
  def gradual_field_static_key(m), do: m # expect: bad-return
  $ %{a: dynamic(), b: if_set(integer())} -> integer()
  def gradual_field_optional_key(m), do: m.b # expect: missing-key
end
