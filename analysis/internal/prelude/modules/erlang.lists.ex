defmodule :lists do
  $ list(a) -> list(a) when a: term()
  def reverse(list)

  $ list(a) -> list(a) when a: term()
  def sort(list)

  $ list(a) -> list(a) when a: term()
  def usort(list)

  $ list(a) -> list(a) when a: term()
  def droplast(list)

  $ list(a), list(b) -> list(a or b) when a: term(), b: term()
  $ list(), not list() -> dynamic()
  def reverse(list, tail)

  $ (a, a -> term()), list(a) -> list(a) when a: term()
  def sort(fun, list)

  $ (a, a -> term()), list(a) -> list(a) when a: term()
  def usort(fun, list)

  $ list(list(a)) -> list(a) when a: term()
  $ non_empty_list(term()) and not list(list()) -> dynamic()
  def append(lists)

  $ list() -> list(dynamic())
  def flatten(list)

  $ term(), list() -> boolean()
  def member(element, list)

  $ non_empty_list(a) -> a when a: term()
  def last(list)

  $ non_empty_list(a) -> a when a: term()
  def max(list)

  $ non_empty_list(a) -> a when a: term()
  def min(list)

  $ integer(), non_empty_list(term(), term()) -> dynamic()
  def nth(position, list)

  $ integer(), maybe_improper_list() -> dynamic()
  def nthtail(count, list)

  $ list(a), integer() -> list(a) when a: term()
  def sublist(list, length)

  $ list(a), integer(), integer() -> list(a) when a: term()
  def sublist(list, start, length)

  $ integer(), list(a) -> {list(a), list(a)} when a: term()
  def split(count, list)

  $ integer(), integer() -> list(integer())
  def seq(from, to)

  $ integer(), integer(), integer() -> list(integer())
  def seq(from, to, step)

  $ list(a) -> a or integer() when a: number()
  def sum(list)

  $ integer(), a -> list(a) when a: term()
  def duplicate(count, value)

  $ term(), list(a) -> list(a) when a: term()
  def delete(element, list)

  $ (a -> b), list(a) -> list(b) when a: term(), b: term()
  def map(fun, list)

  $ (a -> list(b)), list(a) -> list(b) when a: term(), b: term()
  def flatmap(fun, list)

  $ (a -> term()), list(a) -> list(a) when a: term()
  def filter(fun, list)

  $ (a -> term()), list(a) -> list(a) when a: term()
  def takewhile(fun, list)

  $ (a -> term()), list(a) -> list(a) when a: term()
  def dropwhile(fun, list)

  $ (a -> term()), list(a) -> {list(a), list(a)} when a: term()
  def partition(fun, list)

  $ (a -> term()), list(a) -> {list(a), list(a)} when a: term()
  def splitwith(fun, list)

  $ (a -> term()), list(a) -> boolean() when a: term()
  def all(fun, list)

  $ (a -> term()), list(a) -> boolean() when a: term()
  def any(fun, list)

  $ (a -> term()), list(a) -> :ok when a: term()
  def foreach(fun, list)

  $ (a, b -> b), b, list(a) -> b when a: term(), b: term()
  def foldl(fun, acc, list)

  $ (a, b -> b), b, list(a) -> b when a: term(), b: term()
  def foldr(fun, acc, list)

  $ (a, b -> {c, b}), b, list(a) -> {list(c), b} when a: term(), b: term(), c: term()
  def mapfoldl(fun, acc, list)

  $ (a, b -> {c, b}), b, list(a) -> {list(c), b} when a: term(), b: term(), c: term()
  def mapfoldr(fun, acc, list)

  $ term(), integer(), list(a) -> a and tuple() or false when a: term()
  def keyfind(key, position, list)

  $ term(), integer(), list() -> boolean()
  def keymember(key, position, list)

  $ term(), integer(), list(a) -> list(a) when a: term()
  def keydelete(key, position, list)

  $ integer(), list(a) -> list(a) when a: term()
  def keysort(position, list)

  $ integer(), list(a) -> list(a) when a: term()
  def ukeysort(position, list)

  $ term(), integer(), list(a), b -> list(a or b) when a: term(), b: term()
  def keyreplace(key, position, list, tuple)

  $ term(), integer(), list(a), b -> list(a or b) when a: term(), b: term()
  def keystore(key, position, list, tuple)

  $ term(), integer(), list(a) -> {:value, a and tuple(), list(a)} or false when a: term()
  def keytake(key, position, list)

  $ list(a), list(b) -> list({a, b}) when a: term(), b: term()
  def zip(left, right)

  $ list({a, b}) -> {list(a), list(b)} when a: term(), b: term()
  def unzip(list)
end
