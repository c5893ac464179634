defmodule Ecto.Query do
  defstruct aliases: varies(),
            assocs: varies(),
            combinations: varies(),
            distinct: varies(),
            from: varies(),
            group_bys: varies(),
            havings: varies(),
            joins: varies(),
            limit: varies(),
            lock: varies(),
            offset: varies(),
            order_bys: varies(),
            prefix: varies(),
            preloads: varies(),
            select: varies(),
            sources: varies(),
            updates: varies(),
            wheres: varies(),
            windows: varies(),
            with_ctes: varies()

  $ type t() = %Ecto.Query{...}

  $ term() -> t()
  def first(queryable)

  $ term(), term() -> t()
  def first(queryable, order)

  $ term() -> t()
  def last(queryable)

  $ term(), term() -> t()
  def last(queryable, order)
end
