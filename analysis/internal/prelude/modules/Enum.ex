defmodule Enum do
  $ type t() = dynamic()

  $ enumerable(term()) -> boolean()
  def all?(enumerable)

  $ enumerable(a), (a -> term()) -> boolean() when a: term()
  def all?(enumerable, fun)

  $ enumerable(term()) -> boolean()
  def any?(enumerable)

  $ enumerable(a), (a -> term()) -> boolean() when a: term()
  def any?(enumerable, fun)

  $ enumerable(term()) -> boolean()
  def empty?(enumerable)

  $ enumerable(term()), term() -> boolean()
  def member?(enumerable, element)

  $ enumerable(term()) -> non_neg_integer()
  def count(enumerable)

  $ enumerable(a), (a -> term()) -> non_neg_integer() when a: term()
  def count(enumerable, fun)

  $ enumerable(term()), integer() -> non_neg_integer()
  def count_until(enumerable, limit)

  $ enumerable(a), (a -> term()), integer() -> non_neg_integer() when a: term()
  def count_until(enumerable, fun, limit)

  $ enumerable(a), integer() -> a or nil when a: term()
  def at(enumerable, index)

  $ enumerable(a), integer(), b -> a or b when a: term(), b: term()
  def at(enumerable, index, default)

  $ enumerable(a), integer() -> {:ok, a} or :error when a: term()
  def fetch(enumerable, index)

  $ enumerable(a), integer() -> a when a: term()
  def fetch!(enumerable, index)

  $ enumerable(a), (a -> term()) -> a or nil when a: term()
  def find(enumerable, fun)

  $ enumerable(a), b, (a -> term()) -> a or b when a: term(), b: term()
  def find(enumerable, default, fun)

  $ enumerable(a), (a -> term()) -> non_neg_integer() or nil when a: term()
  def find_index(enumerable, fun)

  $ enumerable(a), (a -> b) -> b and not false or nil when a: term(), b: term()
  def find_value(enumerable, fun)

  $ enumerable(a), c, (a -> b) -> b and not (false or nil) or c when a: term(), c: term(), b: term()
  def find_value(enumerable, default, fun)

  $ enumerable(a) -> a when a: term()
  def random(enumerable)

  $ enumerable(a), (a -> term()) -> :ok when a: term()
  def each(enumerable, fun)

  $ enumerable(a), (a -> b) -> list(b) when a: term(), b: term()
  def map(enumerable, fun)

  $ enumerable(a), integer(), (a -> b) -> list(a or b) when a: term(), b: term()
  def map_every(enumerable, nth, fun)

  $ enumerable(a), c, (a -> b) -> list(b or c) when a: term(), c: term(), b: term()
  def map_intersperse(enumerable, separator, fun)

  $ enumerable(a), (a -> term()) -> binary() when a: term()
  def map_join(enumerable, fun)

  $ enumerable(a), binary(), (a -> term()) -> binary() when a: term()
  def map_join(enumerable, joiner, fun)

  $ enumerable(term()) -> binary()
  def join(enumerable)

  $ enumerable(term()), binary() -> binary()
  def join(enumerable, joiner)

  $ enumerable(a), (a -> enumerable(b)) -> list(b) when a: term(), b: term()
  def flat_map(enumerable, fun)

  $ enumerable(a), (a -> term()) -> list(a) when a: term()
  def filter(enumerable, fun)

  $ enumerable(a), (a -> term()) -> list(a) when a: term()
  def reject(enumerable, fun)

  $ enumerable(a), (a -> term()) -> list(a) when a: term()
  def take_while(enumerable, fun)

  $ enumerable(a), (a -> term()) -> list(a) when a: term()
  def drop_while(enumerable, fun)

  $ enumerable(a), (a -> term()) -> list(a) when a: term()
  def uniq_by(enumerable, fun)

  $ enumerable(a), (a -> term()) -> list(a) when a: term()
  def dedup_by(enumerable, fun)

  $ enumerable(a) -> list(a) when a: term()
  def to_list(enumerable)

  $ enumerable(a) -> list(a) when a: term()
  def reverse(enumerable)

  $ enumerable(a) -> list(a) when a: term()
  def shuffle(enumerable)

  $ enumerable(a) -> list(a) when a: term()
  def dedup(enumerable)

  $ enumerable(a) -> list(a) when a: term()
  def uniq(enumerable)

  $ enumerable(a) -> list(a) when a: term()
  def sort(enumerable)

  $ enumerable(a), enumerable(b) -> list(a or b) when a: term(), b: term()
  $ enumerable(a), non_empty_list(b, c) -> non_empty_list(a or b, c) when a: term(), b: term(), c: not maybe_improper_list()
  def reverse(enumerable, tail)

  $ enumerable(a), integer() -> list(a) when a: term()
  def take(enumerable, count)

  $ enumerable(a), integer() -> list(a) when a: term()
  def drop(enumerable, count)

  $ enumerable(a), integer() -> list(a) when a: term()
  def take_every(enumerable, nth)

  $ enumerable(a), integer() -> list(a) when a: term()
  def drop_every(enumerable, nth)

  $ enumerable(a), integer() -> list(a) when a: term()
  def take_random(enumerable, count)

  $ enumerable(a), %Range{...} -> list(a) when a: term()
  def slice(enumerable, range)

  $ enumerable(a), integer(), integer() -> list(a) when a: term()
  def slice(enumerable, start, count)

  $ enumerable(a), integer(), integer() -> list(a) when a: term()
  def reverse_slice(enumerable, start, count)

  $ enumerable(a), integer() or %Range{...}, integer() -> list(a) when a: term()
  def slide(enumerable, range, index)

  $ enumerable(a), b -> list(a or b) when a: term(), b: term()
  def intersperse(enumerable, separator)

  $ enumerable(enumerable(a)) -> list(a) when a: term()
  def concat(enumerables)

  $ enumerable(a), enumerable(b) -> list(a or b) when a: term(), b: term()
  def concat(left, right)

  $ enumerable(a), (a, a -> term()) or atom() or {atom(), atom()} -> list(a) when a: term()
  def sort(enumerable, sorter)

  $ enumerable(a), (a -> term()) -> list(a) when a: term()
  def sort_by(enumerable, fun)

  $ enumerable(a), (a -> b), (b, b -> term()) or atom() or {atom(), atom()} -> list(a) when a: term(), b: term()
  def sort_by(enumerable, fun, sorter)

  $ enumerable(a), integer() -> {list(a), list(a)} when a: term()
  def split(enumerable, count)

  $ enumerable(a), (a -> term()) -> {list(a), list(a)} when a: term()
  def split_with(enumerable, fun)

  $ enumerable(a), (a -> term()) -> {list(a), list(a)} when a: term()
  def split_while(enumerable, fun)

  $ enumerable(a), (a -> term()) -> {list(a), list(a)} when a: term()
  def partition(enumerable, fun)

  $ enumerable(a), (a -> term()) -> list(non_empty_list(a)) when a: term()
  def chunk_by(enumerable, fun)

  $ enumerable(a), integer() -> list(non_empty_list(a)) when a: term()
  def chunk_every(enumerable, count)

  $ enumerable(a), integer(), integer() -> list(non_empty_list(a)) when a: term()
  def chunk_every(enumerable, count, step)

  $ enumerable(a), integer(), integer(), enumerable(b) or :discard or nil -> list(non_empty_list(a or b)) when a: term(), b: term()
  def chunk_every(enumerable, count, step, leftover)

  $ enumerable(a), term(), (a, dynamic() -> tuple()), (dynamic() -> tuple()) -> list(dynamic()) when a: term()
  def chunk_while(enumerable, acc, fun, after_fun)

  $ enumerable(a), (a, a -> a) -> a when a: term()
  def reduce(enumerable, fun)

  $ enumerable(a), b, (a, b -> b) -> b when a: term(), b: term()
  def reduce(enumerable, acc, fun)

  $ enumerable(a), b, (a, b -> {:cont, b} or {:halt, c}) -> b or c when a: term(), b: term(), c: term()
  def reduce_while(enumerable, acc, fun)

  $ enumerable(a), b, (a, b -> {c, b}) -> {list(c), b} when a: term(), b: term(), c: term()
  def map_reduce(enumerable, acc, fun)

  $ enumerable(a), b, (a, b -> {enumerable(c) or :halt, b}) -> {list(c), b} when a: term(), b: term(), c: term()
  def flat_map_reduce(enumerable, acc, fun)

  $ enumerable(a), (a, a -> a) -> list(a) when a: term()
  def scan(enumerable, fun)

  $ enumerable(a), b, (a, b -> b) -> list(b) when a: term(), b: term()
  def scan(enumerable, acc, fun)

  $ enumerable(a) -> a or integer() when a: number()
  def sum(enumerable)

  $ enumerable(a) -> a or integer() when a: number()
  def product(enumerable)

  $ enumerable(a), (a -> b) -> b or integer() when a: term(), b: number()
  def sum_by(enumerable, fun)

  $ enumerable(a), (a -> b) -> b or integer() when a: term(), b: number()
  def product_by(enumerable, fun)

  $ enumerable(a) -> a when a: term()
  def max(enumerable)

  $ enumerable(a) -> a when a: term()
  def min(enumerable)

  $ enumerable(a), (a, a -> term()) or atom() -> a when a: term()
  $ enumerable(a), (-> b) -> a or b when a: term(), b: term()
  def max(enumerable, sorter)

  $ enumerable(a), (a, a -> term()) or atom() -> a when a: term()
  $ enumerable(a), (-> b) -> a or b when a: term(), b: term()
  def min(enumerable, sorter)

  $ enumerable(a), (a, a -> term()) or atom(), (-> b) -> a or b when a: term(), b: term()
  def max(enumerable, sorter, if_empty)

  $ enumerable(a), (a, a -> term()) or atom(), (-> b) -> a or b when a: term(), b: term()
  def min(enumerable, sorter, if_empty)

  $ enumerable(a), (a -> term()) -> a when a: term()
  def max_by(enumerable, fun)

  $ enumerable(a), (a -> term()) -> a when a: term()
  def min_by(enumerable, fun)

  $ enumerable(a), (a -> b), (b, b -> term()) or atom() -> a when a: term(), b: term()
  $ enumerable(a), (a -> term()), (-> c) -> a or c when a: term(), c: term()
  def max_by(enumerable, fun, sorter)

  $ enumerable(a), (a -> b), (b, b -> term()) or atom() -> a when a: term(), b: term()
  $ enumerable(a), (a -> term()), (-> c) -> a or c when a: term(), c: term()
  def min_by(enumerable, fun, sorter)

  $ enumerable(a), (a -> b), (b, b -> term()) or atom(), (-> c) -> a or c when a: term(), b: term(), c: term()
  def max_by(enumerable, fun, sorter, if_empty)

  $ enumerable(a), (a -> b), (b, b -> term()) or atom(), (-> c) -> a or c when a: term(), b: term(), c: term()
  def min_by(enumerable, fun, sorter, if_empty)

  $ enumerable(a) -> {a, a} when a: term()
  def min_max(enumerable)

  $ enumerable(term()), function() or atom() -> dynamic()
  def min_max(enumerable, sorter)

  $ enumerable(term()), function() or atom(), function() -> dynamic()
  def min_max(enumerable, sorter, if_empty)

  $ enumerable(a), (a -> term()) -> {a, a} when a: term()
  def min_max_by(enumerable, fun)

  $ enumerable(a), (a -> term()), function() or atom() -> dynamic() when a: term()
  def min_max_by(enumerable, fun, sorter)

  $ enumerable(a), (a -> term()), function() or atom(), function() -> dynamic() when a: term()
  def min_max_by(enumerable, fun, sorter, if_empty)

  $ enumerable(term()) -> dynamic(%{term() => pos_integer()})
  def frequencies(enumerable)

  $ enumerable(a), (a -> term()) -> dynamic(%{term() => pos_integer()}) when a: term()
  def frequencies_by(enumerable, fun)

  $ enumerable(a), (a -> term()) -> dynamic(%{term() => non_empty_list(a)}) when a: term()
  def group_by(enumerable, key_fun)

  $ enumerable(a), (a -> term()), (a -> b) -> dynamic(%{term() => non_empty_list(b)}) when a: term(), b: term()
  def group_by(enumerable, key_fun, value_fun)

  $ enumerable(term()), term() -> dynamic()
  def into(enumerable, collectable)

  $ enumerable(a), term(), (a -> term()) -> dynamic() when a: term()
  def into(enumerable, collectable, fun)

  $ enumerable(a) -> list({a, non_neg_integer()}) when a: term()
  def with_index(enumerable)

  $ enumerable(a), integer() -> list({a, integer()}) when a: term()
  $ enumerable(a), (a, non_neg_integer() -> b) -> list(b) when a: term(), b: term()
  def with_index(enumerable, offset_or_fun)

  $ enumerable({a, b}) -> {list(a), list(b)} when a: term(), b: term()
  def unzip(enumerable)

  $ enumerable(term()) -> list(dynamic(tuple()))
  def zip(enumerables)

  $ enumerable(a), enumerable(b) -> list({a, b}) when a: term(), b: term()
  def zip(left, right)

  $ enumerable(term()), (list(dynamic()) -> a) -> list(a) when a: term()
  def zip_with(enumerables, fun)

  $ enumerable(a), enumerable(b), (a, b -> c) -> list(c) when a: term(), b: term(), c: term()
  def zip_with(left, right, fun)

  $ enumerable(term()), a, (list(dynamic()), a -> a) -> a when a: term()
  def zip_reduce(enumerables, acc, fun)

  $ enumerable(a), enumerable(b), c, (a, b, c -> c) -> c when a: term(), b: term(), c: term()
  def zip_reduce(left, right, acc, fun)
end
