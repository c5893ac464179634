# The typings that Le Botlan and Rémy accept and reject, in "MLF".
defmodule Papers.Mlf do
  $ type identity() = (a -> a when a: term())

  $ a -> a when a: term()
  def id(x), do: x

  $ identity() -> identity()
  def auto(x), do: x.(x)

  $ a -> (b -> a or b when b: term()) when a: term()
  def choose(x), do: fn y -> if System.os_time() > 0, do: x, else: y end

  $ (a -> b), a -> b when a: term(), b: term()
  def app(fun, x), do: fun.(x)

  $ a, (a -> b) -> b when a: term(), b: term()
  def revapp(x, fun), do: fun.(x)

  $ integer() -> integer()
  def succ(n), do: n + 1

  $ -> (integer() -> integer())
  def choose_id_succ, do: choose(&id/1).(&succ/1)

  $ -> (identity() -> identity())
  def choose_id_auto, do: choose(&id/1).(&auto/1)

  $ -> identity()
  def choose_id_id, do: choose(&id/1).(&id/1)

  $ -> identity()
  def choose_id_succ_wrong, do: choose(&id/1).(&succ/1) # expect: bad-return

  $ -> identity()
  def auto_id, do: auto(&id/1)

  $ -> identity()
  def app_auto_id, do: app(&auto/1, &id/1)

  $ -> identity()
  def revapp_id_auto, do: revapp(&id/1, &auto/1)

  $ -> identity()
  def app_auto_lambda, do: app(&auto/1, fn x -> x end)

  $ -> term()
  def auto_succ, do: auto(&succ/1) # expect: bad-argument

  # A parameter that is only passed along needs no annotation.
  $ -> identity()
  def passed_along, do: (fn x -> auto(x) end).(&id/1)

  $ -> list(identity())
  def stored, do: [(&id/1), fn x -> x end]

  $ list(identity()) -> {integer(), atom()}
  def taken_out([]), do: {0, :none}
  def taken_out([first | _]), do: {first.(1), first.(:a)}

  $ (s -> r when s: term()) -> r when r: term()
  def run(fun), do: fun.(:token)

  $ -> integer()
  def nothing_escapes, do: run(fn _ -> 1 end)

  # The inner variable cannot leave: all that is known outside is its bound.
  $ -> :token
  def escapes, do: run(fn token -> token end) # expect: bad-return
end
