package server

import (
	"fmt"
	"testing"
)

func TestFolding(t *testing.T) {
	const text = `defmodule A do
  alias B
  import C
  # one
  # two
  @doc """
  Text.
  """
  def f(x) do
    case x do
      1 ->
        %{
          a: 1
        }
    end
  rescue
    _ -> nil
  end
end
`
	e := start(t, nil)
	var folds []struct {
		StartLine, EndLine int
		Kind               string
	}
	e.call("textDocument/foldingRange", e.open("a.ex", text), &folds)
	if got := fmt.Sprint(folds); got != "[{0 17 } {1 2 imports} {3 4 comment} {5 6 comment} {8 14 } {9 13 } {10 13 } {11 12 } {15 16 }]" {
		t.Errorf("got %s", got)
	}
}
