defmodule RawSigils do
  def escapes, do: [~S(\\), ~S(\"), ~S"a\\", ~W[a b\\], ~S(\)\\)]
  def after_them, do: %{a: 1}.b # expect: missing-key
end

defmodule RuledOut do
  def parse(id) when is_binary(id), do: id
  def parse(id), do: String.to_integer(id) # expect: bad-argument "not binary()"
end
