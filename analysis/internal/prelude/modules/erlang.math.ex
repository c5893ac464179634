defmodule :math do
  $ -> float()
  def pi()

  $ number() -> float()
  def sqrt(number)

  $ number() -> float()
  def exp(number)

  $ number() -> float()
  def log(number)

  $ number() -> float()
  def log2(number)

  $ number() -> float()
  def log10(number)

  $ number() -> float()
  def sin(number)

  $ number() -> float()
  def cos(number)

  $ number() -> float()
  def tan(number)

  $ number() -> float()
  def asin(number)

  $ number() -> float()
  def acos(number)

  $ number() -> float()
  def atan(number)

  $ number() -> float()
  def ceil(number)

  $ number() -> float()
  def floor(number)

  $ number(), number() -> float()
  def pow(base, exponent)

  $ number(), number() -> float()
  def atan2(y, x)

  $ number(), number() -> float()
  def fmod(dividend, divisor)
end
