defmodule Range do
  defstruct first: nil, last: nil, step: nil

  $ type t() = %Range{first: integer(), last: integer(), step: integer()}
  $ type t(a, b) = %Range{first: a, last: b, step: integer()}

  $ integer(), integer() -> t()
  def new(first, last)

  $ integer(), integer(), integer() -> t()
  def new(first, last, step)

  $ %Range{...} -> non_neg_integer()
  def size(range)

  $ %Range{...}, integer() -> t()
  def shift(range, steps)

  $ %Range{...}, integer() -> {t(), t()}
  def split(range, count)

  $ %Range{...}, %Range{...} -> boolean()
  def disjoint?(range, range2)

  $ %Range{...} -> list(integer())
  def to_list(range)
end
