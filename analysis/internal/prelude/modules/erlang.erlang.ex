defmodule :erlang do
  $ term() -> binary()
  def term_to_binary(term)

  $ term(), term() -> binary()
  def term_to_binary(term, options)

  $ binary() -> dynamic()
  def binary_to_term(binary)

  $ binary(), term() -> dynamic()
  def binary_to_term(binary, options)

  $ binary() or maybe_improper_list() -> binary()
  def iolist_to_binary(data)

  $ binary() or maybe_improper_list() -> non_neg_integer()
  def iolist_size(data)

  $ term() -> non_neg_integer()
  def phash2(term)

  $ term(), integer() -> non_neg_integer()
  def phash2(term, range)

  $ -> integer()
  def monotonic_time()

  $ term() -> integer()
  def monotonic_time(unit)

  $ -> integer()
  def system_time()

  $ term() -> integer()
  def system_time(unit)

  $ -> integer()
  def unique_integer()

  $ list() -> integer()
  def unique_integer(modifiers)

  $ term() -> none()
  def error(reason)

  $ term(), term() -> none()
  def error(reason, arguments)

  $ term(), term(), term() -> none()
  def error(reason, arguments, options)
end
