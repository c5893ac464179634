defmodule Tuple do
  $ tuple() -> list(dynamic())
  def to_list(tuple)

  $ term(), integer() -> dynamic(tuple())
  def duplicate(value, size)

  $ tuple(), term() -> dynamic(tuple())
  def append(tuple, value)

  $ tuple(), integer(), term() -> dynamic(tuple())
  def insert_at(tuple, index, value)

  $ tuple(), integer() -> dynamic(tuple())
  def delete_at(tuple, index)

  $ tuple() -> dynamic(number())
  def sum(tuple)

  $ tuple() -> dynamic(number())
  def product(tuple)
end
