defmodule Duration do
  defstruct year: 0, month: 0, week: 0, day: 0, hour: 0, minute: 0, second: 0, microsecond: {0, 0}

  $ type t() = %Duration{
  $   year: integer(),
  $   month: integer(),
  $   week: integer(),
  $   day: integer(),
  $   hour: integer(),
  $   minute: integer(),
  $   second: integer(),
  $   microsecond: {integer(), non_neg_integer()}
  $ }

  $ list() or map() -> t()
  def new!(units)

  $ %Duration{...}, %Duration{...} -> t()
  def add(duration, duration2)

  $ %Duration{...}, %Duration{...} -> t()
  def subtract(duration, duration2)

  $ %Duration{...}, integer() -> t()
  def multiply(duration, factor)

  $ %Duration{...} -> t()
  def negate(duration)

  $ binary() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_iso8601(string)

  $ binary() -> t()
  def from_iso8601!(string)

  $ %Duration{...} -> binary()
  def to_iso8601(duration)
end
