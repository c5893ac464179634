defmodule Node do
  $ -> dynamic(atom())
  def self()

  $ -> boolean()
  def alive?()

  $ -> list(dynamic(atom()))
  def list()

  $ term() -> list(dynamic(atom()))
  def list(kinds)
end
