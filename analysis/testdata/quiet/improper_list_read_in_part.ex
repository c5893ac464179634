defmodule ImproperListReadInPart do
  def halted, do: Enum.reduce_while([1 | 2], 0, fn item, _ -> {:halt, item} end)
  def found, do: Enum.find([1, 2 | 3], &(&1 == 1))
  def taken, do: Enum.take([1, 2 | 3], 1)
  def paired, do: Enum.zip([:a], [1, 2 | 3])
  def streamed, do: [1, 2 | 3] |> Stream.map(&(&1 + 1)) |> Enum.take(1)
end
