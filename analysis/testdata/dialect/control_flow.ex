defmodule Dialect.User do
  defstruct [:name, age: 0]
end

defmodule Dialect.ControlFlow do
  alias Dialect.User
  $ type result(a) = {:ok, a} or {:error, atom()}
  $ type shape() = %{kind: "circle", r: number()} or %{kind: "square", side: number()}
  $ type json() = nil or boolean() or number() or binary() or list(json()) or %{binary() => json()}
  $ type user() = %User{name: binary(), age: integer()}

  $ shape() -> number()
  def area(shape), do: if(shape.kind == "circle", do: shape.r * shape.r, else: shape.side * shape.side)

  $ shape() -> number()
  def by_case(shape) do
    case shape.kind do
      "circle" -> shape.r
      "square" -> shape.side
    end
  end

  $ shape() -> number()
  def by_bound_tag(%{kind: kind} = shape), do: if(kind == "circle", do: shape.r, else: shape.side)

  $ shape() -> number()
  def by_guard(shape) when shape.kind == "circle", do: shape.r
  def by_guard(shape), do: shape.side

  $ shape() -> number()
  def by_alias(shape) do
    kind = shape.kind
    if kind != "circle", do: shape.side, else: shape.r
  end

  $ shape() -> number()
  def by_match(shape), do: if(match?(%{kind: "circle"}, shape), do: shape.r, else: shape.side)

  $ json() -> integer()
  def size(list) when is_list(list), do: list |> Enum.map(&size/1) |> Enum.sum()
  def size(%{} = map), do: map |> Map.values() |> size()
  def size(_), do: 1

  $ json() -> integer()
  def forgot_lists(value) when is_map(value), do: 1 # expect: non-exhaustive
  def forgot_lists(value) when is_atom(value) or is_number(value) or is_binary(value), do: 1

  $ binary() -> integer()
  def bytes(""), do: 0
  def bytes(<<_, rest::binary>>), do: 1 + bytes(rest)

  $ binary() -> integer()
  def no_empty(<<_, rest::binary>>), do: byte_size(rest) # expect: non-exhaustive

  $ binary() -> binary()
  def prefix("a" <> rest), do: rest # expect: non-exhaustive

  $ result(a), (a -> result(b)) -> result(b) when a: term(), b: term()
  def bind({:ok, value}, fun), do: fun.(value)
  def bind({:error, _} = error, _), do: error

  $ binary() -> result(integer())
  def parse(text) do
    case Integer.parse(text) do
      {n, ""} -> {:ok, n}
      _ -> {:error, :syntax}
    end
  end

  $ binary() -> result(float())
  def chained(text), do: text |> parse() |> bind(fn n -> {:ok, n / 2} end)

  $ binary(), binary() -> result(integer())
  def both(a, b) do
    with {:ok, x} <- parse(a), {:ok, y} <- parse(b), do: {:ok, x + y}
  end

  $ binary() -> integer()
  def with_leaks(a) do
    with {:ok, x} <- parse(a) do # expect: bad-return
      x
    end
  end

  $ list(a) -> list(a) when a: term()
  def reverse(list), do: reverse(list, [])
  $ list(a), list(a) -> list(a) when a: term()
  defp reverse([], acc), do: acc
  defp reverse([head | tail], acc), do: reverse(tail, [head | acc])

  $ list(a) -> a when a: term()
  def first(list), do: hd(list) # expect: bad-argument
  $ non_empty_list(a) -> a when a: term()
  def last([one]), do: one
  def last([_ | rest]), do: last(rest)
  $ list(a) -> a or nil when a: term()
  def first_or_nil(list), do: if(list == [], do: nil, else: hd(list))
  $ a -> non_empty_list(a) when a: term()
  def wrap(x), do: [x]

  $ integer() -> :neg or :zero or :pos
  def sign(n) when n < 0, do: :neg
  def sign(0), do: :zero
  def sign(n) when n > 0, do: :pos

  $ integer() -> atom()
  def gap(n) when n < 0, do: :neg # expect: non-exhaustive "0"
  def gap(n) when n > 0, do: :pos

  $ non_neg_integer() -> integer()
  def factorial(0), do: 1
  def factorial(n), do: n * factorial(n - 1)

  $ non_neg_integer() -> non_neg_integer()
  def next(n), do: n + 1

  $ non_neg_integer() -> non_neg_integer()
  def previous(n), do: n - 1 # expect: bad-return

  $ list() -> non_neg_integer()
  def len([]), do: 0
  def len([_ | rest]), do: 1 + len(rest)

  $ -> neg_integer()
  def minus, do: -1

  $ integer() -> 1..10
  def clamp(n) when n in 1..10, do: n
  def clamp(_), do: 1

  $ user() -> user()
  def birthday(%User{} = user), do: %User{user | age: user.age + 1}
  $ user() -> user()
  def wrong_field(user), do: %{user | age: "old"} # expect: bad-return
  $ binary() -> user()
  def new(name), do: %User{name: name}
  $ -> user()
  def default_is_nil, do: %User{} # expect: bad-return
  $ user() -> term()
  def brackets(user), do: user[:name] # expect: bad-argument
  $ user() or %{name: atom()} -> binary()
  def struct_or_map(%User{name: name}), do: name
  def struct_or_map(%{name: name}), do: Atom.to_string(name)
  $ %User{} -> integer()
  def unwritten_is_dynamic(user), do: user.age
  $ user() -> %{name: binary(), age: integer()}
  def plain(user), do: Map.from_struct(user)

  $ integer() or nil -> integer()
  def early_raise(n) do
    if is_nil(n), do: raise("no")
    n + 1
  end

  $ integer() or nil -> integer()
  def or_raise(n) do
    n || raise "no"
    n + 1
  end

  $ integer() -> integer()
  def no_else(n), do: if(n > 0, do: n) # expect: bad-return

  $ integer() -> integer()
  def open_cond(n) do
    cond do
      n > 0 -> 1
      n <= 0 -> 0
    end
  end

  $ list(integer() or nil) -> list(integer())
  def compact(list), do: for(n <- list, n != nil, do: n)
  $ list(integer() or nil) -> list(integer())
  def rejected(list), do: Enum.reject(list, &is_nil/1)
  $ list(integer() or binary()) -> list(integer())
  def filtered(list), do: Enum.filter(list, &is_integer/1)
  $ list(result(integer())) -> list(integer())
  def oks(results), do: for({:ok, n} <- results, do: n)
  $ list(result(integer())) -> list(integer())
  def partial_fn(results), do: Enum.map(results, fn {:ok, n} -> n end) # expect: non-exhaustive

  $ integer(), integer() -> integer()
  def defaults(a, b \\ 1), do: a + b
  $ integer(), integer() -> integer()
  def bad_default(a, b \\ nil), do: a + b # expect: bad-argument
  $ -> binary()
  def short_call, do: defaults(1) # expect: bad-return
  $ integer() or nil -> integer()
  def short_call_argument(n), do: defaults(n) # expect: bad-argument

  $ integer() -> (integer() -> integer())
  def adder(n), do: &(&1 + n)
  $ integer() -> (binary() -> integer())
  def bad_adder(n), do: &(&1 + n) # expect: bad-argument
  $ (a -> b), (b -> c) -> (a -> c) when a: term(), b: term(), c: term()
  def compose(f, g), do: fn x -> g.(f.(x)) end
  $ -> binary()
  def composed, do: compose(&(&1 + 1), &Integer.to_string/1).(1)
  $ integer() or nil -> integer()
  def local_fn(n) do
    double = fn x -> x * 2 end
    double.(n) # expect: bad-argument
  end
  $ integer() -> integer()
  def local_fn_result(n) do
    double = fn x -> x * 2 end
    double.(n)
  end
  $ %{a: integer()} -> binary()
  def local_fn_result_wrong(m) do
    get = fn x -> x.a end
    get.(m) # expect: bad-return
  end

  $ term() -> binary()
  def interpolated(x), do: "#{x}" # expect: bad-argument
  $ integer() or atom() or binary() -> binary()
  def printable(x), do: "#{x}"
  $ term() -> binary()
  def inspected(x), do: "#{inspect(x)}"

  $ boolean() or nil -> boolean()
  def strict_and(a), do: a and true # expect: bad-argument

  $ {integer(), binary()} -> {binary(), integer()}
  def swap({a, b}), do: {b, a}
  $ {:ok, ...} or :error -> boolean()
  def ok?(:error), do: false
  def ok?(t), do: elem(t, 0) == :ok

  $ atom(), atom() -> boolean()
  def same(a, a), do: true # expect: non-exhaustive

  $ -> integer()
  def received do
    receive do
      {:n, n} -> n
    after
      0 -> :timeout # expect: bad-return
    end
  end

  $ binary() -> integer() or binary()
  def rescued(text) do
    String.to_integer(text)
  rescue
    error in ArgumentError -> error.message
  end

  defguard is_text(x) when is_binary(x) or is_atom(x)
  $ binary() or atom() or integer() -> integer()
  def own_guard(x) when is_text(x), do: 0
  def own_guard(n), do: n + 1

  @states [:on, :off]
  $ :on or :off or integer() -> integer()
  def attribute_guard(s) when s in @states, do: 0
  def attribute_guard(n), do: n

  @limit 10
  $ -> binary()
  def attribute, do: @limit # expect: bad-return

  $ integer() -> integer()
  def two_faults_one_cause(n) do
    m = %{a: n}
    x = m.b # expect: missing-key
    x + 1
  end

  $ integer() or nil -> integer()
  def one_nil_one_report(n) do
    a = n + 1 # expect: bad-argument
    a + n
  end

  $ {:ok, integer()} -> integer()
  def never(pair) do
    {:error, n} = pair # expect: no-match
    n
  end

  $ integer() -> integer()
  def no_clause(n) do
    case n do # expect: no-match
      :a -> 1
      :b -> 2
    end
  end
end
