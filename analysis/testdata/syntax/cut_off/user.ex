defmodule CutOff.User do
  def run, do: {CutOff.Empty.run(), %CutOff.Fields{third: 1}, CutOff.Clauses.show([1])}
  def bad, do: %{a: 1}.b # expect: missing-key
end
