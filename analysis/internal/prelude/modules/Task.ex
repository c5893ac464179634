defmodule Task do
  defstruct mfa: nil, owner: nil, pid: nil, ref: nil

  # A task's result is carried as what can be read from its process. The list keeps a task that
  # never returns from having no process.

  $ type running(a) = %Task{..., pid: readable(list(a))}
  $ type t(a) = %Task{..., pid: readable(list(a)) or nil}
  $ type t() = t(dynamic())

  $ (-> a) -> running(a) when a: term()
  def async(fun)

  $ atom(), atom(), list() -> running(dynamic())
  def async(module, name, arguments)

  $ a -> t(a) when a: term()
  def completed(result)

  $ t(a) -> a when a: term()
  def await(task)

  $ t(a), term() -> a when a: term()
  def await(task, timeout)

  $ list(t(a)) -> list(a) when a: term()
  def await_many(tasks)

  $ list(t(a)), term() -> list(a) when a: term()
  def await_many(tasks, timeout)

  $ t(a) -> {:ok, a} or {:exit, dynamic()} or nil when a: term()
  def yield(task)

  $ t(a), term() -> {:ok, a} or {:exit, dynamic()} or nil when a: term()
  def yield(task, timeout)

  $ t(a) -> {:ok, a} or {:exit, dynamic()} or nil when a: term()
  def shutdown(task)

  $ t(a), term() -> {:ok, a} or {:exit, dynamic()} or nil when a: term()
  def shutdown(task, timeout)

  $ t(a) -> {:ok, a} or {:exit, dynamic()} or nil when a: term()
  def ignore(task)

  $ list(t(a)) -> list({t(a), {:ok, a} or {:exit, dynamic()} or nil}) when a: term()
  def yield_many(tasks)

  $ list(t(a)), term() -> list({t(a), {:ok, a} or {:exit, dynamic()} or nil}) when a: term()
  def yield_many(tasks, options)

  $ enumerable(a), (a -> b) -> stream({:ok, b} or dynamic({:exit, term()})) when a: term(), b: term()
  def async_stream(enumerable, fun)

  $ enumerable(a), (a -> b), term() -> stream({:ok, b} or dynamic({:exit, term()})) when a: term(), b: term()
  def async_stream(enumerable, fun, options)

  $ enumerable(term()), atom(), atom(), list() -> stream({:ok, dynamic()} or dynamic({:exit, term()}))
  def async_stream(enumerable, module, name, arguments)

  $ enumerable(term()), atom(), atom(), list(), term() -> stream({:ok, dynamic()} or dynamic({:exit, term()}))
  def async_stream(enumerable, module, name, arguments, options)

  $ (-> term()) -> {:ok, pid()}
  def start(fun)

  $ (-> term()) -> {:ok, pid()}
  def start_link(fun)

  $ atom(), atom(), list() -> {:ok, pid()}
  def start(module, name, arguments)

  $ atom(), atom(), list() -> {:ok, pid()}
  def start_link(module, name, arguments)

  $ term() -> dynamic(map())
  def child_spec(argument)

  defmacro __using__(options)
end
