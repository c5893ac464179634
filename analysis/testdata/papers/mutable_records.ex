# The typings that Ancona and Corradi accept and reject, in "Semantic Subtyping for Imperative
# Object-Oriented Languages".
defmodule Papers.MutableRecords do
  $ type frozen(t) = nil or %{item: readable(t), next: readable(frozen(t))}
  $ type fixed(t) = nil or %{item: ref(t), next: readable(fixed(t))}
  $ type free(t) = nil or %{item: ref(t), next: ref(free(t))}

  $ frozen(integer()) -> integer()
  def sum(nil), do: 0
  def sum(node), do: Agent.get(node.item, & &1) + sum(Agent.get(node.next, & &1))

  $ fixed(integer()) -> :ok
  def reset(nil), do: :ok

  def reset(node) do
    Agent.update(node.item, fn _ -> 0 end)
    reset(Agent.get(node.next, & &1))
  end

  $ free(integer()) -> integer()
  def all_three(list) do
    reset(list)
    sum(list)
  end

  $ frozen(integer()) -> frozen(number())
  def covariant(list), do: list

  $ fixed(integer()) -> fixed(number())
  def invariant(list), do: list # expect: bad-return

  $ fixed(integer()) and not nil -> :ok
  def cut(node), do: Agent.update(node.next, fn _ -> nil end) # expect: bad-argument

  $ ref(integer()) -> integer()
  def take(cell), do: Agent.get_and_update(cell, fn n -> {n, n + 1} end)

  $ ref(integer()) -> integer()
  def take_wrong(cell), do: Agent.get_and_update(cell, fn n -> {n, :taken} end) # expect: bad-argument

  $ ref(integer()) -> :ok
  def cast(cell), do: Agent.cast(cell, &(&1 + 1))

  $ writable(integer()) -> :ok
  def blind(cell), do: Agent.update(cell, &(&1 + 1)) # expect: bad-argument

  # A write to a union of cells must suit each.
  $ ref(integer()) or ref(number()) -> :ok
  def either(cell), do: Agent.update(cell, fn _ -> 1 end)

  $ ref(integer()) or ref(number()) -> :ok
  def either_wrong(cell), do: Agent.update(cell, fn _ -> 1.5 end) # expect: bad-argument

  $ ref(integer()) -> :ok
  def counter(cell), do: Agent.update(cell, &(&1 + 1))

  $ ref(number()) -> :ok
  def gauge(cell), do: Agent.update(cell, fn _ -> 0.5 end)

  $ -> :ok
  def narrowed_by_use do
    {:ok, cell} = Agent.start(fn -> 0 end)
    counter(cell)
    gauge(cell) # expect: bad-argument
  end
end
