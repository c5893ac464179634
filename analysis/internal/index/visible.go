package index

import (
	"maps"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// Imported returns the modules that may give an unqualified name in a scope of from, Kernel last.
func (p *Project) Imported(from *ir.Module, scope *ir.Scope) []string {
	var names []string
	for _, imp := range slices.Concat(scope.Imports, p.injected(from).imports) {
		if name := p.Expand(from, imp.Module); name != kernel && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return append(names, kernel)
}

// Aliases returns the aliases in a scope of from, with those that its `use`s inject.
func (p *Project) Aliases(from *ir.Module, scope *ir.Scope) map[string]string {
	aliases := map[string]string{}
	maps.Copy(aliases, p.injected(from).aliases)
	maps.Copy(aliases, scope.Aliases)
	return aliases
}
