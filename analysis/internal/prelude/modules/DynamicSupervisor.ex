defmodule DynamicSupervisor do
  defstruct args: nil,
            extra_arguments: nil,
            mod: nil,
            name: nil,
            strategy: nil,
            max_children: nil,
            max_restarts: nil,
            max_seconds: nil,
            children: varies(),
            restarts: varies()

  $ term() -> Supervisor.on_start()
  def start_link(options)

  $ atom(), term() -> Supervisor.on_start()
  def start_link(module, argument)

  $ atom(), term(), term() -> Supervisor.on_start()
  def start_link(module, argument, options)

  $ term() -> {:ok, dynamic()}
  def init(options)

  def start_child(supervisor, child)
  def terminate_child(supervisor, child)

  $ term() -> list(dynamic())
  def which_children(supervisor)

  $ term() -> dynamic(map())
  def count_children(supervisor)

  defmacro __using__(options)
end
