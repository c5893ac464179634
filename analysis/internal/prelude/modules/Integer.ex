defmodule Integer do
  $ term() -> boolean()
  def is_odd(term)

  $ term() -> boolean()
  def is_even(term)

  $ binary() -> {integer(), binary()} or :error
  def parse(string)

  $ binary(), integer() -> {integer(), binary()} or :error
  def parse(string, base)

  $ integer() -> binary()
  def to_string(integer)

  $ integer(), integer() -> binary()
  def to_string(integer, base)

  $ integer() -> non_empty_list(integer())
  def to_charlist(integer)

  $ integer(), integer() -> non_empty_list(integer())
  def to_charlist(integer, base)

  $ integer() -> list(integer())
  def digits(integer)

  $ integer(), integer() -> list(integer())
  def digits(integer, base)

  $ list(integer()) -> integer()
  def undigits(digits)

  $ list(integer()), integer() -> integer()
  def undigits(digits, base)

  $ integer(), integer() -> integer()
  def pow(base, exponent)

  $ integer(), integer() -> integer()
  def mod(dividend, divisor)

  $ integer(), integer() -> integer()
  def floor_div(dividend, divisor)

  $ integer(), integer() -> integer()
  def ceil_div(dividend, divisor)

  $ integer(), integer() -> non_neg_integer()
  def gcd(left, right)

  $ integer(), integer() -> {integer(), integer(), integer()}
  def extended_gcd(left, right)
end
