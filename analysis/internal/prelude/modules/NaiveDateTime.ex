defmodule NaiveDateTime do
  @enforce_keys [:year, :month, :day, :hour, :minute, :second]

  defstruct year: nil,
            month: nil,
            day: nil,
            hour: nil,
            minute: nil,
            second: nil,
            microsecond: {0, 0},
            calendar: Calendar.ISO

  $ type t() = %NaiveDateTime{
  $   year: integer(),
  $   month: pos_integer(),
  $   day: pos_integer(),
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

  $ -> t()
  def local_now()

  $ atom() -> t()
  def local_now(calendar)

  $ Calendar.date(), Calendar.time() -> {:ok, t()} or dynamic({:error, atom()})
  def new(date, time)

  $ Calendar.date(), Calendar.time() -> t()
  def new!(date, time)

  $ integer(), integer(), integer(), integer(), integer(), integer() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(year, month, day, hour, minute, second)

  $ integer(), integer(), integer(), integer(), integer(), integer(), integer() or tuple() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(year, month, day, hour, minute, second, microsecond)

  $ integer(), integer(), integer(), integer(), integer(), integer(), integer() or tuple(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(year, month, day, hour, minute, second, microsecond, calendar)

  $ integer(), integer(), integer(), integer(), integer(), integer() -> t()
  def new!(year, month, day, hour, minute, second)

  $ integer(), integer(), integer(), integer(), integer(), integer(), integer() or tuple() -> t()
  def new!(year, month, day, hour, minute, second, microsecond)

  $ integer(), integer(), integer(), integer(), integer(), integer(), integer() or tuple(), atom() -> t()
  def new!(year, month, day, hour, minute, second, microsecond, calendar)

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
  def from_gregorian_seconds(seconds)

  $ integer(), term() -> t()
  def from_gregorian_seconds(seconds, microsecond)

  $ integer(), term(), atom() -> t()
  def from_gregorian_seconds(seconds, microsecond, calendar)

  $ Calendar.naive_datetime() -> {integer(), non_neg_integer()}
  def to_gregorian_seconds(datetime)

  $ Calendar.naive_datetime() -> binary()
  def to_iso8601(datetime)

  $ Calendar.naive_datetime(), atom() -> binary()
  def to_iso8601(datetime, format)

  $ Calendar.naive_datetime() -> binary()
  def to_string(datetime)

  $ Calendar.naive_datetime() -> {{integer(), pos_integer(), pos_integer()}, {non_neg_integer(), non_neg_integer(), non_neg_integer()}}
  def to_erl(datetime)

  $ Calendar.naive_datetime() -> Date.t()
  def to_date(datetime)

  $ Calendar.naive_datetime() -> Time.t()
  def to_time(datetime)

  $ Calendar.naive_datetime(), integer() -> t()
  def add(datetime, amount)

  $ Calendar.naive_datetime(), integer(), atom() or integer() -> t()
  def add(datetime, amount, unit)

  $ Calendar.naive_datetime(), list() or map() -> t()
  def shift(datetime, duration)

  $ Calendar.naive_datetime(), atom() -> t()
  def truncate(datetime, precision)

  $ Calendar.naive_datetime() -> t()
  def beginning_of_day(datetime)

  $ Calendar.naive_datetime() -> t()
  def end_of_day(datetime)

  $ Calendar.naive_datetime(), Calendar.naive_datetime() -> integer()
  def diff(datetime, datetime2)

  $ Calendar.naive_datetime(), Calendar.naive_datetime(), atom() or integer() -> integer()
  def diff(datetime, datetime2, unit)

  $ Calendar.naive_datetime(), Calendar.naive_datetime() -> :lt or :eq or :gt
  def compare(datetime, datetime2)

  $ Calendar.naive_datetime(), Calendar.naive_datetime() -> boolean()
  def before?(datetime, datetime2)

  $ Calendar.naive_datetime(), Calendar.naive_datetime() -> boolean()
  def after?(datetime, datetime2)
end
