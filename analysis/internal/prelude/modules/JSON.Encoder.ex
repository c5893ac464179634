defprotocol JSON.Encoder do
  $ type t() = dynamic()

  def encode(term, encoder)
end
