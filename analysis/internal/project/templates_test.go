package project

import (
	"testing"

	"github.com/rowls/rowls/analysis/internal/lower"
)

func TestTemplatesAreToldFromBrokenSource(t *testing.T) {
	for _, c := range []struct {
		path, text string
		want       bool
	}{
		{"/p/gen/a.ex", "defmodule <%= @name %> do\nend\n", true},
		{"/p/priv/templates/a.exs", "config :<%= @app %>, a: 1\n", true},
		{"/p/lib/a.ex", "defmodule A do\n  def r(assigns), do: ~H\"<%= @a %>\"\n  def f(, do: 1\nend\n", false},
		{"/p/lib/templates/a.ex", "defmodule A do\n  def r, do: \"<%= @a %>\"\nend\n", false},
	} {
		if got := IsTemplate(lower.Source(c.path, c.text)); got != c.want {
			t.Errorf("%q: got %v", c.text, got)
		}
	}
}
