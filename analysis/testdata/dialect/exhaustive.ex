defmodule Dialect.Exhaustive do
  $ list(integer()) -> integer()
  def by_length([]), do: 0
  def by_length([only]), do: only
  def by_length([first, second | _]), do: first + second

  $ list(integer()) -> integer()
  def forgets_one([]), do: 0 # expect: non-exhaustive
  def forgets_one([first, second | _]), do: first + second

  $ integer() -> atom()
  def sign(n) when n > 0, do: :plus
  def sign(0), do: :zero
  def sign(n) when n < 0, do: :minus

  $ integer() -> atom()
  def no_zero(n) when n > 0, do: :plus # expect: non-exhaustive "0"
  def no_zero(n) when n < 0, do: :minus

  $ 1..3 or :many -> atom()
  def ranges(n) when n in 1..2, do: :few
  def ranges(n) when n in [3, :many], do: :several

  $ binary() -> integer()
  def bytes(""), do: 0
  def bytes(<<_, rest::binary>>), do: 1 + bytes(rest)

  $ binary() -> integer()
  def prefixed("0x" <> _), do: 16 # expect: non-exhaustive
  def prefixed(""), do: 0

  $ boolean(), boolean() -> integer()
  def pairs(true, _), do: 1
  def pairs(_, true), do: 2
  def pairs(false, false), do: 3

  $ integer() or atom() -> integer()
  def guard_on_subject(v) do
    case v do
      _ when is_integer(v) -> v
      _ when is_atom(v) -> 0
    end
  end

  defguardp is_small(n) when is_integer(n) and n < 10

  $ integer() -> 0..9 or neg_integer()
  def own_guard(n) when is_small(n), do: n
  def own_guard(n) when n >= 10, do: 9

  $ list({:ok, integer()} or :error) -> list(integer())
  def lambda(results), do: Enum.map(results, fn {:ok, n} -> n end) # expect: non-exhaustive ":error"

  $ {:ok, integer()} or {:error, atom()} -> integer()
  def refused_leaks(result) do
    with {:ok, n} <- result do # expect: bad-return
      n
    end
  end

  $ {:ok, integer()} or {:error, atom()} -> integer()
  def refused_is_handled(result) do
    with {:ok, n} <- result do
      n
    else
      {:error, _} -> 0
    end
  end

  $ integer() -> atom()
  def cond_may_fall_through(n) do
    cond do
      n > 0 -> :plus
      n < 0 -> :minus # expect: non-exhaustive
    end
  end
end
