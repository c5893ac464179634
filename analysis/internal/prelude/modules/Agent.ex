defmodule Agent do
  $ type name() = atom() or {:global, term()} or {:via, atom(), term()}
  $ type agent() = pid() or name() or {atom(), atom()}
  $ type on_start() = {:ok, pid()} or {:error, dynamic()}

  $ (-> a) -> {:ok, dynamic(writable(a))} or {:error, dynamic()} when a: term()
  def start(fun)

  $ (-> a), term() -> {:ok, dynamic(writable(a))} or {:error, dynamic()} when a: term()
  def start(fun, options)

  $ (-> a) -> {:ok, dynamic(writable(a))} or {:error, dynamic()} when a: term()
  def start_link(fun)

  $ (-> a), term() -> {:ok, dynamic(writable(a))} or {:error, dynamic()} when a: term()
  def start_link(fun, options)

  $ atom(), atom(), list() -> {:ok, dynamic(pid())} or {:error, dynamic()}
  def start(module, name, arguments)

  $ atom(), atom(), list(), term() -> {:ok, dynamic(pid())} or {:error, dynamic()}
  def start(module, name, arguments, options)

  $ atom(), atom(), list() -> {:ok, dynamic(pid())} or {:error, dynamic()}
  def start_link(module, name, arguments)

  $ atom(), atom(), list(), term() -> {:ok, dynamic(pid())} or {:error, dynamic()}
  def start_link(module, name, arguments, options)

  $ readable(a), (a -> b) -> b when a: term(), b: term()
  $ atom() or tuple(), (dynamic() -> b) -> b when b: term()
  def get(agent, fun)

  $ readable(a), (a -> b), term() -> b when a: term(), b: term()
  $ atom() or tuple(), (dynamic() -> b), term() -> b when b: term()
  def get(agent, fun, timeout)

  $ readable(a) and writable(b), (a -> b) -> :ok when a: term(), b: term()
  $ writable(b), (term() -> b) -> :ok when b: term()
  $ atom() or tuple(), (dynamic() -> term()) -> :ok
  def update(agent, fun)

  $ readable(a) and writable(b), (a -> b), term() -> :ok when a: term(), b: term()
  $ writable(b), (term() -> b), term() -> :ok when b: term()
  $ atom() or tuple(), (dynamic() -> term()), term() -> :ok
  def update(agent, fun, timeout)

  $ readable(a) and writable(b), (a -> b) -> :ok when a: term(), b: term()
  $ writable(b), (term() -> b) -> :ok when b: term()
  $ atom() or tuple(), (dynamic() -> term()) -> :ok
  def cast(agent, fun)

  $ readable(a) and writable(b), (a -> {c, b}) -> c when a: term(), b: term(), c: term()
  $ writable(b), (term() -> {c, b}) -> c when b: term(), c: term()
  $ atom() or tuple(), (dynamic() -> {c, term()}) -> c when c: term()
  def get_and_update(agent, fun)

  $ readable(a) and writable(b), (a -> {c, b}), term() -> c when a: term(), b: term(), c: term()
  $ writable(b), (term() -> {c, b}), term() -> c when b: term(), c: term()
  $ atom() or tuple(), (dynamic() -> {c, term()}), term() -> c when c: term()
  def get_and_update(agent, fun, timeout)

  $ pid() or atom() or tuple(), atom(), atom(), list() -> dynamic()
  def get(agent, module, name, arguments)

  $ pid() or atom() or tuple(), atom(), atom(), list(), term() -> dynamic()
  def get(agent, module, name, arguments, timeout)

  $ pid() or atom() or tuple(), atom(), atom(), list() -> dynamic()
  def get_and_update(agent, module, name, arguments)

  $ pid() or atom() or tuple(), atom(), atom(), list(), term() -> dynamic()
  def get_and_update(agent, module, name, arguments, timeout)

  $ pid() or atom() or tuple(), atom(), atom(), list() -> :ok
  def update(agent, module, name, arguments)

  $ pid() or atom() or tuple(), atom(), atom(), list(), term() -> :ok
  def update(agent, module, name, arguments, timeout)

  $ pid() or atom() or tuple(), atom(), atom(), list() -> :ok
  def cast(agent, module, name, arguments)

  $ pid() or atom() or tuple() -> :ok
  def stop(agent)

  $ pid() or atom() or tuple(), term() -> :ok
  def stop(agent, reason)

  $ pid() or atom() or tuple(), term(), term() -> :ok
  def stop(agent, reason, timeout)

  $ term() -> dynamic(map())
  def child_spec(argument)

  defmacro __using__(options)
end
