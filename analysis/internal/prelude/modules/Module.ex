defmodule Module do
  $ list() -> dynamic(atom())
  def concat(parts)

  $ list() -> dynamic(atom())
  def safe_concat(parts)

  $ atom() or binary(), atom() or binary() -> dynamic(atom())
  def concat(left, right)

  $ atom() or binary(), atom() or binary() -> dynamic(atom())
  def safe_concat(left, right)

  $ atom() or binary() -> list(binary())
  def split(module)
end
