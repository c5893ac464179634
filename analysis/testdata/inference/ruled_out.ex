defmodule RuledOut do
  def parse(id) when is_binary(id), do: id
  def parse(id), do: String.to_integer(id) # expect: bad-argument "not binary()"
end
