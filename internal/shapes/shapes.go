// Package shapes generates correct modules in the shapes that have made checkers slow.
package shapes

import (
	"fmt"
	"strings"
)

// Shape is one family of modules.
type Shape struct {
	Name  string
	lines func(n int) []string
}

// All lists the shapes.
var All = []Shape{
	{"clauses_on_different_keys", clausesOnDifferentKeys},
	{"conditional_puts", conditionalPuts},
	{"wide_struct", wideStruct},
	{"optional_steps", optionalSteps},
}

// Source returns the module of size n.
func (s Shape) Source(n int) string {
	return "defmodule Shape do\n  " + strings.Join(s.lines(n), "\n  ") + "\nend\n"
}

// repeat appends the templates for each i below n, with i in place of "@".
func repeat(lines []string, n int, templates ...string) []string {
	for i := range n {
		for _, template := range templates {
			lines = append(lines, strings.ReplaceAll(template, "@", fmt.Sprint(i)))
		}
	}
	return lines
}

func clausesOnDifferentKeys(n int) []string {
	var lines []string
	for i := range n {
		lines = append(lines, fmt.Sprintf("def route(%%{kind: :k%d, a%[2]d: x, b%[2]d: true}, %%{c%[2]d: y}), do: {:r%[2]d, x, y}", i%3, i))
	}
	return append(lines, "def route(_, _), do: :unrouted")
}

func conditionalPuts(n int) []string {
	lines := []string{"def profile(raw) do", "  out = %{id: 1}"}
	lines = repeat(lines, n, `  out = if v = raw["f@"], do: Map.put(out, :f@, v), else: out`)
	return append(lines, "  out", "end", "def id(raw), do: profile(raw).id")
}

func wideStruct(n int) []string {
	lines := []string{"defstruct [" + strings.Join(repeat(nil, n, ":f@"), ", ") + "]"}
	lines = repeat(lines, n, "def step(%__MODULE__{f@: nil} = s), do: %{s | f@: @}")
	return append(lines, "def step(s), do: s", "def run, do: %__MODULE__{} |> step() |> step()")
}

func optionalSteps(n int) []string {
	lines := repeat([]string{"def dress(item, opts) do", "  item"}, n, "  |> step@(opts)")
	return repeat(append(lines, "end"), n,
		"defp step@(item, %{o@: v}) when is_binary(v), do: Map.put(item, :text@, v)",
		"defp step@(item, %{o@: true}), do: %{item | notes: [:flag@ | item.notes]}",
		"defp step@(item, _opts), do: item")
}
