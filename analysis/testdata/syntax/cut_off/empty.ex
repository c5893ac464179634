defmodule CutOff.Empty do # expect: syntax
  # The rest is not written y