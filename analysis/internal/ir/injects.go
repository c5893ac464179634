package ir

import (
	"maps"
	"slices"
)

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
