defmodule ExMachina.Ecto do
  # These are what `use ExMachina.Ecto` defines in the module that calls it. Each has a rule in the checker.

  def build(factory)
  def build(factory, attributes)
  def build_pair(factory)
  def build_pair(factory, attributes)
  def build_list(count, factory)
  def build_list(count, factory, attributes)
  def insert(factory)
  def insert(factory, attributes)
  def insert_pair(factory)
  def insert_pair(factory, attributes)
  def insert_list(count, factory)
  def insert_list(count, factory, attributes)
end
