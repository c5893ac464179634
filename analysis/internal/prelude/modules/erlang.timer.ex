defmodule :timer do
  $ integer() -> integer()
  $ float() -> float()
  def seconds(amount)

  $ integer() -> integer()
  $ float() -> float()
  def minutes(amount)

  $ integer() -> integer()
  $ float() -> float()
  def hours(amount)

  $ term() -> :ok
  def sleep(time)

  $ (-> a) -> {integer(), a} when a: term()
  def tc(fun)
end
