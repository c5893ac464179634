defmodule Supervisor do
  $ type on_start() = {:ok, pid()} or :ignore or {:error, dynamic()}

  $ list() or atom(), term() -> on_start()
  def start_link(children, options)

  $ atom(), term(), term() -> on_start()
  def start_link(module, argument, options)

  $ list(), term() -> {:ok, dynamic()}
  def init(children, options)

  $ term(), enumerable(term()) -> dynamic(map())
  def child_spec(child, overrides)

  def start_child(supervisor, child)
  def terminate_child(supervisor, child)
  def delete_child(supervisor, child)
  def restart_child(supervisor, child)

  $ term() -> list(dynamic())
  def which_children(supervisor)

  $ term() -> dynamic(map())
  def count_children(supervisor)

  $ term() -> :ok
  def stop(supervisor)

  $ term(), term() -> :ok
  def stop(supervisor, reason)

  $ term(), term(), term() -> :ok
  def stop(supervisor, reason, timeout)

  defmacro __using__(options)
end
