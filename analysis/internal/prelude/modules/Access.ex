defmodule Access do
  $ type t() = dynamic()

  $ map() or maybe_improper_list() or nil, term() -> dynamic()
  def get(container, key)

  $ map() or maybe_improper_list() or nil, term(), term() -> dynamic()
  def get(container, key, default)

  $ map() or maybe_improper_list() or nil, term() -> {:ok, dynamic()} or :error
  def fetch(container, key)

  $ map() or maybe_improper_list() or nil, term() -> dynamic()
  def fetch!(container, key)

  $ map() or maybe_improper_list() or nil, term(), (dynamic() -> term()) -> {dynamic(), dynamic()}
  def get_and_update(container, key, fun)

  $ map() or maybe_improper_list() or nil, term() -> {dynamic(), dynamic()}
  def pop(container, key)

  $ term() -> dynamic(function())
  def key(key)

  $ term(), term() -> dynamic(function())
  def key(key, default)

  $ term() -> dynamic(function())
  def key!(key)

  $ integer() -> dynamic(function())
  def elem(index)

  $ integer() -> dynamic(function())
  def at(index)

  $ integer() -> dynamic(function())
  def at!(index)

  $ -> dynamic(function())
  def all()

  $ -> dynamic(function())
  def values()

  $ (dynamic() -> term()) -> dynamic(function())
  def filter(fun)

  $ (dynamic() -> term()) -> dynamic(function())
  def find(fun)

  $ %Range{...} -> dynamic(function())
  def slice(range)
end
