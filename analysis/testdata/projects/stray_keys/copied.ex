# A computed key is no new word, unless atoms are made.
defmodule Copied do
  def depth(options) do
    Enum.reduce(options, %{depth: 0}, fn {key, value}, acc -> Map.put(acc, key, value) end).detph # expect: missing-key
  end
end
