package navigate

import (
	"fmt"
	"testing"

	"github.com/rowls/rowls/analysis/internal/keyflow"
)

// containers are ways to put a value x away, and to get it back from y.
var containers = [][2]string{
	{"{:ok, x}", "elem(y, 1)"},
	{"{1, 2, x}", "with({_, _, v} <- y, do: v)"},
	{"[x]", "hd(y)"},
	{"[x | []]", "Enum.at(y, 0)"},
	{"List.wrap(x)", "List.first(y)"},
	{"Stream.map([1], fn _ -> x end)", "Enum.reduce(y, nil, fn v, _ -> v end)"},
	{"for(_ <- 1..2, do: x)", "y |> Enum.with_index() |> Enum.find_value(fn {v, _} -> v end)"},
	{"%{held: x}", "y.held"},
	{"[held: x]", "Keyword.fetch!(y, :held)"},
	{"%{self() => x}", "y |> Map.values() |> List.last()"},
	{"Map.new([1], &{&1, x})", "y[1]"},
	{"put_in(%{a: %{}}, [:a, :b], x)", "get_in(y.a[:b])"},
	{"%Box{value: x}", "y.value"},
	{"fn -> x end", "y.()"},
	{"fn use -> use.(x) end", "y.(& &1)"},
	{"Task.async(fn -> x end)", "Task.await(y)"},
	{"MapSet.new([x])", "y |> MapSet.to_list() |> hd()"},
}

// Two maps go through the same helpers, which nest any two containers.
func TestNestedContainersKeepMapsApart(t *testing.T) {
	for _, inner := range containers {
		for _, outer := range containers {
			e := readExample(fmt.Sprintf(`
defmodule Box do
  defstruct [:value]
  defp inner(x), do: %s
  defp from_inner(y), do: %s
  defp outer(x), do: %s
  defp from_outer(y), do: %s
  defp trip(x), do: x |> inner() |> outer() |> from_outer() |> from_inner()
  def run, do: {trip(%%{‹id›: 1}).«id», trip(%%{id: 2}).id}
end`, inner[0], inner[1], outer[0], outer[1]))
			t.Run(inner[0]+" in "+outer[0], func(t *testing.T) {
				for _, from := range e.marks {
					e.checkReferences(t, New(e.project, new(keyflow.Memory)), from)
				}
			})
		}
	}
}
