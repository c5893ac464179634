defmodule Subtyping.PolymorphicRecords do
  $ type figure(n) = %{shape: "circle", perim: n, diam: float()} or %{shape: "polygon", perim: n, edges: integer()} when n: term()
  $ type put_domain() = (%{f} -> %{domain: list(atom()), f} when f: fields())
  $ type tree(p) = integer() or %{left: tree(p), right: tree(p), annot: p} when p: field()
end
