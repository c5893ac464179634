defprotocol Collectable do
  $ type t() = dynamic()

  def into(collectable)
end
