defmodule Shop.Output do
  def append(list, tail), do: list ++ tail
  def improper, do: {append(["a"], "b"), (fn tail -> ["a"] ++ tail end).("b")}
  def option(options), do: Keyword.get(options, :active)
  def mixed, do: option([:binary, active: false])
end
