defmodule List do
  $ [] -> nil
  $ [a | term()] -> a when a: term()
  def first(list)

  $ [], b -> b when b: term()
  $ [a | term()], term() -> a when a: term()
  def first(list, default)

  $ [a | term()] -> a when a: term()
  def first!(list)

  $ [] -> nil
  $ non_empty_list(a) -> a when a: term()
  def last(list)

  $ [], b -> b when b: term()
  $ non_empty_list(a), term() -> a when a: term()
  def last(list, default)

  $ non_empty_list(a) -> a when a: term()
  def last!(list)

  $ nil -> []
  $ a -> a when a: maybe_improper_list()
  $ b -> non_empty_list(b) when b: not (maybe_improper_list() or nil)
  def wrap(term)

  $ list() -> list(dynamic())
  def flatten(list)

  $ list(), list() -> list(dynamic())
  $ list(), maybe_improper_list() and not list() -> dynamic(maybe_improper_list())
  def flatten(list, tail)

  $ a, integer() -> list(a) when a: term()
  def duplicate(value, count)

  $ list(a), term() -> list(a) when a: term()
  def delete(list, element)

  $ list(a), integer() -> list(a) when a: term()
  def delete_at(list, index)

  $ list(a), integer(), b -> non_empty_list(a or b) when a: term(), b: term()
  def insert_at(list, index, value)

  $ list(a), integer(), b -> list(a or b) when a: term(), b: term()
  def replace_at(list, index, value)

  $ list(a), integer(), (a -> b) -> list(a or b) when a: term(), b: term()
  def update_at(list, index, fun)

  $ list(a), integer() -> {a or nil, list(a)} when a: term()
  def pop_at(list, index)

  $ list(a), integer(), b -> {a or b, list(a)} when a: term(), b: term()
  def pop_at(list, index, default)

  $ list(a), b, (a, b -> b) -> b when a: term(), b: term()
  def foldl(list, acc, fun)

  $ list(a), b, (a, b -> b) -> b when a: term(), b: term()
  def foldr(list, acc, fun)

  $ list(a), term(), integer() -> a and tuple() or nil when a: term()
  def keyfind(list, key, position)

  $ list(a), term(), integer(), b -> a and tuple() or b when a: term(), b: term()
  def keyfind(list, key, position, default)

  $ list(a), term(), integer() -> a and tuple() when a: term()
  def keyfind!(list, key, position)

  $ list(), term(), integer() -> boolean()
  def keymember?(list, key, position)

  $ list(a), term(), integer() -> list(a) when a: term()
  def keydelete(list, key, position)

  $ list(a), term(), integer(), b -> list(a or b) when a: term(), b: tuple()
  def keyreplace(list, key, position, tuple)

  $ list(a), term(), integer(), b -> list(a or b) when a: term(), b: tuple()
  def keystore(list, key, position, tuple)

  $ list(a), integer() -> list(a) when a: term()
  def keysort(list, position)

  $ list(a), integer(), term() -> list(a) when a: term()
  def keysort(list, position, sorter)

  $ list(a), term(), integer() -> {a and tuple(), list(a)} or nil when a: term()
  def keytake(list, key, position)

  $ list() -> list(dynamic(tuple()))
  def zip(lists)

  $ maybe_improper_list(), maybe_improper_list() -> boolean()
  def starts_with?(list, prefix)

  $ maybe_improper_list(), maybe_improper_list() -> boolean()
  def ends_with?(list, suffix)

  $ maybe_improper_list() -> boolean()
  def ascii_printable?(list)

  $ maybe_improper_list(), integer() or :infinity -> boolean()
  def ascii_printable?(list, limit)

  $ maybe_improper_list() -> boolean()
  def improper?(list)

  $ list(), list() -> keyword(dynamic())
  def myers_difference(list, other)

  $ list(), list(), function() -> keyword(dynamic())
  def myers_difference(list, other, fun)

  $ list() -> dynamic(atom())
  def to_atom(list)

  $ list() -> dynamic(atom())
  def to_existing_atom(list)

  $ list() -> float()
  def to_float(list)

  $ list() -> integer()
  def to_integer(list)

  $ list(), integer() -> integer()
  def to_integer(list, base)

  $ list() -> dynamic(tuple())
  def to_tuple(list)

  $ maybe_improper_list() -> binary()
  def to_string(list)

  $ maybe_improper_list() -> list(integer())
  def to_charlist(list)
end
