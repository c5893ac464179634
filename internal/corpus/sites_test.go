package corpus

import (
	"slices"
	"testing"

	"github.com/rowls/rowls/grammar"
)

func TestSitesAreKeysInFunctionBodies(t *testing.T) {
	tree := grammar.Parse(`defmodule A do
  @top %{}.outside
  def f(m) when m.guard, do: m.a.b
  defp g(m, mod) do
    quote(do: m.quoted)
    {Map.new, __MODULE__.f, :ets.all, mod.call(), &mod.captured/1, m |> mod.piped}
    %{m | c: 1, d?: "#{m.e}"}
  end
end
`)
	var keys []string
	for _, site := range Sites(tree) {
		keys = append(keys, tree.Text[site.Key.Start:site.Key.End])
	}
	slices.Sort(keys)
	if want := []string{"a", "b", "c", "d?", "e"}; !slices.Equal(keys, want) {
		t.Errorf("got %v, want %v", keys, want)
	}
}
