package index

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// injection is what a module gets from its `use`s, and from theirs.
type injection struct {
	used    []string     // in the order found
	sources []*ir.Module // those of used that we can see
	// The rest is lexical, so a nested module has its parent's too.
	aliases  map[string]string
	imports  []ir.Import
	requires []string
}

var noInjection injection

func (p *Project) injected(m *ir.Module) *injection {
	if m == nil || len(m.Uses) == 0 && (m.File == nil || len(m.File.Modules) == 1) {
		return &noInjection
	}
	if known, ok := p.injections.Load(m); ok {
		return known.(*injection)
	}
	in := &injection{aliases: map[string]string{}}
	if outer := enclosing(m); outer != nil {
		inherited := p.injected(outer)
		in.add(inherited.aliases, inherited.imports, inherited.requires)
	}
	for _, name := range m.Uses {
		p.follow(m, in, in.expand(name))
	}
	p.injections.Store(m, in)
	return in
}

func (p *Project) follow(from *ir.Module, in *injection, name string) {
	if slices.Contains(in.used, name) {
		return
	}
	in.used = append(in.used, name)
	in.requires = append(in.requires, name)
	source := p.ModuleFrom(from, name)
	if source == nil {
		return
	}
	in.sources = append(in.sources, source)
	in.add(source.Injects.Aliases, source.Injects.Imports, source.Injects.Requires)
	for _, next := range source.Injects.Uses {
		p.follow(from, in, next)
	}
}

func (in *injection) add(aliases map[string]string, imports []ir.Import, requires []string) {
	for short, full := range aliases {
		if other, taken := in.aliases[short]; taken && other != full {
			in.aliases[short] = "" // two quotes disagree
		} else if short != "__MODULE__" {
			in.aliases[short] = full
		}
	}
	in.imports = append(in.imports, imports...)
	in.requires = append(in.requires, requires...)
}

func (in *injection) expand(name string) string {
	path, isAlias := strings.CutPrefix(name, "Elixir.")
	if !isAlias || len(in.aliases) == 0 {
		return name
	}
	head, _, _ := strings.Cut(path, ".")
	if full := in.aliases[head]; full != "" {
		return full + path[len(head):]
	}
	return name
}

// enclosing returns the smallest module whose text holds m's.
func enclosing(m *ir.Module) *ir.Module {
	if m.File == nil {
		return nil
	}
	var outer *ir.Module
	for _, other := range m.File.Modules {
		holds := other.Span.Start < m.Span.Start && m.Span.End <= other.Span.End
		if holds && (outer == nil || other.Span.Start > outer.Span.Start) {
			outer = other
		}
	}
	return outer
}

// Expand applies the aliases that from's `use`s inject. Otherwise it returns name.
func (p *Project) Expand(from *ir.Module, name string) string {
	full := p.injected(from).expand(name)
	// The name may have been written in full, or the alias may belong to a quote that from never gets.
	if full != name && p.find(from, full) == nil && len(p.modules.get(name)) > 0 {
		return name
	}
	return full
}
