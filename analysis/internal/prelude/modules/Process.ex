defmodule Process do
  $ pid() -> boolean()
  def alive?(pid)

  $ term() -> dynamic()
  def get(key)

  $ term(), term() -> dynamic()
  def get(key, default)

  $ -> list(dynamic())
  def get()

  $ -> list(dynamic())
  def get_keys()

  $ term() -> list(dynamic())
  def get_keys(value)

  $ term(), term() -> dynamic()
  def put(key, value)

  $ term() -> dynamic()
  def delete(key)

  $ pid() or port() or reference(), term() -> true
  def exit(pid, reason)

  $ term(), term() -> dynamic()
  def flag(flag, value)

  $ pid() or port() -> true
  def link(pid)

  $ pid() or port() -> true
  def unlink(pid)

  $ term() -> reference()
  def monitor(item)

  $ term(), term() -> reference()
  def monitor(item, options)

  $ reference() -> boolean()
  def demonitor(reference)

  $ reference(), term() -> boolean()
  def demonitor(reference, options)

  $ pid() or port(), atom() -> true
  def register(pid, name)

  $ atom() -> true
  def unregister(name)

  $ -> list(atom())
  def registered()

  $ atom() -> dynamic(pid() or port()) or nil
  def whereis(name)

  $ -> list(pid())
  def list()

  $ pid() -> dynamic()
  def info(pid)

  $ pid(), term() -> dynamic()
  def info(pid, item)

  $ -> pid()
  def group_leader()

  $ pid(), pid() -> boolean()
  def group_leader(pid, leader)

  $ term(), term(), term() -> :ok or :noconnect or :nosuspend
  def send(destination, message, options)

  $ pid() or atom(), term(), integer() -> reference()
  def send_after(destination, message, time)

  $ pid() or atom(), term(), integer(), term() -> reference()
  def send_after(destination, message, time, options)

  $ reference() -> dynamic(non_neg_integer() or false or :ok)
  def cancel_timer(timer)

  $ reference(), term() -> dynamic(non_neg_integer() or false or :ok)
  def cancel_timer(timer, options)

  $ reference() -> non_neg_integer() or false
  def read_timer(timer)

  $ integer() or :infinity -> :ok
  def sleep(timeout)

  $ (-> term()), term() -> dynamic(pid() or {pid(), reference()})
  def spawn(fun, options)
end
