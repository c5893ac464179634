defmodule Code do
  $ atom() -> boolean()
  def ensure_loaded?(module)

  $ atom() -> {:module, dynamic(atom())} or {:error, dynamic(atom())}
  def ensure_loaded(module)

  $ atom() -> {:module, dynamic(atom())} or {:error, dynamic(atom())}
  def ensure_compiled(module)

  $ atom() -> dynamic(atom())
  def ensure_loaded!(module)

  $ atom() -> dynamic(atom())
  def ensure_compiled!(module)

  $ term() -> {dynamic(), list(dynamic())}
  def eval_string(code)

  $ term(), term() -> {dynamic(), list(dynamic())}
  def eval_string(code, binding)

  $ term(), term(), term() -> {dynamic(), list(dynamic())}
  def eval_string(code, binding, options)

  $ term() -> {dynamic(), list(dynamic())}
  def eval_quoted(code)

  $ term(), term() -> {dynamic(), list(dynamic())}
  def eval_quoted(code, binding)

  $ term(), term(), term() -> {dynamic(), list(dynamic())}
  def eval_quoted(code, binding, options)

  $ term() -> {:ok, dynamic()} or {:error, dynamic()}
  def string_to_quoted(source)

  $ term(), term() -> {:ok, dynamic()} or {:error, dynamic()}
  def string_to_quoted(source, options)
end
