defmodule Record do
  $ tuple() -> boolean()
  $ not tuple() -> false
  def is_record(term)

  $ tuple(), term() -> boolean()
  $ not tuple(), term() -> false
  def is_record(term, tag)

  $ atom(), term() -> keyword(dynamic())
  def extract(name, options)

  $ term() -> keyword(dynamic())
  def extract_all(options)

  defmacro defrecord(name, fields)
  defmacro defrecord(name, tag, fields)
  defmacro defrecordp(name, fields)
  defmacro defrecordp(name, tag, fields)
end
