# Elixir evaluates the last argument of :maps.put/3 first, so option/1 does get a map with :debug.
defmodule Quiet.ArgumentAfterARaise do
  def defaults, do: option(%{})
  def unfinished, do: :maps.put(:a, raise("not yet"), option(%{debug: %{}}))

  defp option(options), do: options[:debug] || %{}
end
