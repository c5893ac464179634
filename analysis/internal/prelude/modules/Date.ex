defmodule Date do
  @enforce_keys [:year, :month, :day]

  defstruct year: nil, month: nil, day: nil, calendar: Calendar.ISO

  $ type t() = %Date{year: integer(), month: pos_integer(), day: pos_integer(), calendar: dynamic(atom())}

  $ -> t()
  def utc_today()

  $ atom() -> t()
  def utc_today(calendar)

  $ integer(), integer(), integer() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(year, month, day)

  $ integer(), integer(), integer(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def new(year, month, day, calendar)

  $ integer(), integer(), integer() -> t()
  def new!(year, month, day)

  $ integer(), integer(), integer(), atom() -> t()
  def new!(year, month, day, calendar)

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

  $ tuple(), atom() -> {:ok, t()} or {:error, dynamic(atom())}
  def from_erl(tuple, calendar)

  $ tuple() -> t()
  def from_erl!(tuple)

  $ tuple(), atom() -> t()
  def from_erl!(tuple, calendar)

  $ integer() -> t()
  def from_gregorian_days(days)

  $ integer(), atom() -> t()
  def from_gregorian_days(days, calendar)

  $ Calendar.date() -> integer()
  def to_gregorian_days(date)

  $ Calendar.date() -> binary()
  def to_iso8601(date)

  $ Calendar.date(), atom() -> binary()
  def to_iso8601(date, format)

  $ Calendar.date() -> binary()
  def to_string(date)

  $ Calendar.date() -> {integer(), pos_integer(), pos_integer()}
  def to_erl(date)

  $ Calendar.date(), integer() -> t()
  def add(date, days)

  $ Calendar.date(), list() or map() -> t()
  def shift(date, duration)

  $ Calendar.date(), Calendar.date() -> integer()
  def diff(date, date2)

  $ Calendar.date(), Calendar.date() -> :lt or :eq or :gt
  def compare(date, date2)

  $ Calendar.date(), Calendar.date() -> boolean()
  def before?(date, date2)

  $ Calendar.date(), Calendar.date() -> boolean()
  def after?(date, date2)

  $ %{..., calendar: term(), year: term(), month: term()} -> t()
  def beginning_of_month(date)

  $ %{..., calendar: term(), year: term(), month: term()} -> t()
  def end_of_month(date)

  $ Calendar.date() -> t()
  def beginning_of_week(date)

  $ Calendar.date(), atom() -> t()
  def beginning_of_week(date, first_day)

  $ Calendar.date() -> t()
  def end_of_week(date)

  $ Calendar.date(), atom() -> t()
  def end_of_week(date, first_day)

  $ Calendar.date() -> non_neg_integer()
  def day_of_week(date)

  $ Calendar.date(), atom() -> non_neg_integer()
  def day_of_week(date, first_day)

  $ Calendar.date() -> non_neg_integer()
  def day_of_year(date)

  $ Calendar.date() -> non_neg_integer()
  def quarter_of_year(date)

  $ %{..., calendar: term(), year: term()} -> pos_integer()
  def days_in_month(date)

  $ %{..., calendar: term(), year: term()} -> pos_integer()
  def months_in_year(date)

  $ %{..., calendar: term(), year: term()} -> boolean()
  def leap_year?(date)

  $ Calendar.date(), map() or list() -> Date.Range.t()
  def range(first, last)

  $ Calendar.date(), map() or list(), integer() -> Date.Range.t()
  def range(first, last, step)
end
