package index

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// providers are the `use`s whose modules in the prelude list the functions that they define.
var providers = []string{"Elixir.Ecto.Repo", "Elixir.ExMachina", "Elixir.ExMachina.Ecto"}

// usesImport lists what these `use`s import from the modules that the prelude describes.
var usesImport = map[string][]ir.Import{
	"Elixir.Phoenix.Channel": {
		{Module: "Elixir.Phoenix.Channel"},
		{Module: "Elixir.Phoenix.Socket", HasOnly: true, Only: []ir.NameArity{{Name: "assign", Arity: 2}, {Name: "assign", Arity: 3}}},
	},
	"Elixir.Phoenix.Component":     {{Module: "Elixir.Phoenix.Component"}},
	"Elixir.Phoenix.Controller":    {{Module: "Elixir.Phoenix.Controller"}, {Module: "Elixir.Plug.Conn"}},
	"Elixir.Phoenix.LiveComponent": {{Module: "Elixir.Phoenix.LiveView"}, {Module: "Elixir.Phoenix.Component"}},
	"Elixir.Phoenix.LiveView":      {{Module: "Elixir.Phoenix.LiveView"}, {Module: "Elixir.Phoenix.Component"}},
	"Elixir.Phoenix.Socket":        {{Module: "Elixir.Phoenix.Socket"}},
	"Elixir.Plug.Builder":          {{Module: "Elixir.Plug.Conn"}},
	"Elixir.Plug.Router":           {{Module: "Elixir.Plug.Conn"}},
	"Elixir.Plug.Test":             {{Module: "Elixir.Plug.Conn"}, {Module: "Elixir.Plug.Test"}},
}

// provided returns the prelude's account of a function that a `use` defines in m, or nil. A name
// that m or another of its `use`s defines, at any arity, may replace it.
func (p *Project) provided(m *ir.Module, name ir.NameArity) *ir.Func {
	if len(m.Uses) == 0 {
		return nil
	}
	in := p.injected(m)
	for _, provider := range providers {
		if !slices.Contains(in.sure, provider) {
			continue
		}
		f := p.library.fromPrelude(provider).public(name)
		own := func(f *ir.Func) bool { return f.Name == name.Name }
		injects := func(source *ir.Module) bool {
			return source.Injects.Defs[name.Name] && !slices.Contains(providers, source.Name)
		}
		if f != nil && !slices.ContainsFunc(m.Funcs, own) && !slices.ContainsFunc(in.sources, injects) {
			return f
		}
	}
	return nil
}
