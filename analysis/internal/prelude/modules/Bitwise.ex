defmodule Bitwise do
  $ integer(), integer() -> integer()
  def band(left, right)

  $ integer(), integer() -> integer()
  def bor(left, right)

  $ integer(), integer() -> integer()
  def bxor(left, right)

  $ integer(), integer() -> integer()
  def bsl(integer, places)

  $ integer(), integer() -> integer()
  def bsr(integer, places)

  $ integer(), integer() -> integer()
  def left &&& right

  $ integer(), integer() -> integer()
  def left ||| right

  $ integer(), integer() -> integer()
  def left <<< right

  $ integer(), integer() -> integer()
  def left >>> right

  $ integer(), integer() -> integer()
  def left ^^^ right

  $ integer() -> integer()
  def bnot(integer)

  $ integer() -> integer()
  def ~~~integer

  defmacro __using__(options)
end
