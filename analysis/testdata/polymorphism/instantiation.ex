defmodule Polymorphism.Instantiation do
  $ type id() = (a -> a when a: term())
  $ type stamp() = (%{f} -> %{at: integer(), f} when f: fields())
  $ type counter() = (((s, (s -> s), (s -> integer()) -> r when s: term()) -> r) when r: term())

  $ a -> a when a: term()
  def id(x), do: x
  $ id() -> id()
  def auto(f), do: f.(f)
  $ a, a -> a when a: term()
  def choose(x, _), do: x
  $ a -> (a -> a) when a: term()
  def curried(x), do: fn _ -> x end
  $ a -> list(a) when a: term()
  def single(x), do: [x]
  $ id() -> {integer(), boolean()}
  def poly(f), do: {f.(1), f.(true)}
  $ -> list(id())
  def ids, do: [&id/1]

  $ -> id()
  def chosen, do: choose(&id/1, &id/1)
  $ -> id()
  def chosen_lambdas, do: choose(fn x -> x end, fn y -> y end)
  $ -> (integer() -> integer())
  def chosen_instance, do: choose(&id/1, &(&1 + 1))
  $ -> id()
  def chosen_is_not_general, do: choose(&id/1, &(&1 + 1)) # expect: bad-return
  $ -> list(id())
  def singled, do: single(&id/1)
  $ -> list({integer(), boolean()})
  def mapped, do: Enum.map(ids(), &poly/1)
  $ -> list(id())
  def mapped_auto, do: Enum.map(ids(), &auto/1)
  $ -> list(id())
  def appended, do: ids() ++ single(fn x -> x end)
  $ -> {integer(), boolean()}
  def id_of_id, do: poly(id(&id/1))
  $ -> {integer(), boolean()}
  def id_of_poly, do: id(&poly/1).(&id/1)
  $ -> {integer(), boolean()}
  def id_of_poly_on_lambda, do: id(&poly/1).(fn x -> x end)
  $ -> {integer(), boolean()}
  def eta, do: (fn f -> poly(f) end).(&id/1)
  $ -> term()
  def eta_mono, do: (fn f -> poly(f) end).(&(&1 + 1)) # expect: bad-argument
  $ -> {integer(), boolean()}
  def piped, do: (&id/1) |> auto() |> then(&poly/1)
  $ -> (id() -> {integer(), atom()})
  def returned_rank_two, do: fn f -> {f.(1), f.(:a)} end
  $ (id() -> integer()) -> integer()
  def rank_three(g), do: g.(fn x -> x end)
  $ -> integer()
  def rank_three_call, do: rank_three(fn f -> f.(f).(1) end)
  $ (id() -> integer()) -> integer()
  def rank_three_wrong(g), do: g.(&(&1 + 1)) # expect: bad-argument
  $ (a -> a) -> term() when a: term()
  def rigid_is_not_general(f), do: poly(f) # expect: bad-argument
  $ b -> term() when b: term()
  def captured_variable(y), do: poly(fn _ -> y end) # expect: bad-argument
  $ (s -> r when s: term()) -> r when r: term()
  def run(f), do: f.(:secret)
  $ -> integer()
  def sealed, do: run(fn _ -> 1 end)
  $ -> :secret
  def leaked, do: run(fn s -> s end) # expect: bad-return|bad-argument

  def passes_along(f), do: poly(f)
  def ok_passed, do: passes_along(fn x -> x end)
  $ -> term()
  def passed_mono, do: poly(fn x when is_integer(x) -> x end) # expect: non-exhaustive|bad-argument

  $ -> stamp()
  def stamp, do: &Map.put(&1, :at, 0)
  $ -> stamp()
  def stamp_needs_a_key, do: &%{&1 | at: 0} # expect: missing-key
  $ list(stamp()), %{id: integer()} -> %{id: integer(), at: if_set(integer())}
  def pipeline(steps, map), do: Enum.reduce(steps, map, fn step, acc -> step.(acc) end)
  $ %{binary() => id()}, binary() -> {integer(), boolean()}
  def from_table(table, name), do: poly(Map.fetch!(table, name))
  $ ref(id()) -> {integer(), boolean()}
  def from_cell(cell), do: poly(Agent.get(cell, & &1))
  $ ref(id()) -> :ok
  def into_cell(cell), do: Agent.update(cell, fn _ -> fn x -> x end end)
  $ ref(id()) -> :ok
  def mono_into_cell(cell), do: Agent.update(cell, fn _ -> &(&1 + 1) end) # expect: bad-argument

  $ -> counter()
  def counter, do: fn open -> open.(0, &(&1 + 1), & &1) end
  $ counter() -> integer()
  def use_counter(c), do: c.(fn zero, next, read -> read.(next.(zero)) end)
  $ counter() -> term()
  def peek(c), do: c.(fn zero, _, _ -> zero + 1 end) # expect: bad-argument

  $ -> {integer(), binary()}
  def local_selector do
    get = fn m -> m.v end
    {get.(%{v: 1}), get.(%{v: "s", w: 2})}
  end

  $ -> {%{a: 1, n: 0}, %{b: 2, n: 0}}
  def local_extender do
    put = &Map.put(&1, :n, 0)
    {put.(%{a: 1}), put.(%{b: 2})}
  end

  $ -> integer()
  def local_extender_invents_nothing do
    put = &Map.put(&1, :n, 0)
    put.(%{a: 1}).b # expect: missing-key
  end

  $ %{a: if_set(integer())} -> term()
  def local_on_optional(m) do
    get = fn x -> x.a end
    get.(m) # expect: bad-argument
  end

  $ integer() or nil -> term()
  def local_is_partial(n) do
    f = fn x when is_integer(x) -> x end
    f.(n) # expect: bad-argument
  end

  $ integer() or nil -> integer()
  def local_with_clauses(n) do
    f = fn nil -> 0; x -> x + 1 end
    f.(n)
  end

  $ integer() or nil -> integer()
  def local_with_a_test(n) do
    f = fn x -> if x, do: x + 1, else: 0 end
    f.(n)
  end

  $ binary() or nil -> integer()
  def local_branch_still_needs(s) do
    f = fn x -> if x, do: x + 1, else: 0 end
    f.(s) # expect: bad-argument
  end

  $ binary() -> integer()
  def local_clause_still_needs(s) do
    f = fn nil -> 0; x -> x + 1 end
    f.(s) # expect: bad-argument
  end

  $ list(%{n: integer()}) -> list(binary())
  def local_passed(rows) do
    get = & &1.n
    Enum.map(rows, get) # expect: bad-return
  end

  $ list(%{n: integer()}) -> term()
  def local_passed_typo(rows) do
    get = & &1.m
    Enum.map(rows, get) # expect: bad-argument
  end

  $ integer() -> binary()
  def local_static_result(n) do
    f = fn x -> if x > 0, do: "s", else: nil end
    f.(n) # expect: bad-return
  end

  $ integer() or nil -> binary()
  def local_identity_is_static(n) do
    f = fn x -> x end
    f.(n) || "none" # expect: bad-return
  end

  $ integer() or nil -> term()
  def local_sees_outer(n) do
    fn x -> x + n end # expect: bad-argument
  end

  $ -> {integer(), atom()}
  def local_used_at_two_types do
    both = fn f -> {f.(1), f.(:a)} end
    both.(fn x -> x end)
  end

  $ -> term()
  def local_capture do
    f = &Map.put/3
    f.(%{}, :a, 1).a
  end
end
