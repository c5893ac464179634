defmodule Schema do
  def arguments, do: [:name, :logo, :colour, :nane]
end
