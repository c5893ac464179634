defmodule Map do
  $ type key() = dynamic()
  $ type value() = dynamic()

  $ -> %{}
  def new()

  $ enumerable(term()) -> dynamic(map())
  def new(enumerable)

  $ enumerable(a), (a -> {term(), term()}) -> dynamic(map()) when a: term()
  def new(enumerable, fun)

  $ list(), a -> dynamic(%{term() => a}) when a: term()
  def from_keys(keys, value)

  $ atom() or map() -> dynamic(map())
  def from_struct(struct)

  $ map() -> list(dynamic())
  def keys(map)

  $ %{term() => a} -> list(a) when a: term()
  def values(map)

  $ %{term() => a} -> list({dynamic(), a}) when a: term()
  def to_list(map)

  $ map(), term() -> boolean()
  def has_key?(map, key)

  $ map(), map() -> boolean()
  def equal?(map, other)

  $ map() -> non_neg_integer()
  def size(map)

  $ map(), term() -> {:ok, dynamic()} or :error
  def fetch(map, key)

  $ map(), term() -> dynamic()
  def fetch!(map, key)

  $ map(), term() -> dynamic()
  def get(map, key)

  $ map(), term(), term() -> dynamic()
  def get(map, key, default)

  $ map(), term(), (-> term()) -> dynamic()
  def get_lazy(map, key, fun)

  $ map(), term(), term() -> dynamic(map())
  def put(map, key, value)

  $ map(), term(), term() -> dynamic(map())
  def put_new(map, key, value)

  $ map(), term(), term() -> dynamic(map())
  def replace(map, key, value)

  $ map(), term(), term() -> dynamic(map())
  def replace!(map, key, value)

  $ map(), term(), (-> term()) -> dynamic(map())
  def put_new_lazy(map, key, fun)

  $ map(), term(), (dynamic() -> term()) -> dynamic(map())
  def replace_lazy(map, key, fun)

  $ map(), term(), (dynamic() -> term()) -> dynamic(map())
  def update!(map, key, fun)

  $ map(), term(), term(), (dynamic() -> term()) -> dynamic(map())
  def update(map, key, default, fun)

  $ map(), term() -> dynamic(map())
  def delete(map, key)

  $ map(), enumerable(term()) -> dynamic(map())
  def take(map, keys)

  $ map(), enumerable(term()) -> dynamic(map())
  def drop(map, keys)

  $ map(), enumerable(term()) -> {dynamic(map()), dynamic(map())}
  def split(map, keys)

  $ map(), map() -> dynamic(map())
  def merge(map, other)

  $ map(), map(), (dynamic(), dynamic(), dynamic() -> term()) -> dynamic(map())
  def merge(map, other, fun)

  $ map(), map() -> dynamic(map())
  def intersect(map, other)

  $ map(), map(), (dynamic(), dynamic(), dynamic() -> term()) -> dynamic(map())
  def intersect(map, other, fun)

  $ map(), term() -> {dynamic(), dynamic(map())}
  def pop(map, key)

  $ map(), term(), term() -> {dynamic(), dynamic(map())}
  def pop(map, key, default)

  $ map(), term() -> {dynamic(), dynamic(map())}
  def pop!(map, key)

  $ map(), term(), (-> term()) -> {dynamic(), dynamic(map())}
  def pop_lazy(map, key, fun)

  $ map(), term(), (dynamic() -> {term(), term()} or :pop) -> {dynamic(), dynamic(map())}
  def get_and_update(map, key, fun)

  $ map(), term(), (dynamic() -> {term(), term()} or :pop) -> {dynamic(), dynamic(map())}
  def get_and_update!(map, key, fun)

  $ %{term() => a}, ({dynamic(), a} -> term()) -> dynamic(%{term() => a}) when a: term()
  def filter(map, fun)

  $ %{term() => a}, ({dynamic(), a} -> term()) -> dynamic(%{term() => a}) when a: term()
  def reject(map, fun)

  $ %{term() => a}, ({dynamic(), a} -> term()) -> {dynamic(%{term() => a}), dynamic(%{term() => a})} when a: term()
  def split_with(map, fun)

  $ map(), ({dynamic(), dynamic()} -> term()) -> dynamic(map())
  def map(map, fun)
end
