defmodule Time do
  @enforce_keys [:hour, :minute, :second]

  defstruct hour: nil, minute: nil, second: nil, microsecond: {0, 0}, calendar: Calendar.ISO

  $ type t() = %Time{
  $   hour: non_neg_integer(),
  $   minute: non_neg_integer(),
  $   second: non_neg_integer(),
  $   microsecond: {non_neg_integer(), non_neg_integer()},
  $   calendar: dynamic(atom())
  $ }

  $ -> t()
  def utc_now()

  $ atom() -> t()
  def utc_now(unit)

  $ atom(), atom() -> t()
  def utc_now(unit, calendar)

  $ integer(), integer(), integer() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(hour, minute, second)

  $ integer(), integer(), integer(), integer() or tuple() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(hour, minute, second, microsecond)

  $ integer(), integer(), integer(), integer() or tuple(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(hour, minute, second, microsecond, calendar)

  $ integer(), integer(), integer() -> t()
  def new!(hour, minute, second)

  $ integer(), integer(), integer(), integer() or tuple() -> t()
  def new!(hour, minute, second, microsecond)

  $ integer(), integer(), integer(), integer() or tuple(), atom() -> t()
  def new!(hour, minute, second, microsecond, calendar)

  $ binary() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_iso8601(string)

  $ binary(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_iso8601(string, calendar)

  $ binary() -> t()
  def from_iso8601!(string)

  $ binary(), atom() -> t()
  def from_iso8601!(string, calendar)

  $ tuple() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_erl(tuple)

  $ tuple(), term() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_erl(tuple, microsecond)

  $ tuple(), term(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_erl(tuple, microsecond, calendar)

  $ tuple() -> t()
  def from_erl!(tuple)

  $ tuple(), term() -> t()
  def from_erl!(tuple, microsecond)

  $ tuple(), term(), atom() -> t()
  def from_erl!(tuple, microsecond, calendar)

  $ integer() -> t()
  def from_seconds_after_midnight(seconds)

  $ integer(), term() -> t()
  def from_seconds_after_midnight(seconds, microsecond)

  $ integer(), term(), atom() -> t()
  def from_seconds_after_midnight(seconds, microsecond, calendar)

  $ Calendar.time() -> {integer(), non_neg_integer()}
  def to_seconds_after_midnight(time)

  $ Calendar.time() -> binary()
  def to_iso8601(time)

  $ Calendar.time(), atom() -> binary()
  def to_iso8601(time, format)

  $ Calendar.time() -> binary()
  def to_string(time)

  $ Calendar.time() -> {non_neg_integer(), non_neg_integer(), non_neg_integer()}
  def to_erl(time)

  $ Calendar.time(), integer() -> t()
  def add(time, amount)

  $ Calendar.time(), integer(), atom() or integer() -> t()
  def add(time, amount, unit)

  $ Calendar.time(), list() or map() -> t()
  def shift(time, duration)

  $ Calendar.time(), atom() -> t()
  def truncate(time, precision)

  $ Calendar.time(), Calendar.time() -> integer()
  def diff(time, time2)

  $ Calendar.time(), Calendar.time(), atom() or integer() -> integer()
  def diff(time, time2, unit)

  $ Calendar.time(), Calendar.time() -> :lt or :eq or :gt
  def compare(time, time2)

  $ Calendar.time(), Calendar.time() -> boolean()
  def before?(time, time2)

  $ Calendar.time(), Calendar.time() -> boolean()
  def after?(time, time2)
end
