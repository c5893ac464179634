defmodule Stream do
  defstruct enum: nil, funs: varies(), accs: varies(), done: nil

  $ enumerable(a), (a -> b) -> stream(b) when a: term(), b: term()
  def map(enumerable, fun)

  $ enumerable(a), integer(), (a -> b) -> stream(a or b) when a: term(), b: term()
  def map_every(enumerable, nth, fun)

  $ enumerable(a), (a -> enumerable(b)) -> stream(b) when a: term(), b: term()
  def flat_map(enumerable, fun)

  $ enumerable(a), (a -> term()) -> stream(a) when a: term()
  def each(enumerable, fun)

  $ enumerable(a), (a -> term()) -> stream(a) when a: term()
  def filter(enumerable, fun)

  $ enumerable(a), (a -> term()) -> stream(a) when a: term()
  def reject(enumerable, fun)

  $ enumerable(a), (a -> term()) -> stream(a) when a: term()
  def take_while(enumerable, fun)

  $ enumerable(a), (a -> term()) -> stream(a) when a: term()
  def drop_while(enumerable, fun)

  $ enumerable(a), (a -> term()) -> stream(a) when a: term()
  def uniq_by(enumerable, fun)

  $ enumerable(a), (a -> term()) -> stream(a) when a: term()
  def dedup_by(enumerable, fun)

  $ enumerable(a) -> stream(a) when a: term()
  def dedup(enumerable)

  $ enumerable(a) -> stream(a) when a: term()
  def uniq(enumerable)

  $ enumerable(a) -> stream(a) when a: term()
  def cycle(enumerable)

  $ enumerable(a), integer() -> stream(a) when a: term()
  def take(enumerable, count)

  $ enumerable(a), integer() -> stream(a) when a: term()
  def drop(enumerable, count)

  $ enumerable(a), integer() -> stream(a) when a: term()
  def take_every(enumerable, nth)

  $ enumerable(a), integer() -> stream(a) when a: term()
  def drop_every(enumerable, nth)

  $ enumerable(a), b -> stream(a or b) when a: term(), b: term()
  def intersperse(enumerable, separator)

  $ enumerable(enumerable(a)) -> stream(a) when a: term()
  def concat(enumerables)

  $ enumerable(a), enumerable(b) -> stream(a or b) when a: term(), b: term()
  def concat(left, right)

  $ enumerable(a), (a -> term()) -> stream(non_empty_list(a)) when a: term()
  def chunk_by(enumerable, fun)

  $ enumerable(a), integer() -> stream(non_empty_list(a)) when a: term()
  def chunk_every(enumerable, count)

  $ enumerable(a), integer(), integer() -> stream(non_empty_list(a)) when a: term()
  def chunk_every(enumerable, count, step)

  $ enumerable(a), integer(), integer(), enumerable(b) or :discard or nil -> stream(non_empty_list(a or b)) when a: term(), b: term()
  def chunk_every(enumerable, count, step, leftover)

  $ enumerable(a), term(), (a, dynamic() -> tuple()), (dynamic() -> tuple()) -> stream(dynamic()) when a: term()
  def chunk_while(enumerable, acc, fun, after_fun)

  $ enumerable(a), (a, a -> a) -> stream(a) when a: term()
  def scan(enumerable, fun)

  $ enumerable(a), b, (a, b -> b) -> stream(b) when a: term(), b: term()
  def scan(enumerable, acc, fun)

  $ enumerable(a) -> stream({a, non_neg_integer()}) when a: term()
  def with_index(enumerable)

  $ enumerable(a), integer() -> stream({a, integer()}) when a: term()
  $ enumerable(a), (a, non_neg_integer() -> b) -> stream(b) when a: term(), b: term()
  def with_index(enumerable, offset_or_fun)

  $ -> stream(dynamic())
  def from_index()

  $ integer() or function() -> stream(dynamic())
  def from_index(offset_or_fun)

  $ enumerable(term()) -> stream(dynamic(tuple()))
  def zip(enumerables)

  $ enumerable(a), enumerable(b) -> stream({a, b}) when a: term(), b: term()
  def zip(left, right)

  $ enumerable(term()), (list(dynamic()) -> a) -> stream(a) when a: term()
  def zip_with(enumerables, fun)

  $ enumerable(a), enumerable(b), (a, b -> c) -> stream(c) when a: term(), b: term(), c: term()
  def zip_with(left, right, fun)

  $ enumerable(a), term() -> stream(a) when a: term()
  def into(enumerable, collectable)

  $ enumerable(a), term(), (a -> term()) -> stream(a) when a: term()
  def into(enumerable, collectable, fun)

  $ enumerable(a), b, (a, b -> {enumerable(c) or :halt, b}) -> stream(c) when a: term(), b: term(), c: term()
  def transform(enumerable, acc, fun)

  $ enumerable(a), (-> term()), (a, dynamic() -> {term(), term()}), (dynamic() -> term()) -> stream(dynamic()) when a: term()
  def transform(enumerable, start_fun, fun, after_fun)

  $ enumerable(a), (-> term()), (a, dynamic() -> {term(), term()}), (dynamic() -> term()), (dynamic() -> term()) -> stream(dynamic()) when a: term()
  def transform(enumerable, start_fun, fun, last_fun, after_fun)

  $ (-> a), (a -> {enumerable(b) or :halt, a}), (a -> term()) -> stream(b) when a: term(), b: term()
  def resource(start_fun, next_fun, after_fun)

  $ a, (a -> {b, a} or nil) -> stream(b) when a: term(), b: term()
  def unfold(acc, fun)

  $ a, (a -> a) -> stream(a) when a: term()
  def iterate(start, fun)

  $ (-> a) -> stream(a) when a: term()
  def repeatedly(fun)

  $ a, integer() -> stream(a) when a: term()
  def duplicate(value, count)

  $ integer() or :infinity -> stream(non_neg_integer())
  def interval(milliseconds)

  $ integer() or :infinity -> stream(non_neg_integer())
  def timer(milliseconds)

  $ enumerable(term()) -> :ok
  def run(enumerable)
end
