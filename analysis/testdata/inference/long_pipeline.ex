defmodule LongPipeline do
  def update_if_present(map, key, fun) do
    case map do
      %{^key => value} -> Map.put(map, key, fun.(value))
      _ -> map
    end
  end

  def cast(fields) do
    cast =
      fields
      |> Map.new(fn {key, value} -> {Names.known(key), value} end)
      |> update_if_present(:k0, &Types.cast/1)
      |> update_if_present(:k1, &Types.cast/1)
      |> update_if_present(:k2, &Types.cast/1)
      |> update_if_present(:k3, &Types.cast/1)
      |> update_if_present(:k4, &Types.cast/1)
      |> update_if_present(:k5, &Types.cast/1)
      |> update_if_present(:k6, &Types.cast/1)
      |> update_if_present(:k7, &Types.cast/1)
      |> update_if_present(:k8, &Types.cast/1)
      |> update_if_present(:k9, &Types.cast/1)
      |> update_if_present(:k10, &Types.cast/1)
      |> update_if_present(:k11, &Types.cast/1)
      |> update_if_present(:k12, &Types.cast/1)
      |> update_if_present(:k13, &Types.cast/1)
      |> update_if_present(:k14, &Types.cast/1)
      |> update_if_present(:k15, &Types.cast/1)
      |> update_if_present(:k16, &Types.cast/1)
      |> update_if_present(:k17, &Types.cast/1)
      |> update_if_present(:k18, &Types.cast/1)
      |> update_if_present(:k19, &Types.cast/1)

    length(cast) # expect: bad-argument
  end
end
