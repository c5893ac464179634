defmodule Dialect.Intersections do
  $ %{a: integer()} -> integer()
  $ %{b: integer()} -> nil
  def nil_under_one_arrow(map), do: map[:a]

  $ %{a: integer()} -> nil
  $ %{b: integer()} -> nil
  def nil_under_both(map), do: map[:c] # expect: always-nil

  $ %{a: integer()} -> integer()
  $ %{b: integer()} -> integer()
  def nil_is_still_returned(map), do: map[:a] # expect: bad-return

  $ %{a: integer()} -> integer()
  $ %{b: integer()} -> integer()
  def nil_is_still_added(map), do: map[:a] + 1 # expect: bad-argument

  $ %{a: integer()} -> term()
  $ %{b: integer()} -> term()
  def key_under_one_arrow(map), do: map.a # expect: missing-key

  $ {:ok, integer()} -> integer()
  $ :error -> none()
  def unwrap!(result) do
    {:ok, n} = result
    n
  end

  $ integer() -> integer()
  $ binary() -> integer()
  def case_misses_one_arrow(x) do
    case x do # expect: non-exhaustive
      n when is_integer(n) -> n
    end
  end

  $ integer() -> integer()
  $ binary() -> integer()
  def clauses_miss_one_arrow(n) when is_integer(n), do: n # expect: non-exhaustive

  $ integer() -> atom()
  $ binary() -> atom()
  def dead_under_both(n) when is_integer(n), do: :integer
  def dead_under_both([]), do: :list # expect: dead-clause
  def dead_under_both(_), do: :binary

  $ (true -> false) and (false -> true)
  def negate(b), do: not b
  $ boolean() -> boolean()
  def on_the_union(b), do: negate(b)
  $ boolean() or nil -> boolean()
  def past_the_union(b), do: negate(b) # expect: bad-argument
  $ -> false
  def on_one, do: negate(true)

  $ integer(), integer() -> integer()
  $ binary(), binary() -> binary()
  def plus(a, b), do: if(is_integer(a), do: a + b, else: a <> b)
  $ integer() or binary() -> term()
  def mixed(x), do: plus(x, 1) # expect: bad-argument
  def bad_mixed, do: plus("a", 1) # expect: bad-argument
  def ok_plain, do: plus(1, 2) + 1
  def bad_plain, do: plus(1, 2) <> "!" # expect: bad-argument

  $ list(integer() or binary()) -> list(integer() or binary())
  def mapped(list), do: Enum.map(list, &double/1)
  $ list(integer()) -> list(integer())
  def mapped_one(list), do: Enum.map(list, &double/1)
  $ integer() -> integer()
  $ binary() -> binary()
  def double(x) when is_integer(x), do: x * 2
  def double(x), do: x <> x

  $ list(a) -> list(a) when a: term()
  $ a and not list() -> list(a) when a: term()
  def wrap(list) when is_list(list), do: list
  def wrap(one), do: [one]

  $ integer() or list(integer()) -> list(integer())
  def wrapped(x), do: wrap(x)

  $ type nested(a) = (a and not list()) or list(nested(a))
  $ nested(a) -> list(a and not list()) when a: term()
  def flatten([]), do: []
  def flatten([head | tail]), do: flatten(head) ++ flatten(tail)
  def flatten(one), do: [one]
  $ -> list(integer())
  def flattened, do: flatten([1, [2, [3]]])

  $ integer() -> integer()
  def same_fault_under_guard(n) when n.a > 0, do: 1 # expect: dead-clause
  def same_fault_under_guard(n), do: n

  $ integer() -> integer()
  def ignored(n), do: n.a # rowls:ignore missing-key

  $ integer() or nil -> integer()
  def meant_to_fail(n) do
    n + 1
  rescue
    ArithmeticError -> 0
  end

  $ integer() or nil -> integer()
  def other_error_is_rescued(n) do
    n + 1 # expect: bad-argument
  rescue
    RuntimeError -> 0
  end

  $ %{a: integer()} -> integer()
  def key_error_is_not_rescued(m) do
    m.b # expect: missing-key
  rescue
    ArithmeticError -> 0
  end

  $ integer() or nil, list() -> integer()
  def learnt_in_a_fn(n, list) do
    Enum.each(list, fn _ -> true = is_integer(n) end)
    n # expect: bad-return
  end

  $ integer() or nil -> integer()
  def learnt_by_assertion(n) do
    true = is_integer(n)
    n
  end

  $ {integer()} -> term()
  def out_of_range(t), do: {elem(t, 3), div(1, 0)}
end
