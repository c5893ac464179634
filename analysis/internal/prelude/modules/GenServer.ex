defmodule GenServer do
  $ type name() = atom() or {:global, term()} or {:via, atom(), term()}
  $ type server() = pid() or name() or {atom(), atom()}
  $ type from() = {pid(), dynamic()}
  $ type on_start() = {:ok, pid()} or :ignore or {:error, dynamic()}

  $ atom(), term() -> on_start()
  def start(module, argument)

  $ atom(), term(), term() -> on_start()
  def start(module, argument, options)

  $ atom(), term() -> on_start()
  def start_link(module, argument)

  $ atom(), term(), term() -> on_start()
  def start_link(module, argument, options)

  $ pid() or atom() or tuple(), term() -> dynamic()
  def call(server, request)

  $ pid() or atom() or tuple(), term(), term() -> dynamic()
  def call(server, request, timeout)

  $ pid() or atom() or tuple(), term() -> :ok
  def cast(server, request)

  $ tuple(), term() -> :ok
  def reply(from, reply)

  $ pid() or atom() or tuple() -> :ok
  def stop(server)

  $ pid() or atom() or tuple(), term() -> :ok
  def stop(server, reason)

  $ pid() or atom() or tuple(), term(), term() -> :ok
  def stop(server, reason, timeout)

  $ pid() or atom() or tuple() -> dynamic(pid() or {atom(), atom()} or nil)
  def whereis(server)

  $ atom(), term() -> :abcast
  def abcast(name, request)

  $ list(), atom(), term() -> :abcast
  def abcast(nodes, name, request)

  $ atom(), term() -> {list(dynamic()), list(dynamic())}
  def multi_call(name, request)

  $ list(), atom(), term() -> {list(dynamic()), list(dynamic())}
  def multi_call(nodes, name, request)

  $ list(), atom(), term(), term() -> {list(dynamic()), list(dynamic())}
  def multi_call(nodes, name, request, timeout)

  defmacro __using__(options)
end
