defmodule Quiet.Account do
  defstruct [:id, :name, roles: [], meta: %{}]
end

defmodule Quiet.Settings do
  @behaviour Access
  defstruct values: %{}

  def fetch(settings, key), do: Map.fetch(settings.values, key)

  def get_and_update(settings, key, fun) do
    {old, values} = Map.get_and_update(settings.values, key, fun)
    {old, %{settings | values: values}}
  end

  def pop(settings, key) do
    {old, values} = Map.pop(settings.values, key)
    {old, %{settings | values: values}}
  end
end

defmodule Quiet.Idioms do
  alias Quiet.{Account, Settings}

  def extended_in_one_branch(%Account{} = account, flag) do
    account = struct(account, name: "kim")
    account = if flag, do: Map.put(account, :score, 1), else: account
    Map.get(account, :score)
  end

  def extended_in_a_fold(fields, scores) do
    account = Enum.reduce(scores, struct(Account, fields), &Map.put(&2, :score, &1))
    account.score
  end

  def dark(config), do: put_in(config[:theme], :dark)
  def ok_struct_stores_elsewhere, do: dark(%Settings{}).values.theme

  def put_new_keeps(flag), do: Map.put_new(%{a: "s", b: "t"}, if(flag, do: :a, else: :b), 0).a <> "!"
  def ok_pop_through_nil, do: pop_in(%{a: nil}, [:a, :b])
  def ok_pop_from_nil, do: (none = nil; pop_in(none[:a]))
  def ok_get_through_nil, do: get_in(%{a: nil}, [:a, :b])
  def ok_path_with_default, do: put_in(%{}, [Access.key(:a, %{}), :b], 1).a.b
  def ok_all, do: update_in(%{l: [%{n: 1}]}, [:l, Access.all(), :n], &(&1 + 1)).l
  def ok_keywords_in_path, do: put_in(%{o: [a: 1]}, [:o, :b], 2).o[:b]

  def nested_accumulator(rows) do
    Enum.reduce(rows, %{}, fn {group, key, value}, acc ->
      acc = Map.put_new(acc, group, %{})
      put_in(acc, [group, key], value)
    end)
  end

  def first_round_differs(items) do
    Enum.reduce(items, nil, fn
      item, nil -> %{min: item, max: item}
      item, range -> %{range | min: min(range.min, item), max: max(range.max, item)}
    end)
  end

  def previous_item(items) do
    Enum.reduce(items, %{}, fn item, acc ->
      if acc[:last], do: %{acc | last: item}, else: Map.put(acc, :last, item)
    end)
  end

  def continued(items) do
    last = Enum.reduce_while(items, %{}, fn _, _ -> {:cont, %{a: 1}} end)

    case Enum.fetch(last, 0) do
      {:ok, _} -> last.a
      :error -> 0
    end
  end

  def ok_atomised, do: Map.new(%{"a" => 1}, fn {k, v} -> {String.to_atom(k), v} end).a
  def ok_zipped, do: ([:a, :b] |> Enum.zip([1, "s"]) |> Map.new()).a + 1
  def ok_grouped, do: Enum.group_by([%{t: :x}], & &1.t).x
  def ok_merged_with, do: Map.merge(%{a: 1, b: "s"}, %{a: 2, b: "t"}, fn :a, x, y -> x + y; :b, x, y -> x <> y end).a + 1
  def ok_keywords_into, do: Enum.into([a: 1], %{b: 2}).a
  def ok_float_key, do: %{1.0 => :x}[1.0]
  def ok_tuple_key, do: Map.fetch!(%{{0, 0} => :x}, {0, 0})
  def ok_apply, do: apply(Map, :put, [%{}, :a, 1]).a
  def ok_module_in_variable, do: (module = Map; module.new())
  def ok_charlist, do: ~c"abc" ++ [?d]
  def ok_iodata, do: IO.iodata_to_binary(["a" | "b"])
  def ok_range, do: Enum.map(1..3, &%{n: &1}) |> hd() |> Map.fetch!(:n)
  def ok_set, do: [%{a: 1}] |> MapSet.new() |> Enum.map(& &1.a)
  def ok_into_set, do: for(n <- 1..3, into: MapSet.new(), do: n) |> MapSet.member?(1)
  def ok_into_text, do: for(<<c <- "ab">>, into: "", do: <<c + 1>>) <> "!"
  def ok_into_stream, do: Enum.into(["a"], IO.stream(:stdio, :line))
  def ok_stream, do: %{n: 0} |> Stream.iterate(&Map.put(&1, :seen, true)) |> Enum.at(2) |> Map.get(:seen)
  def ok_unfold, do: Stream.unfold(%{n: 0}, &{&1[:last], Map.put(&1, :last, 1)}) |> Enum.take(2)
  def ok_task, do: Task.await(Task.async(fn -> %{a: 1} end)).a
  def ok_process_dictionary, do: (Process.put(:k, %{a: 1}); Process.get(:k).a)
  def ok_struct_as_map, do: %Account{} |> Map.keys() |> length()
  def ok_made_struct, do: match?(%Account{}, Map.put(%{id: 1}, :__struct__, Account))
  def ok_rescued_key, do: (try do %{}.a rescue e in KeyError -> e.key end)

  def ok_thrown do
    Enum.each([1], fn n -> throw(%{found: n}) end)
  catch
    found -> found.found
  end

  def ok_counter do
    {:ok, cell} = Agent.start_link(fn -> nil end)
    Agent.update(cell, fn _ -> %{n: 1} end)
    Agent.get_and_update(cell, &{&1.n, &1})
  end

  def ok_self_applied do
    count = fn _, 0 -> %{n: 0}; again, n -> %{n: again.(again, n - 1).n + 1} end
    count.(count, 3).n
  end

  def ok_closure_at_two_shapes do
    get = fn m, k -> Map.fetch!(m, k) end
    {get.(%{a: 1}, :a) + 1, get.(%{b: "s"}, :b) <> "!"}
  end

  def ok_closure_with_branches do
    describe = fn m -> if Map.has_key?(m, :a), do: m.a, else: m.b end
    describe.(%{b: 1})
  end

  def ok_flagged, do: flagged(%{b: 1}, false) + flagged(%{a: 1}, true)
  defp flagged(map, a?), do: if(a?, do: map.a, else: map.b)

  def ok_loop, do: loop(%{step: 0})
  defp loop(%{step: 0} = state), do: state |> Map.put(:seen, []) |> Map.put(:step, 1) |> loop()
  defp loop(%{step: 1} = state), do: loop(Map.merge(state, %{step: 2, done: state.seen}))
  defp loop(state), do: state.done

  def ok_early_exit, do: checked(%{})
  defp checked(map), do: with(true <- Map.has_key?(map, :a), do: map.a)

  def ok_defaulted, do: greet()
  def greet(opts \\ %{}), do: opts[:name] || "you"
  def ok_private_default, do: {label(), label(%{name: "n"})}
  defp label(opts \\ %{}), do: opts[:name]
end
