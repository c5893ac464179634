defmodule Atom do
  $ atom() -> binary()
  def to_string(atom)

  $ atom() -> list(integer())
  def to_charlist(atom)
end
