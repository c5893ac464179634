defmodule Path do
  $ type t() = binary() or maybe_improper_list()

  $ binary() or maybe_improper_list() -> binary()
  def absname(path)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() or function() -> binary()
  def absname(path, base)

  $ binary() or maybe_improper_list() -> binary()
  def expand(path)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> binary()
  def expand(path, base)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> binary()
  def relative_to(path, base)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list(), term() -> binary()
  def relative_to(path, base, options)

  $ binary() or maybe_improper_list() -> binary()
  def basename(path)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> binary()
  def basename(path, extension)

  $ binary() or maybe_improper_list() -> binary()
  def rootname(path)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> binary()
  def rootname(path, extension)

  $ binary() or maybe_improper_list() -> binary()
  def dirname(path)

  $ binary() or maybe_improper_list() -> binary()
  def extname(path)

  $ binary() or maybe_improper_list() -> binary()
  def relative(path)

  $ binary() or maybe_improper_list() -> binary()
  def relative_to_cwd(path)

  $ list() -> binary()
  def join(paths)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> binary()
  def join(left, right)

  $ binary() or maybe_improper_list() -> list(binary())
  def split(path)

  $ binary() or maybe_improper_list() -> :absolute or :relative or :volumerelative
  def type(path)

  $ binary() or maybe_improper_list() -> list(binary())
  def wildcard(glob)

  $ binary() or maybe_improper_list(), term() -> list(binary())
  def wildcard(glob, options)

  $ binary() or maybe_improper_list() -> {:ok, binary()} or :error
  def safe_relative(path)

  $ binary() or maybe_improper_list(), binary() or maybe_improper_list() -> {:ok, binary()} or :error
  def safe_relative(path, base)
end
