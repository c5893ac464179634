defmodule Trust.TooComplex do
  # Each step doubles an exact union.
  $ %{}, (-> boolean()) -> map()
  def doubling(map, toss) do # expect: too-complex
    map = if toss.(), do: Map.put(map, :a0, 1), else: Map.put(map, :b0, 1)
    map = if toss.(), do: Map.put(map, :a1, 1), else: Map.put(map, :b1, 1)
    map = if toss.(), do: Map.put(map, :a2, 1), else: Map.put(map, :b2, 1)
    map = if toss.(), do: Map.put(map, :a3, 1), else: Map.put(map, :b3, 1)
    map = if toss.(), do: Map.put(map, :a4, 1), else: Map.put(map, :b4, 1)
    map = if toss.(), do: Map.put(map, :a5, 1), else: Map.put(map, :b5, 1)
    map = if toss.(), do: Map.put(map, :a6, 1), else: Map.put(map, :b6, 1)
    map = if toss.(), do: Map.put(map, :a7, 1), else: Map.put(map, :b7, 1)
    map = if toss.(), do: Map.put(map, :a8, 1), else: Map.put(map, :b8, 1)
    map = if toss.(), do: Map.put(map, :a9, 1), else: Map.put(map, :b9, 1)
    map = if toss.(), do: Map.put(map, :a10, 1), else: Map.put(map, :b10, 1)
    map = if toss.(), do: Map.put(map, :a11, 1), else: Map.put(map, :b11, 1)
    map = if toss.(), do: Map.put(map, :a12, 1), else: Map.put(map, :b12, 1)
    map = if toss.(), do: Map.put(map, :a13, 1), else: Map.put(map, :b13, 1)
    map = if toss.(), do: Map.put(map, :a14, 1), else: Map.put(map, :b14, 1)
    map = if toss.(), do: Map.put(map, :a15, 1), else: Map.put(map, :b15, 1)
    map = if toss.(), do: Map.put(map, :a16, 1), else: Map.put(map, :b16, 1)
    map = if toss.(), do: Map.put(map, :a17, 1), else: Map.put(map, :b17, 1)
    map = if toss.(), do: Map.put(map, :a18, 1), else: Map.put(map, :b18, 1)
    map = if toss.(), do: Map.put(map, :a19, 1), else: Map.put(map, :b19, 1)
    map
  end

  $ -> term()
  def caller_is_still_checked, do: doubling(:no, fn -> true end) # expect: bad-argument
end
