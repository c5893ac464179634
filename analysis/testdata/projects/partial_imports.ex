defmodule Offset do
  import Kernel, except: [min: 2]

  defstruct [:at]

  defguard is_first(offset) when offset.at == 0
  def min(%Offset{} = a, %Offset{}), do: a
  def label(%Offset{}), do: %{offset: 1}
  def zero, do: %{at: 0}
end

defmodule Labels do
  def label(text) when is_binary(text), do: %{text: text}
end

defmodule Offset.OnlyMacros do
  import Labels
  import Offset, only: :macros

  def least(n), do: min(n - 1, 3)
  def text, do: label("a").text
  def typo, do: label("a").txet # expect: missing-key
end

defmodule Offset.Computed do
  import Offset, except: unquote(Offset.Names.clashing())

  def least(n), do: min(n - 1, 3)
end

defmodule Offset.OnlyFunctions do
  import Kernel, except: [min: 2]
  import Offset, only: :functions

  def typo, do: zero().ta # expect: missing-key
  def least, do: min(1, 3) # expect: bad-argument
end

defmodule Offset.BothComputed do
  import Kernel, except: unquote(Offset.Names.clashing())
  import Offset, only: unquote(Offset.Names.clashing())

  def least, do: min(1, 3) # expect: bad-argument
end
