defmodule Dialect.Expr do
  $ type expr() =
  $   %{op: :num, value: integer()} or %{op: :var, name: atom()} or
  $   %{op: :add or :mul, left: expr(), right: expr()} or
  $   %{op: :let, name: atom(), value: expr(), body: expr()}
  $ type env() = %{atom() => integer()}

  $ expr(), env() -> {:ok, integer()} or {:error, {:unbound, atom()}}
  def eval(%{op: :num, value: n}, _), do: {:ok, n}

  def eval(%{op: :var, name: name}, env) do
    with :error <- Map.fetch(env, name), do: {:error, {:unbound, name}}
  end

  def eval(%{op: :let} = e, env) do
    with {:ok, n} <- eval(e.value, env), do: eval(e.body, Map.put(env, e.name, n))
  end

  def eval(e, env) do
    with {:ok, a} <- eval(e.left, env),
         {:ok, b} <- eval(e.right, env) do
      {:ok, if(e.op == :add, do: a + b, else: a * b)}
    end
  end

  $ expr() -> expr()
  def simplify(%{op: :add, left: %{op: :num, value: 0}, right: right}), do: simplify(right)
  def simplify(%{op: op} = e) when op in [:add, :mul], do: %{e | left: simplify(e.left), right: simplify(e.right)}
  def simplify(e), do: e

  $ -> expr()
  def sample, do: %{op: :add, left: %{op: :num, value: 1}, right: %{op: :var, name: :x}}

  $ -> expr()
  def bad_sample, do: %{op: :add, left: %{op: :num, value: 1}, right: %{op: :var, name: "x"}} # expect: bad-return
end

defmodule Dialect.Tree do
  $ type t(a) = nil or %{key: integer(), value: a, left: t(a), right: t(a)}

  $ t(a), integer(), a -> t(a) when a: term()
  def insert(nil, key, value), do: %{key: key, value: value, left: nil, right: nil}
  def insert(%{key: k} = node, key, value) when key < k, do: %{node | left: insert(node.left, key, value)}
  def insert(%{key: k} = node, key, value) when key > k, do: %{node | right: insert(node.right, key, value)}
  def insert(node, _, value), do: %{node | value: value}

  $ t(a), (a -> b) -> t(b) when a: term(), b: term()
  def map(nil, _), do: nil
  def map(node, fun), do: %{node | value: fun.(node.value), left: map(node.left, fun), right: map(node.right, fun)}

  $ t(a), (a -> b) -> t(b) when a: term(), b: term()
  def map_forgets(nil, _), do: nil
  def map_forgets(node, fun), do: %{node | value: fun.(node.value), left: map(node.left, fun)} # expect: bad-return

  $ t(a), b, (a, b -> b) -> b when a: term(), b: term()
  def fold(nil, acc, _), do: acc
  def fold(node, acc, fun), do: fold(node.right, fun.(node.value, fold(node.left, acc, fun)), fun)

  $ t(a) -> list(a) when a: term()
  def to_list(tree), do: fold(tree, [], &[&1 | &2])

  $ list({integer(), a}) -> t(a) when a: term()
  def from_list(pairs), do: Enum.reduce(pairs, nil, fn {k, v}, tree -> insert(tree, k, v) end)

  $ list({integer(), a}) -> t(binary()) when a: term()
  def from_list_wrong(pairs), do: Enum.reduce(pairs, nil, fn {k, v}, tree -> insert(tree, k, v) end) # expect: bad-return

  $ -> list(binary())
  def demo, do: nil |> insert(1, 2) |> insert(2, 3) |> map(&Integer.to_string/1) |> to_list()

  $ t(a) -> non_neg_integer() when a: term()
  def height(nil), do: 0
  def height(%{left: l, right: r}), do: 1 + max(height(l), height(r))

  def bad_plain, do: insert(nil, 1, %{a: 1}).value.b # expect: missing-key
end

defmodule Dialect.Shop do
  $ type line() = %{sku: binary(), cents: non_neg_integer(), count: pos_integer(), note: if_set(binary())}
  $ type cart() = %{lines: list(line()), coupon: nil or {:percent, 0..100} or {:fixed, integer()}}
  $ type stats() = %{count: non_neg_integer(), sum: integer(), skus: list(binary()), top: line() or nil}

  $ -> cart()
  def new, do: %{lines: [], coupon: nil}

  $ cart(), binary(), non_neg_integer() -> cart()
  def add(cart, sku, cents), do: update_in(cart.lines, &[%{sku: sku, cents: cents, count: 1} | &1])

  $ cart() -> integer()
  def total(cart) do
    gross = cart.lines |> Enum.map(&(&1.cents * &1.count)) |> Enum.sum()

    case cart.coupon do
      nil -> gross
      {:percent, p} -> div(gross * (100 - p), 100)
      {:fixed, n} -> max(gross - n, 0)
    end
  end

  $ cart() -> stats()
  def stats(cart) do
    Enum.reduce(cart.lines, %{count: 0, sum: 0, skus: [], top: nil}, fn line, acc ->
      top = if acc.top == nil or line.cents > acc.top.cents, do: line, else: acc.top
      %{acc | count: acc.count + line.count, sum: acc.sum + line.cents, skus: [line.sku | acc.skus], top: top}
    end)
  end

  $ cart() -> stats()
  def stats_wrong(cart) do
    Enum.reduce(cart.lines, %{count: 0, sum: 0, skus: [], top: nil}, fn line, acc -> # expect: bad-return
      %{acc | sum: acc.sum + line.cents / 2, skus: [line.sku | acc.skus]}
    end)
  end

  $ cart() -> list(binary())
  def notes(cart), do: for(%{note: note} <- cart.lines, do: note)

  $ cart() -> list(binary())
  def notes_wrong(cart), do: for(line <- cart.lines, do: line[:note]) # expect: bad-return

  $ cart(), binary() -> integer()
  def price(cart, sku), do: Enum.find(cart.lines, &(&1.sku == sku)).cents # expect: missing-key

  $ cart(), binary() -> integer()
  def price_or_zero(cart, sku) do
    if line = Enum.find(cart.lines, &(&1.sku == sku)), do: line.cents, else: 0
  end

  $ cart() -> %{binary() => line()}
  def by_sku(cart), do: Map.new(cart.lines, &{&1.sku, &1})

  $ cart() -> %{binary() => list(line())}
  def grouped(cart), do: Enum.group_by(cart.lines, & &1.sku)

  $ cart() -> %{integer() => list(line())}
  def grouped_wrong(cart), do: Enum.group_by(cart.lines, & &1.sku) # expect: bad-return

  $ cart() -> %{binary() => binary()}
  def counted_wrong(cart), do: Enum.frequencies_by(cart.lines, & &1.sku) # expect: bad-return

  $ cart() -> binary()
  def receipt(cart), do: Enum.map_join(cart.lines, "\n", &"#{&1.sku} x#{&1.count}")

  $ cart() -> integer()
  def sum_of_text(cart), do: cart.lines |> Enum.map(& &1.sku) |> Enum.sum() # expect: bad-argument

  $ %{binary() => integer() or nil} -> term()
  def sum_of_pairs(map), do: Enum.sum(map) # expect: bad-argument

  $ %{..., a: integer()} -> list(integer())
  def open_values(map), do: Enum.map(map, fn {_, n} -> n end) # expect: bad-return

  $ integer() -> term()
  def improper(n), do: Enum.reject([n | n], &is_nil/1) # expect: bad-argument

  $ cart() -> list(integer())
  def flat_wrong(cart), do: Enum.flat_map(cart.lines, & &1.cents) # expect: bad-argument

  $ cart() -> integer()
  def halted(cart) do
    Enum.reduce_while(cart.lines, 0, fn line, n -> if n > 9, do: {:halt, n}, else: {:cont, n + line.cents} end)
  end

  $ cart() -> integer()
  def halted_wrong(cart), do: Enum.reduce_while(cart.lines, 0, fn line, n -> n + line.cents end) # expect: bad-argument

  $ %{binary() => term()} -> {:ok, %{name: binary(), age: integer()}} or {:error, :name or :age}
  def cast(params) do
    with {:name, name} when is_binary(name) <- {:name, params["name"]},
         {:age, age} when is_integer(age) <- {:age, params["age"]} do
      {:ok, %{name: name, age: age}}
    else
      {field, _} -> {:error, field}
    end
  end

  $ %{binary() => term()} -> binary()
  def tested_lookup(params), do: if(is_binary(params["name"]), do: params["name"], else: "")

  $ %{a: if_set(%{b: if_set(integer())})} -> integer()
  def chained_lookup(m), do: if(m[:a][:b], do: m.a.b, else: 0)

  $ %{a: if_set(%{b: if_set(integer())})} -> integer()
  def path_lookup(m), do: if(get_in(m, [:a, :b]), do: m.a.b, else: 0)

  $ %{a: if_set(integer())} -> integer()
  def fetched_then_dot(m) do
    case Map.fetch(m, :a) do
      {:ok, _} -> m.a
      :error -> 0
    end
  end

  $ %{a: if_set(integer())} -> integer()
  def asserted_then_dot(m), do: Map.fetch!(m, :a) + m.a

  $ %{a: integer()} or nil -> integer()
  def asserted_on_nil(m), do: Map.fetch!(m, :a) # expect: bad-argument

  $ integer() or nil, integer() or nil -> integer()
  def pairwise(a, b) do
    case {a, b} do
      {nil, nil} -> 0
      {nil, _} -> b
      {_, nil} -> a
      _ -> a + b
    end
  end

  $ integer() or nil, integer() or nil -> integer()
  def heads(nil, nil), do: 0
  def heads(nil, b), do: b
  def heads(a, nil), do: a
  def heads(a, b), do: a + b

  $ {:int, integer()} or {:text, binary()} -> integer()
  def correlated({tag, value}) when tag == :int, do: value
  def correlated({_, value}), do: byte_size(value)

  $ :a or :b, :a or :c -> :a or nil
  def equal(x, y), do: if(x == y, do: x)

  $ :a or :b, :a or :c -> :a or nil
  def pinned(x, y) do
    case x do
      ^y -> x
      _ -> nil
    end
  end

  $ list(integer()) -> integer()
  def nonempty(list) when length(list) > 0, do: hd(list)
  def nonempty(_), do: 0

  $ list(integer()) -> integer()
  def by_empty(list), do: if(Enum.empty?(list), do: 0, else: hd(list))

  $ non_empty_list(integer()) -> non_empty_list(binary())
  def mapped(list), do: Enum.map(list, &Integer.to_string/1)

  $ non_empty_list(integer()) -> integer()
  def first(list), do: List.first(list)

  $ non_empty_list(a), list(a) -> non_empty_list(a) when a: term()
  def appended(a, b), do: a ++ b

  $ integer(), binary() -> {integer(), binary()}
  def list_by_position(n, s) do
    [a, b] = [n, s]
    {a, b}
  end

  $ integer() -> %{a: integer(), b: binary()}
  def from_keywords(n), do: Map.new(a: n, b: "s")

  $ integer() -> keyword(integer())
  def keywords(n), do: Keyword.put([a: n], :b, 2)

  $ 1..3 -> list(integer())
  def ranged(n), do: for(i <- 1..n, do: i * 2)

  $ MapSet.t(integer()) -> list(integer())
  def from_set(set), do: Enum.map(set, &(&1 + 1))

  $ atom() -> term()
  def module_call(module), do: module.run(1)

  $ integer() -> term()
  def call_on_integer(n), do: n.run(1) # expect: bad-argument

  $ a -> a when a: number()
  def doubled(n), do: n * 2 # expect: bad-return

  $ a, a -> a when a: number()
  def larger(a, b), do: if(a > b, do: a, else: b)

  $ a or nil, a -> a when a: term()
  def default(nil, fallback), do: fallback
  def default(value, _), do: value

  $ integer() or nil -> integer()
  def defaulted(n), do: default(n, 0)

  $ a -> a and not nil when a: term()
  def present!(nil), do: raise("nil")
  def present!(value), do: value

  $ integer() or nil -> integer()
  def asserted(n), do: present!(n) + 1

  $ integer() -> integer()
  def loose_helper(n), do: helper(%{a: n})
  defp helper(map), do: map.b # expect: missing-key

  $ %{a: integer()} or nil -> term()
  def nil_to_helper(map), do: public_helper(map) # expect: bad-argument
  def public_helper(map), do: map.a
end
