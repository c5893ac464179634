defmodule Exception do
  $ type t() = %{..., __struct__: atom(), __exception__: dynamic()}

  $ map() -> binary()
  def message(exception)

  $ term(), term() -> binary()
  def format(kind, payload)

  $ term(), term(), term() -> binary()
  def format(kind, payload, stacktrace)

  $ term(), term() -> binary()
  def format_banner(kind, payload)

  $ term(), term(), term() -> binary()
  def format_banner(kind, payload, stacktrace)

  $ -> binary()
  def format_stacktrace()

  $ term() -> binary()
  def format_stacktrace(stacktrace)

  $ term() -> binary()
  def format_exit(reason)

  $ term(), term(), term() -> binary()
  def format_mfa(module, name, arity)

  def normalize(kind, payload)
  def normalize(kind, payload, stacktrace)
end
