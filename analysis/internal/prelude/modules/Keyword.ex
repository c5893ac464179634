defmodule Keyword do
  $ type t() = keyword(dynamic())
  $ type t(a) = keyword(a)
  $ type key() = atom()
  $ type value() = dynamic()

  # A lookup passes over entries that are not pairs, as in `[:binary, active: false]`.

  $ type entries(a) = list({atom(), a} or dynamic())

  $ -> []
  def new()

  $ enumerable({k, a}) -> list({k, a}) when k: atom(), a: term()
  def new(pairs)

  $ enumerable(b), (b -> {k, a}) -> list({k, a}) when b: term(), k: atom(), a: term()
  def new(enumerable, fun)

  $ list(k), a -> list({k, a}) when k: atom(), a: term()
  def from_keys(keys, value)

  $ maybe_improper_list() -> boolean()
  $ not maybe_improper_list() -> false
  def keyword?(term)

  $ list(), atom() -> boolean()
  def has_key?(keywords, key)

  $ list(), list() -> boolean()
  def equal?(keywords, other)

  $ entries(a), atom() -> a or nil when a: term()
  def get(keywords, key)

  $ entries(a), atom(), b -> a or b when a: term(), b: term()
  def get(keywords, key, default)

  $ entries(a), atom(), (-> b) -> a or b when a: term(), b: term()
  def get_lazy(keywords, key, fun)

  $ entries(a), atom() -> list(a) when a: term()
  def get_values(keywords, key)

  $ entries(a), atom() -> {:ok, a} or :error when a: term()
  def fetch(keywords, key)

  $ entries(a), atom() -> a when a: term()
  def fetch!(keywords, key)

  $ list({k, term()}) -> list(k) when k: atom()
  def keys(keywords)

  $ list({term(), a}) -> list(a) when a: term()
  def values(keywords)

  $ list(a) -> list(a) when a: term()
  def to_list(keywords)

  $ list(a), k, b -> non_empty_list(a or {k, b}) when a: term(), k: atom(), b: term()
  def put(keywords, key, value)

  $ list(a), k, b -> non_empty_list(a or {k, b}) when a: term(), k: atom(), b: term()
  def put_new(keywords, key, value)

  $ list(a), k, (-> b) -> non_empty_list(a or {k, b}) when a: term(), k: atom(), b: term()
  def put_new_lazy(keywords, key, fun)

  $ list(a), k, b -> list(a or {k, b}) when a: term(), k: atom(), b: term()
  def replace(keywords, key, value)

  $ list(a), k, b -> list(a or {k, b}) when a: term(), k: atom(), b: term()
  def replace!(keywords, key, value)

  $ list(a), k, (dynamic() -> b) -> list(a or {k, b}) when a: term(), k: atom(), b: term()
  def replace_lazy(keywords, key, fun)

  $ list(a), k, (dynamic() -> b) -> list(a or {k, b}) when a: term(), k: atom(), b: term()
  def update!(keywords, key, fun)

  $ list(a), k, c, (dynamic() -> b) -> non_empty_list(a or {k, b or c}) when a: term(), k: atom(), c: term(), b: term()
  def update(keywords, key, default, fun)

  $ list(), atom(), (dynamic() -> {term(), term()} or :pop) -> {dynamic(), list(dynamic())}
  def get_and_update(keywords, key, fun)

  $ list(), atom(), (dynamic() -> {term(), term()} or :pop) -> {dynamic(), list(dynamic())}
  def get_and_update!(keywords, key, fun)

  $ list(a), atom() -> list(a) when a: term()
  def delete(keywords, key)

  $ list(a), atom() -> list(a) when a: term()
  def delete_first(keywords, key)

  $ list(a), list() -> list(a) when a: term()
  def take(keywords, keys)

  $ list(a), list() -> list(a) when a: term()
  def drop(keywords, keys)

  $ list(a), list() -> {list(a), list(a)} when a: term()
  def split(keywords, keys)

  $ list(a), (a -> term()) -> list(a) when a: term()
  def filter(keywords, fun)

  $ list(a), (a -> term()) -> list(a) when a: term()
  def reject(keywords, fun)

  $ list(a), (a -> term()) -> {list(a), list(a)} when a: term()
  def split_with(keywords, fun)

  $ list(a), list(b) -> list(a or b) when a: term(), b: term()
  def merge(keywords, other)

  $ list(), list(), (dynamic(atom()), dynamic(), dynamic() -> term()) -> list(dynamic())
  def merge(keywords, other, fun)

  $ list(), list() -> list(dynamic())
  def intersect(keywords, other)

  $ list(), list(), (dynamic(atom()), dynamic(), dynamic() -> term()) -> list(dynamic())
  def intersect(keywords, other, fun)

  $ entries(a), atom() -> {a or nil, list(dynamic())} when a: term()
  def pop(keywords, key)

  $ entries(a), atom() -> {a or nil, list(dynamic())} when a: term()
  def pop_first(keywords, key)

  $ entries(a), atom(), b -> {a or b, list(dynamic())} when a: term(), b: term()
  def pop(keywords, key, default)

  $ entries(a), atom(), b -> {a or b, list(dynamic())} when a: term(), b: term()
  def pop_first(keywords, key, default)

  $ entries(a), atom() -> {a, list(dynamic())} when a: term()
  def pop!(keywords, key)

  $ entries(a), atom(), (-> b) -> {a or b, list(dynamic())} when a: term(), b: term()
  def pop_lazy(keywords, key, fun)

  $ entries(a), atom() -> {list(a), list(dynamic())} when a: term()
  def pop_values(keywords, key)

  $ list(), list() -> {:ok, keyword(dynamic())} or {:error, list(dynamic(atom()))}
  def validate(keywords, allowed)

  $ list(), list() -> keyword(dynamic())
  def validate!(keywords, allowed)
end
