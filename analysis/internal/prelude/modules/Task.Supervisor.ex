defmodule Task.Supervisor do
  $ -> GenServer.on_start()
  def start_link()

  $ term() -> GenServer.on_start()
  def start_link(options)

  $ term(), (-> a) -> Task.running(a) when a: term()
  def async(supervisor, fun)

  $ term(), (-> a), term() -> Task.running(a) when a: term()
  def async(supervisor, fun, options)

  $ term(), (-> a) -> Task.running(a) when a: term()
  def async_nolink(supervisor, fun)

  $ term(), (-> a), term() -> Task.running(a) when a: term()
  def async_nolink(supervisor, fun, options)

  $ term(), atom(), atom(), list() -> Task.running(dynamic())
  def async(supervisor, module, name, arguments)

  $ term(), atom(), atom(), list(), term() -> Task.running(dynamic())
  def async(supervisor, module, name, arguments, options)

  $ term(), atom(), atom(), list() -> Task.running(dynamic())
  def async_nolink(supervisor, module, name, arguments)

  $ term(), atom(), atom(), list(), term() -> Task.running(dynamic())
  def async_nolink(supervisor, module, name, arguments, options)

  $ term(), enumerable(a), (a -> b) -> stream({:ok, b} or dynamic({:exit, term()})) when a: term(), b: term()
  def async_stream(supervisor, enumerable, fun)

  $ term(), enumerable(a), (a -> b), term() -> stream({:ok, b} or dynamic({:exit, term()})) when a: term(), b: term()
  def async_stream(supervisor, enumerable, fun, options)

  $ term(), enumerable(a), (a -> b) -> stream({:ok, b} or dynamic({:exit, term()})) when a: term(), b: term()
  def async_stream_nolink(supervisor, enumerable, fun)

  $ term(), enumerable(a), (a -> b), term() -> stream({:ok, b} or dynamic({:exit, term()})) when a: term(), b: term()
  def async_stream_nolink(supervisor, enumerable, fun, options)

  $ term(), (-> term()) -> dynamic()
  def start_child(supervisor, fun)

  $ term(), (-> term()), term() -> dynamic()
  def start_child(supervisor, fun, options)

  $ term() -> list(pid())
  def children(supervisor)
end
