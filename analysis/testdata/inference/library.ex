defmodule Inference.Library.User do
  defstruct [:name, :email, :age, :a1, :a2, :a3, :a4, :a5, :a6, :zip]
  @type t :: %__MODULE__{name: String.t(), email: String.t()}
  def new(n), do: %__MODULE__{name: n}
end
defmodule Inference.Library do
  def struct_pattern(%Inference.Library.User{} = u), do: u.name # hover: u has name, email
  def struct_literal, do: (u = Inference.Library.User.new("a"); u) # hover: u has name, email, zip
  def needs(m) do
    x = m.price * m.count
    {x, m} # hover: m has price, count
  end
  defp known_argument(cfg), do: cfg.host # hover: cfg has host, port
  def caller, do: known_argument(%{host: "h", port: 1})
  def wide do
    big = %{a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11, l: 12}
    big # hover: big has a, l
  end
  def grouped do
    rows = Enum.map([1, 2], fn i -> %{id: i, tags: []} end)
    by = Enum.group_by(rows, & &1.id)
    for {_k, vs} <- by, v <- vs, do: v.idd # expect: missing-key
  end
  def indexed do
    rows = [%{id: 1}]
    rows |> Enum.with_index() |> Enum.map(fn {r, i} -> {i, r.nope} end) # expect: missing-key
  end
  def task, do: Task.async(fn -> %{a: 1} end) |> Task.await() |> Map.fetch!(:b) # expect: missing-key
  def stream, do: [%{a: 1}] |> Stream.map(& &1) |> Stream.filter(& &1.a) |> Enum.map(& &1.b) # expect: missing-key
  def option, do: Keyword.get([a: %{x: 1}], :a).y # expect: missing-key
  def option_by_key, do: Keyword.fetch!([a: %{x: 1}, b: %{y: 1}], :a).y # expect: missing-key
  def first, do: List.first([%{x: 1}]).y # expect: missing-key
  def erlang_put, do: :maps.put(:a, 1, %{}).b # expect: missing-key
  def calendar, do: DateTime.utc_now().dya # expect: missing-key
  def date_has_no_time, do: NaiveDateTime.to_erl(Date.utc_today()) # expect: bad-argument ":hour"
  def captures(s), do: Regex.named_captures(~r/(?<a>.)/, s)[:a] # expect: always-nil
  def file(p), do: File.stat!(p).sise # expect: missing-key
  def built_struct, do: struct(Inference.Library.User, name: 1).nmae # expect: missing-key
  def from_struct, do: Map.from_struct(Inference.Library.User.new(1)).nmae # expect: missing-key
  def path, do: update_in(%{a: %{b: 1}}, [:a, :b], &(&1 + 1)).a.c # expect: missing-key
  def new_map, do: Map.new(%{a: 1}, fn {k, v} -> {k, v + 1} end).b # expect: missing-key
  def comprehension, do: (for {k, v} <- %{a: 1}, into: %{}, do: {k, v}).b # expect: missing-key
  def read(f), do: (with {:ok, c} <- File.read(f), do: c.size) # expect: missing-key
  def zipped, do: Enum.zip([%{a: 1}], [1]) |> Enum.map(fn {m, _} -> m.b end) # expect: missing-key
  def filtered, do: Map.filter(%{a: 1}, fn _ -> true end).b # expect: missing-key
  def largest, do: Enum.max_by([%{a: 1}], & &1.a).b # expect: missing-key
  defdelegate make(n), to: Inference.Library.User, as: :new
  def delegated, do: make(1).nam # expect: missing-key
  def closure, do: (get = & &1.foo; get.(%{bar: 1})) # expect: bad-argument|missing-key
  def get_and_update, do: Map.get_and_update(%{a: 1}, :a, &{&1, 2}) |> elem(1) |> Map.fetch!(:b) # expect: missing-key
  def intersect, do: Map.intersect(%{a: 1}, %{a: 2, b: 1}).b # expect: missing-key
  def from_keys, do: Map.from_keys([:a], 1).b # expect: missing-key
  def frequencies, do: Enum.frequencies(["a"])[:a] # expect: always-nil
  def replace_lazy, do: Map.replace_lazy(%{a: 1}, :a, &(&1 + 1)).b # expect: missing-key
  def get_and_update!, do: Map.get_and_update!(%{a: 1}, :b, &{&1, 2}) # expect: missing-key
  def access, do: Access.fetch!(%{a: 1}, :b) # expect: missing-key|bad-argument
  def split_with, do: Map.split_with(%{a: 1}, fn _ -> true end) |> elem(0) |> Map.fetch!(:b) # expect: missing-key
  def ok_listing_fault(path), do: {:error, {:no_translation, _}} = File.ls(path)
  def ok_erlang, do: {:maps.get(:a, :maps.put(:a, 1, %{})) + 1, :maps.with([:a], %{a: 1, b: 2}).a}
  def ok_intersect, do: Map.intersect(%{a: 1, c: 1}, %{a: 2, b: 1}).a + Map.from_keys([:k], 1).k
  def ok_grouped, do: {Enum.group_by([1, 2], &(&1 > 1))[true], Enum.frequencies([:a]).a + 1}
end
