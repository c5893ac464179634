defmodule EitherSpelling do
  def run, do: name(%{name: "a"})

  defp name(attrs) do
    attrs["name"] || attrs[:name]
    Map.get(attrs, :name) || Map.get(attrs, "name") || "none"
    attrs["name"] || "none" # expect: always-nil
  end
end
