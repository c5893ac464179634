defmodule Settings do
  def load(text) do
    settings = Map.merge(%{host: "localhost"}, Jason.decode!(text, keys: :atoms))
    {settings.host, settings.cost}
  end

  def nested(text) do
    %{limits: limits} = Jason.decode!(text, keys: :atoms!)
    Map.merge(%{rate: 1}, limits).gate
  end

  def bounds(sizes) do
    Enum.reduce(["x", "y"], %{max_z: 0}, fn axis, acc -> Map.put(acc, :"max_#{axis}", sizes[axis]) end).max_x
  end

  def stored(id), do: (Cache.fetch(id) || %{width: 1}).widht # expect: missing-key "did you mean :width?"
end
