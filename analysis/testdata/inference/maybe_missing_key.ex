defmodule Inference.Optional do
  def one_branch(flag), do: if(flag, do: %{a: 1}, else: %{b: 1}).a # expect: maybe-missing-key
  def or_nil(flag), do: if(flag, do: %{a: 1}).a # expect: maybe-missing-key
  def found(id), do: Enum.find([%{id: 1}], &(&1.id == id)).id # expect: maybe-missing-key
  def updated(flag), do: %{if(flag, do: %{a: 1}, else: %{}) | a: 2} # expect: maybe-missing-key
  def fetched(flag), do: Map.fetch!(if(flag, do: %{a: 1}, else: %{}), :a) # expect: maybe-missing-key
  def unknown(map), do: map.a
  def both_branches(flag), do: if(flag, do: %{a: 1}, else: %{a: 2, b: 1}).a

  def tested(flag) do
    map = if flag, do: %{a: 1}
    map && map.a
  end

  def once(flag) do
    map = if flag, do: %{a: 1, b: 2}
    a = map.a # expect: maybe-missing-key
    a + map.b
  end

  def callers, do: {name(%{name: "kim"}), name(%{id: 1})}
  defp name(user), do: user.name # expect: maybe-missing-key

  def lookup(id), do: if(id > 0, do: %{id: id})
  def through_a_call(id), do: lookup(id).id # expect: maybe-missing-key

  $ -> term()
  def never_under_a_signature, do: lookup(1).id
end
