defprotocol String.Chars do
  $ type t() = dynamic()

  $ term() -> binary()
  def to_string(term)
end
