defmodule :crypto do
  $ integer() -> binary()
  def strong_rand_bytes(count)

  $ atom(), binary() or maybe_improper_list() -> binary()
  def hash(algorithm, data)

  $ atom(), binary() or maybe_improper_list(), binary() or maybe_improper_list() -> binary()
  def mac(type, key, data)

  $ atom(), atom(), binary() or maybe_improper_list(), binary() or maybe_improper_list() -> binary()
  def mac(type, subtype, key, data)
end
