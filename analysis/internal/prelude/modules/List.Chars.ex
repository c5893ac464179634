defprotocol List.Chars do
  $ type t() = dynamic()

  def to_charlist(term)
end
