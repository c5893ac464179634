defmodule IO do
  $ type chardata() = binary() or maybe_improper_list()

  $ term() -> :ok
  def puts(item)

  $ term(), term() -> :ok
  def puts(device, item)

  $ term() -> :ok
  def write(item)

  $ term(), term() -> :ok
  def write(device, item)

  $ binary() or maybe_improper_list() -> dynamic(:ok or {:error, term()})
  def binwrite(data)

  $ term(), binary() or maybe_improper_list() -> dynamic(:ok or {:error, term()})
  def binwrite(device, data)

  $ term() -> :ok
  def warn(message)

  $ term(), term() -> :ok
  def warn(message, stacktrace)

  $ a -> a when a: term()
  def inspect(item)

  $ a, term() -> a when a: term()
  def inspect(item, options)

  $ term(), a, term() -> a when a: term()
  def inspect(device, item, options)

  $ term() -> dynamic()
  def gets(prompt)

  $ term(), term() -> dynamic()
  def gets(device, prompt)

  $ term() -> dynamic()
  def read(amount)

  $ term(), term() -> dynamic()
  def read(device, amount)

  $ term() -> dynamic()
  def binread(amount)

  $ term(), term() -> dynamic()
  def binread(device, amount)

  $ term() -> IO.Stream.t()
  def stream(line_or_bytes)

  $ term(), term() -> IO.Stream.t()
  def stream(device, line_or_bytes)

  $ term() -> IO.Stream.t()
  def binstream(line_or_bytes)

  $ term(), term() -> IO.Stream.t()
  def binstream(device, line_or_bytes)

  $ binary() or maybe_improper_list() -> binary()
  def iodata_to_binary(data)

  $ binary() or maybe_improper_list() -> binary()
  def chardata_to_string(data)

  $ binary() or maybe_improper_list() -> non_neg_integer()
  def iodata_length(data)
end
