package index

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
)

const (
	preludeSource = `
defmodule Kernel do
  $ term(), term() -> term()
  def max(a, b)
end
defmodule Map do
  $ map() -> list()
  def keys(map)
end
defmodule Vendor do
  def head(a)
end
`
	dependencySource = `
defmodule Vendor do
  def head(a), do: a
end
defmodule Vendor.Thing do
  defstruct [:a]
end
`
	librarySource = `
defmodule Lib do
  def f(a), do: a
  def max(a, b), do: {a, b}
  defp hidden, do: 1
  defmacro m(a), do: a
end
defmodule Lib.Repo do
  def all, do: []
end
defmodule Inner do
  defmacro __using__(_) do
    quote do
      import Lib
      alias Lib.Repo
      require Far
      def wrapped(a), do: helper(a)
    end
  end
end
defmodule Outer do
  defmacro __using__(_), do: quote(do: use(Inner))
end
defmodule Rival do
  def f(a), do: a
  def m(a), do: a
  defmacro __using__(_) do
    quote do
      import Rival
      alias Rival.Repo
    end
  end
end
defmodule Opaque do
  use Unknown
end
defmodule Server do
  use GenServer
end
defmodule Oops do
  defexception [:reason]
end
defprotocol Size do
  @spec size(t) :: integer()
  def size(a)
end
defmodule Map do
  def keys(map), do: map
  def rest(map), do: map
end
defmodule Twice do
end
`
)

func lookupIn(path, source string) (func(string) *ir.Module, func(string) []string) {
	modules := map[string]*ir.Module{}
	var names []string
	for _, m := range lower.Source(path, source).Modules {
		modules[m.Name], names = m, append(names, m.Name)
	}
	return func(name string) *ir.Module { return modules[name] }, func(string) []string { return names }
}

// projectOf returns a project of the sources above, and of one more as a.ex.
func projectOf(source string) *Project {
	var outside Outside
	outside.Prelude, outside.PreludeDefining = lookupIn("prelude.ex", preludeSource)
	outside.Dependency, _ = lookupIn("dep.ex", dependencySource)
	return New([]*ir.File{
		lower.Source("lib.ex", librarySource), lower.Source("twice.ex", "defmodule Twice do\nend"), lower.Source("a.ex", source),
	}, outside)
}
