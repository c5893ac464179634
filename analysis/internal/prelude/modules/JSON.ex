defmodule JSON do
  $ term() -> binary()
  def encode!(term)

  $ term(), function() -> binary()
  def encode!(term, encoder)

  $ term() -> dynamic(binary() or maybe_improper_list())
  def encode_to_iodata!(term)

  $ term(), function() -> dynamic(binary() or maybe_improper_list())
  def encode_to_iodata!(term, encoder)

  $ binary() -> {:ok, dynamic()} or {:error, dynamic()}
  def decode(string)

  $ binary() -> dynamic()
  def decode!(string)
end
