defmodule Float do
  $ binary() -> {float(), binary()} or :error
  def parse(string)

  $ float() -> float()
  def round(float)

  $ float(), integer() -> float()
  def round(float, precision)

  $ float() -> float()
  def ceil(float)

  $ float(), integer() -> float()
  def ceil(float, precision)

  $ float() -> float()
  def floor(float)

  $ float(), integer() -> float()
  def floor(float, precision)

  $ float(), number() -> float()
  def pow(base, exponent)

  $ float() -> {integer(), pos_integer()}
  def ratio(float)

  $ float() -> binary()
  def to_string(float)

  $ float() -> non_empty_list(integer())
  def to_charlist(float)

  $ -> float()
  def max_finite()

  $ -> float()
  def min_finite()
end
