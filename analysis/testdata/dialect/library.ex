defmodule Dialect.Library do
  defstruct [:name, :age]

  $ list(%{name: binary(), age: integer()}) -> list(binary())
  def names(people), do: people |> Enum.filter(&(&1.age > 17)) |> Enum.map(& &1.name)

  $ list(%{name: binary(), age: integer()}) -> integer()
  def total(people), do: Enum.reduce(people, 0, fn person, sum -> sum + person.age end)

  $ list(%{name: binary(), age: integer()}) -> integer()
  def total_wrong(people), do: Enum.reduce(people, 0, fn person, sum -> sum + person.name end) # expect: bad-argument

  $ list(%{name: binary(), age: integer()}) -> %{binary() => integer()}
  def ages(people), do: Map.new(people, &{&1.name, &1.age})

  $ list(binary()) -> %{binary() => integer()}
  def tally(words), do: Enum.reduce(words, %{}, fn word, counts -> Map.update(counts, word, 1, &(&1 + 1)) end)

  $ %{binary() => integer()} -> list({binary(), integer()})
  def pairs(counts), do: for({word, n} <- counts, n > 1, do: {word, n})

  $ list(a), (a -> b) -> list(b) when a: term(), b: term()
  def map([], _fun), do: []
  def map([head | tail], fun), do: [fun.(head) | map(tail, fun)]

  $ list(integer()) -> list(binary())
  def captured(numbers), do: map(numbers, &Integer.to_string/1)

  $ list(atom()) -> list(binary())
  def captured_wrong(atoms), do: map(atoms, &Integer.to_string/1) # expect: bad-argument

  $ list(integer()) -> integer()
  def may_be_empty(numbers), do: List.first(numbers) # expect: bad-return

  $ keyword(integer()) -> integer()
  def option(options), do: options[:size] || 0

  $ %Dialect.Library{age: integer() or nil} -> integer()
  def static_beside_dynamic(person), do: person.age + 1 # expect: bad-argument

  $ binary() -> %Dialect.Library{age: integer()}
  def default_is_nil(name), do: %Dialect.Library{name: name} # expect: bad-return

  $ dynamic(), integer() or nil -> {term(), integer()}
  def static_in_a_tuple(anything, n), do: {anything, n} # expect: bad-return

  $ %{db: %{port: integer()}} -> %{db: %{port: binary()}}
  def nested(config), do: put_in(config.db.port, "80")

  $ %{db: %{port: integer()}} -> %{db: %{port: integer()}}
  def nested_by_keys(config), do: update_in(config, [:db, :port], &(&1 + 1))

  $ integer() -> (integer() -> integer())
  def adder(n), do: fn m -> m + n end

  $ integer() -> (integer() -> binary())
  def adder_wrong(n), do: fn m -> m + n end # expect: bad-return

  $ (integer() -> atom()) or (number() -> binary()) -> atom() or binary()
  def either_function(fun), do: fun.(1)

  $ (integer() -> atom()) or (number() -> binary()) -> term()
  def either_function_wrong(fun), do: fun.(1.5) # expect: bad-argument

  def unannotated(map), do: map.size

  $ %{:size => integer()} -> term()
  def needs_are_strict(map), do: unannotated(map) # expect: bad-argument

  $ %{a: integer()} -> binary()
  def text(map), do: "#{map}" # expect: bad-argument

  $ list(integer()) -> non_empty_list(integer())
  def appended(numbers), do: numbers ++ [1]

  $ list(integer()), list(integer()) -> non_empty_list(integer())
  def joined(left, right), do: left ++ right # expect: bad-return
end
