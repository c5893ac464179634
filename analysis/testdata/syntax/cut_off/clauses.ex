defmodule CutOff.Clauses do # expect: syntax
  def show([]), do: :ok

  def sh