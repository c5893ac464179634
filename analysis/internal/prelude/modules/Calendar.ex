defmodule Calendar do
  # The calendar modules take any map that has the keys they read.

  $ type date() = %{..., calendar: term(), year: term(), month: term(), day: term()}
  $ type time() = %{..., hour: term(), minute: term(), second: term(), microsecond: term()}
  $ type naive_datetime() = date() and time()
  $ type datetime() = naive_datetime() and %{..., utc_offset: term(), std_offset: term()}
  $ type year() = integer()
  $ type month() = pos_integer()
  $ type day() = pos_integer()
  $ type hour() = non_neg_integer()
  $ type minute() = non_neg_integer()
  $ type second() = non_neg_integer()
  $ type microsecond() = {non_neg_integer(), non_neg_integer()}
  $ type time_zone() = binary()

  $ map(), binary() -> binary()
  def strftime(moment, format)

  $ map(), binary(), term() -> binary()
  def strftime(moment, format, options)
end
