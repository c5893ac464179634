defprotocol Inspect do
  @fallback_to_any true

  $ type t() = dynamic()

  def inspect(term, options)
end
