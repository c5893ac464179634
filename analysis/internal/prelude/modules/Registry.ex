defmodule Registry do
  def start_link(options)

  $ atom(), term() -> list({pid(), dynamic()})
  def lookup(registry, key)

  $ atom(), term(), term() -> {:ok, pid()} or {:error, dynamic()}
  def register(registry, key, value)

  $ atom(), term() -> :ok
  def unregister(registry, key)

  $ atom(), pid() -> list(dynamic())
  def keys(registry, pid)

  $ atom(), list() -> list(dynamic())
  def select(registry, spec)

  $ atom() -> non_neg_integer()
  def count(registry)

  $ atom(), term(), term() -> :ok
  def dispatch(registry, key, callback)

  $ atom(), term(), term(), term() -> :ok
  def dispatch(registry, key, callback, options)
end
