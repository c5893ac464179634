defmodule Inference.Order do
  @enforce_keys [:id]
  defstruct [:id, total: 0, lines: []]
end

defmodule Inference.Faults do
  alias Inference.Order
  @defaults %{retries: 3, timeout: 5}
  @public [:name, :email]

  def user, do: %{name: "kim", email: "k@x", address: %{city: "Oslo"}}

  def bad_put_through_nil, do: put_in(%{}, [:a, :b], 1) # expect: bad-argument "nil"
  def bad_update_through_nil, do: update_in(user()[:adress][:city], & &1) # expect: bad-argument "did you mean :address?"
  def bad_index, do: [1, 2][0] # expect: bad-argument "Enum.at"
  def bad_string_on_keywords, do: [a: 1]["a"] # expect: bad-argument
  def bad_not_pairs, do: Map.new([1, 2]) # expect: bad-argument
  def bad_into, do: Enum.into([a: 1], :map) # expect: bad-argument
  def bad_attribute, do: @defaults.retrys # expect: missing-key "did you mean :retries?"
  def bad_taken, do: Map.take(user(), @public).address # expect: missing-key
  def bad_dropped, do: Map.drop(user(), @public).name # expect: missing-key
  def bad_filtered, do: Map.filter(user(), fn {_, v} -> v end).phone # expect: missing-key
  def bad_nested, do: user().address.ctiy # expect: missing-key ":city"
  def bad_path, do: put_in(user().address.zip, 1) # expect: missing-key
  def bad_string_for_atom, do: %{"email" => 1}.email # expect: missing-key "did you mean \"email\"?"
  def nil_string_for_atom, do: user()["email"] # expect: always-nil "did you mean :email?"
  def bad_fetch, do: Map.fetch!(user(), :emial) # expect: missing-key
  def bad_replace, do: Map.replace!(user(), :emial, 1) # expect: missing-key
  def bad_update, do: Map.update!(user(), :emial, & &1) # expect: missing-key
  def bad_pop, do: Map.pop!(user(), :emial) # expect: missing-key
  def bad_update_of_nil, do: Map.update!(%{n: nil}, :n, &(&1 + 1)) # expect: bad-argument
  def bad_unenforced, do: %Order{total: 1} # expect: missing-key ":id"
  def bad_struct_function, do: struct!(Order, id: 1, totl: 2) # expect: missing-key
  def bad_enumerated, do: Enum.count(%Order{id: 1}) # expect: bad-argument "Enumerable"
  def bad_interpolated, do: "#{user()}" # expect: bad-argument
  def bad_put_on_list, do: Map.put([a: 1], :b, 2) # expect: bad-argument
  def bad_keyword_on_map, do: Keyword.get(user(), :name) # expect: bad-argument
  def bad_swapped, do: Map.get(:name, user()) # expect: bad-argument
  def bad_dot_on_list, do: [user()].name # expect: missing-key
  def bad_dot_on_nil, do: nil.name # expect: missing-key|undefined
  def bad_arity, do: (fn a, b -> a + b end).(1) # expect: bad-argument
  def bad_callback_arity, do: Enum.map([1], fn a, b -> a + b end) # expect: bad-argument
  def bad_reduce_arity, do: Enum.reduce([1], 0, fn a -> a end) # expect: bad-argument
  def bad_in_map, do: Enum.map([user()], & &1.nmae) # expect: missing-key
  def bad_after_sort, do: ([user()] |> Enum.sort_by(& &1.name) |> hd()).nmae # expect: missing-key
  def bad_pairs, do: Enum.map(user(), & &1.name) # expect: missing-key
  def bad_enum_loses_map, do: Enum.filter(user(), fn {_, v} -> v end).name # expect: missing-key
  def bad_indexed, do: for({u, _} <- Enum.with_index([user()]), do: u.nmae) # expect: missing-key
  def bad_values, do: for({_, u} <- %{1 => user()}, do: u.nmae) # expect: missing-key
  def bad_grouped, do: for({_, us} <- Enum.group_by([user()], & &1.name), do: us.name) # expect: missing-key
  def bad_keyword_value, do: Keyword.fetch!([u: user()], :u).nmae # expect: missing-key
  def bad_list_first, do: List.first([user()]).nmae # expect: missing-key
  def bad_streamed, do: [user()] |> Stream.map(& &1.address) |> Enum.map(& &1.name) # expect: missing-key
  def bad_awaited, do: Task.await(Task.async(&user/0)).nmae # expect: missing-key
  def bad_fetch_result, do: Map.fetch(user(), :address).city # expect: missing-key
  def bad_folded, do: Enum.reduce([1], %{sum: 0}, &%{&2 | sum: &2.sum + &1}).total # expect: missing-key
  def bad_fold_update, do: Enum.reduce([1], %{sum: 0}, &%{&2 | total: &1}) # expect: missing-key
  def bad_fold_swapped, do: Enum.reduce([1], %{sum: 0}, fn acc, _n -> acc.sum end) # expect: missing-key
  def bad_match, do: %{phone: _} = user() # expect: no-match ":phone"
  def bad_tag, do: {:ok, _} = user() # expect: no-match
  def bad_size, do: {_, _} = {1, 2, 3} # expect: no-match
  def bad_empty, do: [_ | _] = [] # expect: no-match
  def bad_concat, do: user().address <> "!" # expect: bad-argument
  def bad_sum, do: user().name + 1 # expect: bad-argument
  def bad_undefined, do: Inference.Order.new(1) # expect: undefined

  def bad_closure do
    city = fn person -> person.address.town end
    city.(user()) # expect: bad-argument ":town"
  end

  def bad_closure_result do
    wrap = fn value -> %{value: value} end
    wrap.(1).vaule # expect: missing-key
  end

  def bad_closure_passed do
    name = & &1.nmae
    Enum.map([user()], name) # expect: bad-argument
  end

  def phone(person), do: person.phone
  def bad_call, do: phone(user()) # expect: bad-argument ":phone"
  def bad_capture, do: Enum.map([user()], &phone/1) # expect: bad-argument
  def bad_piped do
    user()
    |> Map.put(:age, 1)
    |> Map.delete(:name)
    |> Map.fetch!(:name) # expect: missing-key
  end

  def bad_condition do
    person = user()

    if person.admin do # expect: missing-key
      person.nmae # expect: missing-key
    end
  end

  def bad_once do
    zip = user().address.zip # expect: missing-key
    {zip.code, zip + 1, String.length(zip)}
  end

  def nil_once do
    phone = user()[:phone] # expect: always-nil
    String.length(phone)
  end

  def guarded(text) when is_binary(text), do: text.length # expect: missing-key
  def matched(%Order{} = order), do: order.totl # expect: missing-key ":total"
  def bracketed(%Order{} = order), do: order[:id] # expect: bad-argument "Access"
  def both_branches(flag), do: if(flag, do: %{a: 1}, else: %{b: 1}).c # expect: missing-key
  def after_delete(map), do: Map.delete(map, :a).a # expect: missing-key
  def after_put(map), do: Map.put(map, :a, "s").a + 1 # expect: bad-argument
  def in_else(map), do: if(Map.has_key?(map, :a), do: 1, else: map.a) # expect: missing-key
  def nil_branch(user), do: if(is_nil(user), do: user.name) # expect: missing-key

  def shadowed(%{}), do: :map
  def shadowed(%{a: _}), do: :never # expect: dead-clause

  def status(flag), do: if(flag, do: {:ok, 1}, else: :error)

  def misspelt_clause(flag) do
    case status(flag) do
      {:ok, n} -> n
      {:error, _} -> 0 # expect: dead-clause
    end
  end

  def with_typo(flag) do
    with {:ok, n} <- status(flag) do
      n.value # expect: missing-key
    end
  end

  def fetch_clause(map) do
    case Map.fetch(map, :a) do
      {:ok, a} -> a
      nil -> 0 # expect: dead-clause
      _ -> 1
    end
  end

  def bad_private, do: {area(%{w: 1, h: 2}), area(%{w: 2, h: 3})}
  defp area(box), do: box.w * box.height # expect: missing-key

  def bad_recursive, do: total([%{cents: 1}], 0)
  defp total([], sum), do: sum
  defp total([line | rest], sum), do: total(rest, sum + line.cent) # expect: missing-key
end
