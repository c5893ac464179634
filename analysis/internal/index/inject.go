package index

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// injection is what a module gets from its `use`s, and from theirs.
type injection struct {
	used    []string     // in the order found
	sure    []string     // those of used that come from no quote among several
	sources []*ir.Module // those of used that we can see
	seen    []use
	// The rest is lexical, so a nested module has its parent's too.
	aliases  map[string]string
	imports  []ir.Import
	requires []string
	unchosen bool // imports has those of quotes that are meant for other modules
}

// use is `use module` or `use module, :selector`.
type use struct{ module, selector string }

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
		in.unchosen = inherited.unchosen
	}
	for _, name := range m.Uses {
		p.followEach(m, in, in.expand(name), m.Selectors[name], true)
	}
	p.injections.Store(m, in)
	return in
}

func (p *Project) followEach(from *ir.Module, in *injection, module string, selectors []string, sure bool) {
	if len(selectors) == 0 {
		p.follow(from, in, use{module: module}, sure)
	}
	for _, selector := range selectors {
		p.follow(from, in, use{module, selector}, sure)
	}
}

func (p *Project) follow(from *ir.Module, in *injection, u use, sure bool) {
	if sure && !slices.Contains(in.sure, u.module) {
		in.sure = append(in.sure, u.module)
	}
	if slices.Contains(in.seen, u) {
		return
	}
	in.seen = append(in.seen, u)
	source := p.ModuleFrom(from, u.module)
	if !slices.Contains(in.used, u.module) {
		in.used = append(in.used, u.module)
		in.requires = append(in.requires, u.module)
		if source != nil {
			in.sources = append(in.sources, source)
		}
	}
	if sure {
		in.imports = append(in.imports, usesImport[u.module]...)
	}
	if source == nil {
		return
	}
	injects, chosen := selected(source, u.selector)
	in.add(injects.Aliases, injects.Imports, injects.Requires)
	in.unchosen = in.unchosen || !chosen && u.selector != "" && offersChoice(source)
	for _, next := range injects.Uses {
		p.followEach(from, in, next, injects.Selectors[next], sure && (chosen || injects.UsingQuotes == 1))
	}
}

// selected returns what `use source, :selector` injects. By Phoenix's convention that is the quote
// in the function of that name, with its helpers. Otherwise it may be any quote of the module.
func selected(source *ir.Module, selector string) (injects *ir.Injects, chosen bool) {
	if !slices.ContainsFunc(source.Funcs, func(f *ir.Func) bool { return f.Name == selector && isChoice(f) }) {
		return &source.Injects, false
	}
	injects = &ir.Injects{}
	reached := []string{selector, "__using__"}
	for i := 0; i < len(reached); i++ {
		if quoted := source.Quoted[reached[i]]; quoted != nil {
			injects.Add(quoted)
		}
		for _, f := range source.Funcs {
			// `__using__` may call every choice by name.
			if f.Name != reached[i] || f.Name == "__using__" {
				continue
			}
			for _, call := range f.Calls {
				if (call.Module == "" || call.Module == source.Name) && !slices.Contains(reached, call.Name) {
					reached = append(reached, call.Name)
				}
			}
		}
	}
	return injects, true
}

// isChoice reports whether a `use` may pick f's quote by name.
func isChoice(f *ir.Func) bool {
	return f.Kind == ir.FuncPlain && !f.Private && f.Arity <= 1 && f.Module.Quoted[f.Name] != nil
}

// offersChoice reports whether a module has several quotes, of which each `use` picks one.
func offersChoice(source *ir.Module) bool {
	first := slices.IndexFunc(source.Funcs, isChoice)
	return first >= 0 && slices.ContainsFunc(source.Funcs[first+1:], isChoice)
}

// Uses reports whether m surely uses a module, directly or through another `use`.
func (p *Project) Uses(m *ir.Module, module string) bool {
	return slices.Contains(p.injected(m).sure, module)
}

// Used returns the modules in sight that m uses, directly or not. The caller must not change the slice.
func (p *Project) Used(m *ir.Module) []*ir.Module { return p.injected(m).sources }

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
