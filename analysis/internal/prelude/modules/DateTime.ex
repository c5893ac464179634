defmodule DateTime do
  @enforce_keys [:year, :month, :day, :hour, :minute, :second, :time_zone, :zone_abbr, :utc_offset, :std_offset]

  defstruct year: nil,
            month: nil,
            day: nil,
            hour: nil,
            minute: nil,
            second: nil,
            time_zone: nil,
            zone_abbr: nil,
            utc_offset: nil,
            std_offset: nil,
            microsecond: {0, 0},
            calendar: Calendar.ISO

  $ type t() = %DateTime{
  $   year: integer(),
  $   month: pos_integer(),
  $   day: pos_integer(),
  $   hour: non_neg_integer(),
  $   minute: non_neg_integer(),
  $   second: non_neg_integer(),
  $   microsecond: {non_neg_integer(), non_neg_integer()},
  $   time_zone: binary(),
  $   zone_abbr: binary(),
  $   utc_offset: integer(),
  $   std_offset: integer(),
  $   calendar: dynamic(atom())
  $ }

  $ type zoned() = {:ok, t()} or {:ambiguous, t(), t()} or {:gap, t(), t()} or {:error, dynamic(atom())}

  $ -> t()
  def utc_now()

  $ atom() -> t()
  def utc_now(unit)

  $ atom(), atom() -> t()
  def utc_now(unit, calendar)

  $ binary() -> {:ok, t()} or {:error, dynamic(atom())}
  def now(zone)

  $ binary(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def now(zone, database)

  $ binary() -> t()
  def now!(zone)

  $ binary(), atom() -> t()
  def now!(zone, database)

  $ Calendar.date(), Calendar.time() -> zoned()
  def new(date, time)

  $ Calendar.date(), Calendar.time(), binary() -> zoned()
  def new(date, time, zone)

  $ Calendar.date(), Calendar.time(), binary(), atom() -> zoned()
  def new(date, time, zone, database)

  $ Calendar.date(), Calendar.time() -> t()
  def new!(date, time)

  $ Calendar.date(), Calendar.time(), binary() -> t()
  def new!(date, time, zone)

  $ Calendar.date(), Calendar.time(), binary(), atom() -> t()
  def new!(date, time, zone, database)

  $ Calendar.naive_datetime(), binary() -> zoned()
  def from_naive(datetime, zone)

  $ Calendar.naive_datetime(), binary(), atom() -> zoned()
  def from_naive(datetime, zone, database)

  $ Calendar.naive_datetime(), binary() -> t()
  def from_naive!(datetime, zone)

  $ Calendar.naive_datetime(), binary(), atom() -> t()
  def from_naive!(datetime, zone, database)

  $ integer() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_unix(time)

  $ integer(), atom() or integer() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_unix(time, unit)

  $ integer(), atom() or integer(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_unix(time, unit, calendar)

  $ integer() -> t()
  def from_unix!(time)

  $ integer(), atom() or integer() -> t()
  def from_unix!(time, unit)

  $ integer(), atom() or integer(), atom() -> t()
  def from_unix!(time, unit, calendar)

  $ binary() -> {:ok, t(), integer()} or {:error, dynamic(atom())}
  def from_iso8601(string)

  $ binary(), atom() -> {:ok, t(), integer()} or {:error, dynamic(atom())}
  def from_iso8601(string, calendar)

  $ binary(), atom(), atom() -> {:ok, t(), integer()} or {:error, dynamic(atom())}
  def from_iso8601(string, calendar, format)

  $ integer() -> t()
  def from_gregorian_seconds(seconds)

  $ integer(), term() -> t()
  def from_gregorian_seconds(seconds, microsecond)

  $ integer(), term(), atom() -> t()
  def from_gregorian_seconds(seconds, microsecond, calendar)

  $ Calendar.datetime() -> {integer(), non_neg_integer()}
  def to_gregorian_seconds(datetime)

  $ Calendar.datetime() -> integer()
  def to_unix(datetime)

  $ Calendar.datetime(), atom() or integer() -> integer()
  def to_unix(datetime, unit)

  $ Calendar.datetime() -> binary()
  def to_iso8601(datetime)

  $ Calendar.datetime(), atom() -> binary()
  def to_iso8601(datetime, format)

  $ Calendar.datetime(), atom(), integer() or nil -> binary()
  def to_iso8601(datetime, format, offset)

  $ Calendar.datetime() -> binary()
  def to_string(datetime)

  $ Calendar.naive_datetime() -> NaiveDateTime.t()
  def to_naive(datetime)

  $ Calendar.naive_datetime() -> Date.t()
  def to_date(datetime)

  $ Calendar.naive_datetime() -> Time.t()
  def to_time(datetime)

  $ Calendar.datetime(), integer() -> t()
  def add(datetime, amount)

  $ Calendar.datetime(), integer(), atom() or integer() -> t()
  def add(datetime, amount, unit)

  $ Calendar.datetime(), integer(), atom() or integer(), atom() -> t()
  def add(datetime, amount, unit, database)

  $ Calendar.datetime(), list() or map() -> t()
  def shift(datetime, duration)

  $ Calendar.datetime(), list() or map(), atom() -> t()
  def shift(datetime, duration, database)

  $ Calendar.datetime(), binary() -> {:ok, t()} or {:error, dynamic(atom())}
  def shift_zone(datetime, zone)

  $ Calendar.datetime(), binary(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def shift_zone(datetime, zone, database)

  $ Calendar.datetime(), binary() -> t()
  def shift_zone!(datetime, zone)

  $ Calendar.datetime(), binary(), atom() -> t()
  def shift_zone!(datetime, zone, database)

  $ Calendar.datetime(), atom() -> t()
  def truncate(datetime, precision)

  $ Calendar.datetime(), Calendar.datetime() -> integer()
  def diff(datetime, datetime2)

  $ Calendar.datetime(), Calendar.datetime(), atom() or integer() -> integer()
  def diff(datetime, datetime2, unit)

  $ Calendar.datetime(), Calendar.datetime() -> :lt or :eq or :gt
  def compare(datetime, datetime2)

  $ Calendar.datetime(), Calendar.datetime() -> boolean()
  def before?(datetime, datetime2)

  $ Calendar.datetime(), Calendar.datetime() -> boolean()
  def after?(datetime, datetime2)
end
