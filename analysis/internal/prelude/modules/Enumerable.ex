defprotocol Enumerable do
  $ type t() = dynamic()
  $ type t(a) = enumerable(a)

  def reduce(enumerable, acc, fun)
  def count(enumerable)
  def slice(enumerable)
  def member?(enumerable, element)
end
