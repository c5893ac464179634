defmodule Macro do
  $ type t() = dynamic()

  $ atom() or binary() -> binary()
  def underscore(name)

  $ binary() -> binary()
  def camelize(string)

  $ term() -> binary()
  def to_string(code)

  def escape(term)
  def escape(term, options)
  def expand(code, env)
  def expand_once(code, env)

  $ term(), (dynamic() -> term()) -> dynamic()
  def prewalk(code, fun)

  $ term(), (dynamic() -> term()) -> dynamic()
  def postwalk(code, fun)

  $ term(), a, (dynamic(), a -> {term(), a}) -> {dynamic(), a} when a: term()
  def prewalk(code, acc, fun)

  $ term(), a, (dynamic(), a -> {term(), a}) -> {dynamic(), a} when a: term()
  def postwalk(code, acc, fun)
end
