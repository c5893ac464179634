package index

import (
	"sync"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// Outside gives the modules that are not the project's own. Any field may be nil. Each function
// must be safe for concurrent use, and give the same module every time.
type Outside struct {
	Prelude         func(name string) *ir.Module
	PreludeDefining func(name string) []string // at least the modules that define it
	Dependency      func(name string) *ir.Module
}

// library remembers what Outside gave. All versions of a Project share one.
type library struct {
	Outside
	prelude, dependencies sync.Map // name to *definition, which is nil if there is none
	definitions           sync.Map // *ir.Module to *definition
	preludeFacts          sync.Map // fact to bool
}

func newLibrary(outside Outside) *library { return &library{Outside: outside} }

// preludeStates reports whether the prelude has a function or a macro of a name.
func (l *library) preludeStates(wanted fact) bool {
	if known, ok := l.preludeFacts.Load(wanted); ok || l.PreludeDefining == nil {
		return known == true
	}
	found := false
	for _, name := range l.PreludeDefining(wanted.name) {
		if d := l.fromPrelude(name); d != nil {
			eachFact(d.module, func(f fact) { found = found || f == wanted })
		}
	}
	l.preludeFacts.Store(wanted, found)
	return found
}

func (l *library) fromPrelude(name string) *definition { return l.load(&l.prelude, l.Prelude, name) }

func (l *library) fromDependency(name string) *definition {
	return l.load(&l.dependencies, l.Dependency, name)
}

func (l *library) load(memo *sync.Map, find func(string) *ir.Module, name string) *definition {
	if find == nil {
		return nil
	}
	if known, ok := memo.Load(name); ok {
		return known.(*definition)
	}
	var d *definition
	if m := find(name); m != nil {
		d = define(m)
		l.definitions.Store(m, d)
	}
	known, _ := memo.LoadOrStore(name, d)
	return known.(*definition)
}
