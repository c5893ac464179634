defmodule Mix do
  $ -> dynamic(atom())
  def env()

  $ -> dynamic(atom())
  def target()

  $ -> dynamic(atom())
  def shell()

  $ binary() -> none()
  def raise(message)

  $ binary(), term() -> none()
  def raise(message, options)
end
