defmodule CutOff.Fields do # expect: syntax
  defstruct first: nil,
            second: nil