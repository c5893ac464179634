package index

import (
	"slices"
	"strings"
	"sync"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// Project is an immutable view of a set of files, safe for concurrent use.
type Project struct {
	files   []*ir.File // by path
	modules table[string, []*definition]
	facts   table[fact, int] // how many modules state each
	shape   shape
	library *library

	injections, macroSources sync.Map // by *ir.Module; they depend on other files, so no version shares them
}

// definition is one module with its functions by name.
type definition struct {
	module *ir.Module
	funcs  map[ir.NameArity]*ir.Func
}

func define(m *ir.Module) *definition {
	d := &definition{module: m, funcs: make(map[ir.NameArity]*ir.Func, len(m.Funcs))}
	for _, f := range m.Funcs {
		d.funcs[ir.NameArity{Name: f.Name, Arity: f.Arity}] = f
	}
	return d
}

// public returns the function that another module can call by this name. d may be nil.
func (d *definition) public(name ir.NameArity) *ir.Func {
	if d == nil {
		return nil
	}
	if f := d.funcs[name]; f != nil && !f.Private && !f.Hidden() {
		return f
	}
	return nil
}

// New indexes files, whose paths must differ.
func New(files []*ir.File, outside Outside) *Project {
	return (&Project{library: newLibrary(outside)}).With(files, nil)
}

// With returns a project in which each changed file is added, or replaces the one with its path,
// and the removed paths are gone. No path may occur twice.
func (p *Project) With(changed []*ir.File, removed []string) *Project {
	next := &Project{
		files:   slices.Clone(p.files),
		modules: p.modules.fork(),
		facts:   p.facts.fork(),
		shape:   p.shape,
		library: p.library,
	}
	// Most edits restate the same facts. Netting them first leaves those shards shared.
	delta := map[fact]int{}
	for _, file := range changed {
		if i, found := p.position(file.Path); found {
			next.withdraw(p.files[i], delta)
			next.files[i] = file
		} else {
			next.files = append(next.files, file)
		}
		next.admit(file, delta)
	}
	added := len(next.files) > len(p.files)
	for _, path := range removed {
		if i, found := p.position(path); found {
			next.withdraw(p.files[i], delta)
			next.files[i] = nil
		}
	}
	if len(removed) > 0 {
		next.files = slices.DeleteFunc(next.files, func(f *ir.File) bool { return f == nil })
	}
	if added {
		slices.SortFunc(next.files, func(a, b *ir.File) int { return strings.Compare(a.Path, b.Path) })
	}
	for f, change := range delta {
		if change == 0 {
			continue
		}
		if count := next.facts.get(f) + change; count > 0 {
			next.facts.set(f, count)
		} else {
			next.facts.remove(f)
		}
	}
	return next
}

func (p *Project) admit(file *ir.File, delta map[fact]int) {
	for _, m := range file.Modules {
		eachFact(m, func(f fact) { delta[f]++ })
		p.shape.add(m)
		if m.Name != "" {
			p.modules.set(m.Name, append(slices.Clip(p.modules.get(m.Name)), define(m)))
		}
	}
}

func (p *Project) withdraw(file *ir.File, delta map[fact]int) {
	for _, m := range file.Modules {
		eachFact(m, func(f fact) { delta[f]-- })
		p.shape.remove(m)
		rest := slices.DeleteFunc(slices.Clone(p.modules.get(m.Name)), func(d *definition) bool { return d.module == m })
		if len(rest) > 0 {
			p.modules.set(m.Name, rest)
		} else {
			p.modules.remove(m.Name)
		}
	}
}

func (p *Project) position(path string) (int, bool) {
	return slices.BinarySearchFunc(p.files, path, func(f *ir.File, path string) int { return strings.Compare(f.Path, path) })
}

// Files returns the project's own files, sorted by path. The caller must not change the slice.
func (p *Project) Files() []*ir.File { return p.files }

// File returns the project's own file with this path, or nil.
func (p *Project) File(path string) *ir.File {
	if i, found := p.position(path); found {
		return p.files[i]
	}
	return nil
}

// Module looks in the project, then its dependencies, then the prelude. It returns nil if the
// name is unknown, or defined twice with no way to choose.
func (p *Project) Module(name string) *ir.Module { return p.ModuleFrom(nil, name) }

// ModuleFrom is Module as from sees it: a definition in from's file wins, and compiled code does
// not see what scripts define. from may be nil.
func (p *Project) ModuleFrom(from *ir.Module, name string) *ir.Module {
	if d := p.find(from, name); d != nil {
		return d.module
	}
	return nil
}

func (p *Project) find(from *ir.Module, name string) *definition {
	if name == "" {
		return nil
	}
	if d, ambiguous := choose(from, name, p.modules.get(name)); d != nil {
		return d
	} else if ambiguous {
		return nil
	}
	if d := p.library.fromDependency(name); d != nil {
		return d
	}
	return p.library.fromPrelude(name)
}

// choose picks the one candidate that is nearest to from.
func choose(from *ir.Module, name string, candidates []*definition) (best *definition, ambiguous bool) {
	const unseen, script, compiled, sameFile, itself = 0, 1, 2, 3, 4
	bestRank := unseen
	for _, d := range candidates {
		rank := unseen
		switch {
		case d.module == from && from.Name == name:
			rank = itself
		case from != nil && d.module.File == from.File:
			rank = sameFile
		case !isScript(d.module):
			rank = compiled
		case from == nil || isScript(from):
			rank = script
		}
		if rank > bestRank {
			best, bestRank, ambiguous = d, rank, false
		} else if rank == bestRank && rank != unseen {
			ambiguous = true
		}
	}
	if ambiguous {
		return nil, true
	}
	return best, false
}

func isScript(m *ir.Module) bool { return m.File != nil && !strings.HasSuffix(m.File.Path, ".ex") }

// Func returns m's own function, which may be private or hidden. m may be nil.
func (p *Project) Func(m *ir.Module, name string, arity int) *ir.Func {
	if m == nil {
		return nil
	}
	key := ir.NameArity{Name: name, Arity: arity}
	for _, d := range p.modules.get(m.Name) {
		if d.module == m {
			return d.funcs[key]
		}
	}
	if d, ok := p.library.definitions.Load(m); ok {
		return d.(*definition).funcs[key]
	}
	for _, f := range m.Funcs {
		if f.Arity == arity && f.Name == name {
			return f
		}
	}
	return nil
}
