defmodule IO.ANSI do
  $ -> boolean()
  def enabled?()

  $ term() -> dynamic(binary() or maybe_improper_list())
  def format(data)

  $ term(), boolean() -> dynamic(binary() or maybe_improper_list())
  def format(data, emit)

  $ term() -> dynamic(binary() or maybe_improper_list())
  def format_fragment(data)

  $ term(), boolean() -> dynamic(binary() or maybe_improper_list())
  def format_fragment(data, emit)

  $ -> binary()
  def reset()

  $ -> binary()
  def bright()

  $ -> binary()
  def faint()

  $ -> binary()
  def italic()

  $ -> binary()
  def underline()

  $ -> binary()
  def black()

  $ -> binary()
  def red()

  $ -> binary()
  def green()

  $ -> binary()
  def yellow()

  $ -> binary()
  def blue()

  $ -> binary()
  def magenta()

  $ -> binary()
  def cyan()

  $ -> binary()
  def white()
end
