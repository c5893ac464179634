package keyflow

import (
	"iter"
	"slices"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// Memory keeps what the latest version of each file mentions, from one Graph to the next. The zero
// value is ready, and is safe for concurrent use.
type Memory struct {
	files index.PerFile[atomic.Pointer[mentions]]
}

// Forget drops the files that are no longer in the project.
func (m *Memory) Forget(p *index.Project) { m.files.In(p) }

func (g *Graph) mentionsIn(file *ir.File) *mentions {
	return g.recall(g.memory.files.Of(g.project, file), file)
}

func (g *Graph) allMentions() []*mentions {
	if g.mentions == nil {
		files := g.project.Files()
		g.mentions = make([]*mentions, len(files))
		for i, kept := range g.memory.files.In(g.project) {
			g.mentions[i] = g.recall(kept, files[i])
		}
	}
	return g.mentions
}

func (g *Graph) recall(kept *atomic.Pointer[mentions], file *ir.File) *mentions {
	x := kept.Load()
	if x == nil || x.shape != g.project.ShapeHash() {
		x = g.readMentions(file)
		kept.Store(x)
	}
	return x
}

// callsNamed yields the calls of a name in a file, or with nil in any.
func (g *Graph) callsNamed(name ir.NameArity, file *ir.File) iter.Seq[callIn] {
	return func(yield func(callIn) bool) {
		files, bit := g.allMentions, bitOf(name)
		if file != nil {
			files = func() []*mentions { return []*mentions{g.mentionsIn(file)} }
		}
		for _, x := range files() {
			if !x.called.has(bit) {
				continue
			}
			for _, c := range x.calls[name] {
				if !yield(c) {
					return
				}
			}
		}
	}
}

func mentioned[T any](g *Graph, in func(*mentions) []T) (all []T) {
	for _, x := range g.allMentions() {
		all = append(all, in(x)...)
	}
	return all
}

func (g *Graph) usersOfWord(word string) []source {
	return mentioned(g, func(x *mentions) []source { return x.words[word] })
}

func (g *Graph) usersOfModule(name string) []source {
	return mentioned(g, func(x *mentions) []source { return x.modules[name] })
}

func (g *Graph) usersOfType(name string) []source {
	return mentioned(g, func(x *mentions) []source { return x.types[name] })
}

// usersOfFunction returns the functions of a module, or with nil of any, that make a call of this name.
func (g *Graph) usersOfFunction(m *ir.Module, name ir.NameArity) (users []*ir.Func) {
	var file *ir.File
	if m != nil {
		file = m.File
	}
	for c := range g.callsNamed(name, file) {
		if m == nil || c.from.Module == m {
			users = append(users, c.from)
		}
	}
	return users
}

// isNameCalled reports whether any call has f's name and arity.
func (g *Graph) isNameCalled(f *ir.Func) bool {
	for range g.callsNamed(arityName(f), nil) {
		return true
	}
	return false
}

func (g *Graph) computedCallersOf(name ir.NameArity) []source {
	bit := bitOf(name)
	return mentioned(g, func(x *mentions) []source {
		if !x.called.has(bit) {
			return nil
		}
		return x.computed[name]
	})
}

func (g *Graph) unfollowedPlaces() []Place {
	return mentioned(g, func(x *mentions) []Place { return x.unfollowed })
}

func (g *Graph) modulesWhere(holds func(*ir.Module) bool) (found []*ir.Module) {
	for _, file := range g.project.Files() {
		for _, m := range file.Modules {
			if holds(m) {
				found = append(found, m)
			}
		}
	}
	return found
}

func (g *Graph) functionsNamed(name ir.NameArity) (found []source) {
	bit := bitOf(name)
	for _, x := range g.allMentions() {
		if !x.defined.has(bit) {
			continue
		}
		for _, m := range x.file.Modules {
			if f := g.project.Func(m, name.Name, name.Arity); f != nil {
				found = append(found, source{module: m, fn: f})
			}
		}
	}
	return found
}

// isField reports whether any struct has a field of this name.
func (g *Graph) isField(name string) bool {
	if g.fields == nil {
		g.fields = map[string]bool{}
		for _, m := range g.modulesWhere(func(m *ir.Module) bool { return m.Struct != nil }) {
			for _, f := range m.Struct.Fields {
				g.fields[f.Name] = true
			}
		}
	}
	return g.fields[name]
}

// callersOf returns the functions that call f by its name, each as often as it does.
func (g *Graph) callersOf(f *ir.Func) (callers []*ir.Func) {
	var file *ir.File
	if f.Private {
		file = f.Module.File
	}
	for c := range g.callsNamed(arityName(f), file) {
		if names.Resolve(g.project, c.from, c.call).Func == f {
			callers = append(callers, c.from)
		}
	}
	return callers
}

// Callers returns the functions that call f by its name.
func (g *Graph) Callers(f *ir.Func) []*ir.Func {
	g.mu.Lock()
	defer g.mu.Unlock()
	return slices.Compact(g.callersOf(f))
}

func arityName(f *ir.Func) ir.NameArity { return ir.NameArity{Name: f.Name, Arity: f.Arity} }

// isNamedIndirectly reports whether a public function may be called in a way that is not resolved.
func (g *Graph) isNamedIndirectly(f *ir.Func) bool {
	return slices.ContainsFunc(g.allMentions(), func(x *mentions) bool {
		return len(x.computed[arityName(f)]) > 0 || x.passed[[2]string{f.Module.Name, f.Name}] || x.passed[[2]string{"", f.Name}] ||
			slices.ContainsFunc(x.file.Modules, func(m *ir.Module) bool { return m.Mentions[f.Name] && names.MayCall(g.project, m, f) })
	})
}
