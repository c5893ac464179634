defmodule :maps do
  $ -> %{}
  def new()

  $ term(), map() -> dynamic()
  def get(key, map)

  $ term(), map(), term() -> dynamic()
  def get(key, map, default)

  $ term(), map() -> {:ok, dynamic()} or :error
  def find(key, map)

  $ term(), map() -> boolean()
  def is_key(key, map)

  $ map() -> list(dynamic())
  def keys(map)

  $ %{term() => a} -> list(a) when a: term()
  def values(map)

  $ map() -> list({dynamic(), dynamic()})
  def to_list(map)

  $ map() -> non_neg_integer()
  def size(map)

  $ list({term(), a}) -> dynamic(%{term() => a}) when a: term()
  def from_list(pairs)

  $ list(), a -> dynamic(%{term() => a}) when a: term()
  def from_keys(keys, value)

  $ term(), term(), map() -> dynamic(map())
  def put(key, value, map)

  $ term(), term(), map() -> dynamic(map())
  def update(key, value, map)

  $ term(), map() -> dynamic(map())
  def remove(key, map)

  $ term(), map() -> {dynamic(), dynamic(map())} or :error
  def take(key, map)

  $ map(), map() -> dynamic(map())
  def merge(map, other)

  $ map(), map() -> dynamic(map())
  def intersect(map, other)

  $ (dynamic(), dynamic(), dynamic() -> term()), map(), map() -> dynamic(map())
  def merge_with(fun, map, other)

  $ list(), map() -> dynamic(map())
  def with(keys, map)

  $ list(), map() -> dynamic(map())
  def without(keys, map)

  $ term(), (dynamic() -> term()), map() -> dynamic(map())
  def update_with(key, fun, map)

  $ term(), (dynamic() -> term()), term(), map() -> dynamic(map())
  def update_with(key, fun, initial, map)

  $ (dynamic(), dynamic() -> term()), term() -> dynamic(map())
  def map(fun, map_or_iterator)

  $ (dynamic(), dynamic() -> term()), term() -> dynamic(map())
  def filter(fun, map_or_iterator)

  $ (dynamic(), dynamic() -> term()), term() -> dynamic(map())
  def filtermap(fun, map_or_iterator)

  $ (dynamic(), dynamic(), a -> a), a, term() -> a when a: term()
  def fold(fun, acc, map_or_iterator)
end
