defmodule MapSet do
  defstruct map: varies(), version: varies()

  $ type t() = %MapSet{...}
  $ type t(a) = %MapSet{...}

  $ -> t()
  def new()

  $ enumerable(term()) -> t()
  def new(enumerable)

  $ enumerable(a), (a -> term()) -> t() when a: term()
  def new(enumerable, fun)

  $ %MapSet{...}, term() -> t()
  def put(set, value)

  $ %MapSet{...}, term() -> t()
  def delete(set, value)

  $ %MapSet{...}, %MapSet{...} -> t()
  def union(set, set2)

  $ %MapSet{...}, %MapSet{...} -> t()
  def difference(set, set2)

  $ %MapSet{...}, %MapSet{...} -> t()
  def intersection(set, set2)

  $ %MapSet{...}, %MapSet{...} -> t()
  def symmetric_difference(set, set2)

  $ %MapSet{...}, %MapSet{...} -> boolean()
  def disjoint?(set, set2)

  $ %MapSet{...}, %MapSet{...} -> boolean()
  def equal?(set, set2)

  $ %MapSet{...}, %MapSet{...} -> boolean()
  def subset?(set, set2)

  $ %MapSet{...}, term() -> boolean()
  def member?(set, value)

  $ %MapSet{...} -> non_neg_integer()
  def size(set)

  $ %MapSet{...} -> list(dynamic())
  def to_list(set)

  $ %MapSet{...}, (dynamic() -> term()) -> t()
  def filter(set, fun)

  $ %MapSet{...}, (dynamic() -> term()) -> t()
  def reject(set, fun)

  $ %MapSet{...}, (dynamic() -> term()) -> {t(), t()}
  def split_with(set, fun)
end
