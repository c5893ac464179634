defmodule Ecto do
  $ term(), term() -> Ecto.Query.t()
  def assoc(struct, name)

  $ term(), term(), term() -> Ecto.Query.t()
  def assoc(struct, name, options)

  $ term(), term() -> dynamic(map())
  def build_assoc(struct, name)

  $ term(), term(), term() -> dynamic(map())
  def build_assoc(struct, name, attributes)
end
