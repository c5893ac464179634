defmodule Subtyping.Mlf do
  $ type id() = (a -> a when a: term())
  $ type auto() = (id() -> id())
  # The type of `choose id`, whose flexible bound is a union with a variable.
  $ type choose_id() = (id() or b -> id() or b when b: term())
end
