defmodule Base do
  $ binary() -> binary()
  def encode16(string)

  $ binary(), term() -> binary()
  def encode16(string, options)

  $ binary() -> binary()
  def encode32(string)

  $ binary(), term() -> binary()
  def encode32(string, options)

  $ binary() -> binary()
  def encode64(string)

  $ binary(), term() -> binary()
  def encode64(string, options)

  $ binary() -> binary()
  def hex_encode32(string)

  $ binary(), term() -> binary()
  def hex_encode32(string, options)

  $ binary() -> binary()
  def url_encode64(string)

  $ binary(), term() -> binary()
  def url_encode64(string, options)

  $ binary() -> binary()
  def decode16!(string)

  $ binary(), term() -> binary()
  def decode16!(string, options)

  $ binary() -> binary()
  def decode32!(string)

  $ binary(), term() -> binary()
  def decode32!(string, options)

  $ binary() -> binary()
  def decode64!(string)

  $ binary(), term() -> binary()
  def decode64!(string, options)

  $ binary() -> binary()
  def hex_decode32!(string)

  $ binary(), term() -> binary()
  def hex_decode32!(string, options)

  $ binary() -> binary()
  def url_decode64!(string)

  $ binary(), term() -> binary()
  def url_decode64!(string, options)

  $ binary() -> {:ok, binary()} or :error
  def decode16(string)

  $ binary(), term() -> {:ok, binary()} or :error
  def decode16(string, options)

  $ binary() -> {:ok, binary()} or :error
  def decode32(string)

  $ binary(), term() -> {:ok, binary()} or :error
  def decode32(string, options)

  $ binary() -> {:ok, binary()} or :error
  def decode64(string)

  $ binary(), term() -> {:ok, binary()} or :error
  def decode64(string, options)

  $ binary() -> {:ok, binary()} or :error
  def hex_decode32(string)

  $ binary(), term() -> {:ok, binary()} or :error
  def hex_decode32(string, options)

  $ binary() -> {:ok, binary()} or :error
  def url_decode64(string)

  $ binary(), term() -> {:ok, binary()} or :error
  def url_decode64(string, options)
end
