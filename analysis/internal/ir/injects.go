package ir

import (
	"maps"
	"slices"
)

// Injects is what the `quote`s of a module put in the modules that call its macros.
type Injects struct {
	Aliases  map[string]string // "Repo" to "Elixir.Shop.Repo"
	Imports  []Import
	Requires []string
	Uses     []string
	Defs     map[string]bool // the names of its `def`s and `defmacro`s, private ones too
	Impls    []string        // protocols that it implements or derives
	// Selectors holds the atom in each `use Module, :atom`, by module.
	Selectors map[string][]string
	// UsingQuotes counts the quotes that Uses comes from. One `use` of the module may get only one of them.
	UsingQuotes int
}

// Add puts what other injects into in.
func (in *Injects) Add(other *Injects) {
	in.Aliases = merged(in.Aliases, other.Aliases)
	in.Defs = merged(in.Defs, other.Defs)
	in.Imports = append(in.Imports, other.Imports...)
	in.Requires = append(in.Requires, other.Requires...)
	in.Impls = append(in.Impls, other.Impls...)
	in.UsingQuotes += other.UsingQuotes
	for _, module := range other.Uses {
		if !slices.Contains(in.Uses, module) {
			in.Uses = append(in.Uses, module)
		}
	}
	for module, atoms := range other.Selectors {
		in.Selectors = merged(in.Selectors, map[string][]string{module: slices.Concat(in.Selectors[module], atoms)})
	}
}

func merged[V any](into, from map[string]V) map[string]V {
	if into == nil {
		return maps.Clone(from)
	}
	maps.Copy(into, from)
	return into
}
