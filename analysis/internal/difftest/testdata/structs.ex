defmodule Point do
  defstruct a: 0, b: 0
end

defmodule Box do
  defstruct a: 1, s: "box", t: nil, m: %{a: 1}, l: []
end

defmodule Bag do
  @behaviour Access
  defstruct a: 2, m: %{a: 1}

  def fetch(bag, key), do: Map.fetch(bag.m, key)

  defdelegate get_and_update(bag, key, fun), to: Map
  defdelegate pop(bag, key), to: Map
end
