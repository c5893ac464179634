defmodule Function do
  $ a -> a when a: term()
  def identity(value)

  $ atom(), atom(), integer() -> dynamic(function())
  def capture(module, name, arity)

  $ function() -> keyword(dynamic())
  def info(fun)

  $ function(), atom() -> {atom(), dynamic()}
  def info(fun, item)
end
