defmodule Dialect.RowsAndDomains do
  $ type named(f) = %{name: binary(), f} when f: fields()
  $ type counts() = %{binary() => non_neg_integer()}

  $ named(f) -> named(f) when f: fields()
  def shout(person), do: %{person | name: String.upcase(person.name)}

  $ named(%{age: integer()}) -> integer()
  def age(person), do: shout(person).age

  $ named(%{age: integer()}) -> term()
  def height(person), do: shout(person).height # expect: missing-key

  $ list(binary()) -> counts()
  def tally(words), do: Enum.reduce(words, %{}, fn word, acc -> Map.update(acc, word, 1, fn _ -> 2 end) end)

  $ list(binary()) -> %{binary() => integer()}
  def count(words), do: Enum.reduce(words, %{}, fn word, acc -> Map.update(acc, word, 1, &(&1 + 1)) end)

  $ list(binary()) -> %{binary() => integer()}
  def count_by_get(words) do
    for word <- words, reduce: %{} do
      acc -> Map.put(acc, word, Map.get(acc, word, 0) + 1)
    end
  end

  $ list(binary()) -> %{binary() => integer()}
  def count_forgets_nil(words) do
    Enum.reduce(words, %{}, fn word, acc -> Map.put(acc, word, acc[word] + 1) end) # expect: bad-argument
  end

  $ list(binary()) -> %{binary() => integer()}
  def lengths(words), do: Map.new(words, &{&1, byte_size(&1)})

  $ list(binary()) -> %{binary() => integer()}
  def lengths_wrong(words), do: Map.new(words, &{&1, &1}) # expect: bad-return

  $ list(binary()) -> %{binary() => integer()}
  def lengths_for(words), do: for(word <- words, into: %{}, do: {word, byte_size(word)})

  $ list(binary()) -> map()
  def not_pairs(words), do: Map.new(words) # expect: bad-argument

  $ list(binary()) -> map()
  def not_pairs_for(words), do: for(word <- words, into: %{}, do: word) # expect: bad-argument

  $ list(binary()), %{} or [] -> %{binary() => 1} or list({binary(), 1})
  def into_either(words, target), do: for(word <- words, into: target, do: {word, 1})

  $ list(binary()), %{} or [] -> map()
  def into_either_wrong(words, target), do: for(word <- words, into: target, do: {word, 1}) # expect: bad-return

  $ list(binary()), %{} or [] -> term()
  def not_pairs_for_either(words, target), do: Enum.into(words, target) # expect: bad-argument

  $ list(binary()), non_empty_list(atom()) -> non_empty_list(atom() or binary())
  def into_list(words, target), do: Enum.into(words, target)

  $ list(binary()), list(atom()) -> list(binary())
  def into_list_wrong(words, target), do: Enum.into(words, target) # expect: bad-return

  $ %{binary() => a} -> list(a) when a: term()
  def values(map), do: Map.values(map)

  $ %{binary() => a} -> list(binary()) when a: term()
  def keys(map), do: Map.keys(map)

  $ %{binary() => a}, (a -> b) -> %{binary() => b} when a: term(), b: term()
  def map_values(map, fun), do: Map.new(map, fn {key, value} -> {key, fun.(value)} end)

  $ %{binary() => a}, (a -> b) -> %{binary() => b} when a: term(), b: term()
  def map_values_wrong(map, _fun), do: Map.new(map, fn {key, value} -> {key, value} end) # expect: bad-return

  $ %{atom() => integer()} -> integer()
  def total(map), do: Enum.reduce(map, 0, fn {_, n}, sum -> n + sum end)

  $ %{atom() => integer()} -> integer()
  def domain_is_optional(map), do: map.count # expect: missing-key

  $ %{atom() => integer()} -> map()
  def update_needs_key(map), do: %{map | count: 1} # expect: missing-key

  $ %{atom() => integer()}, atom() -> map()
  def computed_update_needs_key(map, key), do: %{map | key => 1} # expect: missing-key

  $ %{x: integer(), y: integer()}, :x or :y -> %{x: integer(), y: integer()}
  def computed_update(point, axis), do: %{point | axis => 0}

  $ %{x: integer(), y: integer()}, :x or :z -> map()
  def computed_update_may_miss(point, axis), do: %{point | axis => 0} # expect: missing-key

  $ %{atom() => integer()}, atom() -> map()
  def update_after_test(map, key), do: if(Map.has_key?(map, key), do: %{map | key => 1}, else: map)

  $ %{atom() => integer()}, atom() -> integer()
  def pinned(map, key) do
    case map do
      %{^key => n} -> n
      _ -> 0
    end
  end

  $ %{atom() => integer()}, atom() -> integer()
  def pinned_may_miss(map, key) do
    case map do # expect: non-exhaustive
      %{^key => n} -> n
    end
  end

  $ %{binary() => integer()}, binary() -> integer()
  def fetched(map, key) do
    case Map.fetch(map, key) do
      {:ok, n} -> n
      :error -> 0
    end
  end

  $ %{binary() => integer()}, binary() -> integer()
  def fetch_may_fail(map, key) do
    case Map.fetch(map, key) do # expect: non-exhaustive ":error"
      {:ok, n} -> n
    end
  end

  $ %{binary() => integer()}, binary() -> {integer() or nil, %{binary() => integer()}}
  def popped(map, key), do: Map.pop(map, key)

  $ %{binary() => integer()}, %{binary() => float()} -> %{binary() => number()}
  def merged(a, b), do: Map.merge(a, b)

  $ %{binary() => integer()}, %{binary() => integer()} -> %{binary() => integer()}
  def summed(a, b), do: Map.merge(a, b, fn _, x, y -> x + y end)

  $ %{binary() => integer()}, %{binary() => integer()} -> %{binary() => integer()}
  def summed_wrong(a, b), do: Map.merge(a, b, fn _, x, y -> x / y end) # expect: bad-return

  $ %{binary() => integer()} -> %{binary() => integer()}
  def filtered(map), do: Map.filter(map, fn {key, n} -> byte_size(key) > n end)

  $ %{a: integer(), b: integer()} -> integer()
  def filter_loses_keys(map), do: Map.filter(map, fn {_, n} -> n > 0 end).a # expect: missing-key

  $ %{binary() => integer(), f} -> %{binary() => integer(), seen: true, f} when f: fields()
  def row_and_domain(map), do: Map.put(map, :seen, true)

  $ %{binary() => integer(), f}, binary() -> %{binary() => integer(), f} when f: fields()
  def put_in_domain(map, key), do: Map.put(map, key, 1)

  $ %{binary() => integer(), f}, binary() -> %{binary() => integer(), f} when f: fields()
  def delete_in_domain(map, key), do: Map.delete(map, key)

  $ %{binary() => integer(), f}, atom() -> %{binary() => integer(), f} when f: fields()
  def put_in_row(map, key), do: Map.put(map, key, 1) # expect: bad-return "%{binary() => integer(), f}"

  $ %{id: integer(), binary() => integer()} -> integer()
  def row_and_domain_call(map), do: put_in_domain(map, "k").id

  $ %{binary() => integer(), f} -> %{binary() => integer(), f} when f: fields()
  def put_one_in_domain(map), do: Map.put(map, "k", 1)

  $ %{required("k") => 0, id: integer()} -> 0
  def domain_is_not_in_the_row(map), do: put_one_in_domain(map)["k"] # expect: bad-return

  $ type tallied(f) = %{binary() => integer(), f} when f: fields()
  $ tallied(f), binary() -> tallied(f) when f: fields()
  def through_a_name(map, key), do: put_in_domain(map, key)

  $ %{integer() => binary()} -> binary() or nil
  def by_index(rows), do: rows[0]

  $ %{{integer(), integer()} => atom()} -> term() # expect: bad-annotation "tuple()"
  def part_of_domain(grid), do: grid

  $ %{tuple() => atom()}, integer(), integer() -> atom()
  def cell(grid, x, y), do: Map.get(grid, {x, y}, :empty)

  $ %{tuple() => atom()} -> nil
  def list_for_tuple(grid), do: grid[[0, 0]] # expect: always-nil

  $ %{term() => integer(), name: binary()} -> binary()
  def named_wins(map), do: map.name

  $ %{a: integer(), b: binary(), c: atom()} -> %{a: integer(), c: atom()}
  def taken(map), do: Map.take(map, [:a, :c])

  $ %{password: binary(), salt: binary(), f} -> %{password: not_set(), salt: not_set(), f} when f: fields()
  def dropped(map), do: Map.drop(map, [:password, :salt])

  $ %{tags: if_set(list(atom())), f} -> %{tags: list(atom()), f} when f: fields()
  def defaulted(map), do: Map.put_new(map, :tags, [])

  $ %{n: if_set(integer()), f} -> %{n: integer(), f} when f: fields()
  def bumped(map), do: Map.update(map, :n, 0, &(&1 + 1))

  $ %{n: integer(), f} -> %{n: binary(), f} when f: fields()
  def changed(map), do: Map.update!(map, :n, &Integer.to_string/1)

  $ %{n: a, f} -> {a, %{n: not_set(), f}} when a: term(), f: fields()
  def split_off(map), do: Map.pop(map, :n)

  $ %{db: %{port: integer(), g}, f} -> %{db: %{port: binary(), g}, f} when f: fields(), g: fields()
  def deep(config), do: put_in(config.db.port, "80")

  $ %{db: %{port: integer(), g}, f} -> %{db: %{port: integer(), g}, f} when f: fields(), g: fields()
  def deep_by_list(config), do: update_in(config, [:db, :port], &(&1 + 1))

  $ %{db: if_set(%{port: integer()})} -> integer() or nil
  def deep_get(config), do: get_in(config, [:db, :port])

  $ %{db: if_set(%{port: integer()})} -> map()
  def deep_put_through_nil(config), do: put_in(config, [:db, :port], 1) # expect: bad-argument

  $ %{f} -> %{a: integer(), b: integer(), f} when f: fields()
  def merged_defaults(map), do: Map.merge(map, %{a: 1, b: 2})

  $ %{a: if_set(integer()), f} -> %{a: integer(), f} when f: fields()
  def defaults_under(map), do: Map.merge(%{a: 1}, map)

  $ list(%{n: integer(), f}) -> list(%{n: float(), f}) when f: fields()
  def each_row(rows), do: Enum.map(rows, &%{&1 | n: &1.n / 2})

  $ keyword(integer()) -> integer()
  def option(opts), do: Keyword.get(opts, :n, 0) + (opts[:m] || 0)

  $ keyword(integer()) -> term()
  def change_keywords(opts), do: update_in(opts[:n], fn _ -> 1 end)

  $ list(integer()) -> term()
  def change_other_list(list), do: update_in(list[:n], fn _ -> 1 end) # expect: bad-argument

  $ keyword(integer()), binary() -> term()
  def string_on_keywords(opts, key), do: opts[key] # expect: bad-argument

  $ list({binary(), integer()}) -> %{binary() => list({binary(), integer()})}
  def grouped(pairs), do: Enum.group_by(pairs, &elem(&1, 0))

  $ %{a: integer(), b: binary()} -> list({:a, integer()} or {:b, binary()})
  def listed(map), do: Map.to_list(map)
end
