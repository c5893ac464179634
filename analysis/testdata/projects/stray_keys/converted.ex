defmodule Converted do
  def read(row), do: Map.merge(%{mass: 0}, Map.new(row, fn {name, cell} -> {String.to_atom(name), cell} end)).pass
end
