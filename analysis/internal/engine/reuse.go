package engine

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
)

// The Cache saves inferring a function again, but to ask it means resolving the function's calls.
// So a finished node is kept whole from one snapshot to the next, if every name still means the
// same and nothing that it reaches is in a file that has changed.

// namesOf hashes all that calls in other files can tell about a file's definitions.
func namesOf(file *ir.File) uint64 {
	var hash uint64
	for _, m := range file.Modules {
		hash = infer.Mix(infer.MixText(hash, m.Name), bit(m.HiddenDefs))
		definesMacros := false
		for _, fn := range m.Funcs {
			if !fn.Hidden() {
				hash = infer.Mix(infer.MixText(hash, fn.Name), uint64(fn.Arity)<<8|uint64(fn.Kind)<<1|bit(fn.Private))
				definesMacros = definesMacros || fn.Kind == ir.FuncMacro
			}
		}
		for name := range m.Mentions {
			if definesMacros {
				hash += infer.MixText(0, name)
			}
		}
	}
	return infer.MixText(hash, file.Path)
}

// sumOfNames sums namesOf over a project's files.
func (c *Cache) sumOfNames(p *index.Project) (sum uint64) {
	for i, names := range c.names.In(p) {
		sum += names.Get(p.Files()[i], namesOf)
	}
	return sum
}

// keepFromLast gives a new unit the nodes of the module's last one that still hold. If they all do,
// and that one was reviewed, it is returned instead.
func (e *Engine) keepFromLast(u *unit) *unit {
	found, _ := e.cache.units.Load(u.prefix)
	old, _ := found.(*unit)
	if old == nil || old.module != u.module || old.salt != u.salt {
		return u
	}
	e.cache.keeping.Lock()
	defer e.cache.keeping.Unlock()
	u.current = old.current
	kept := 0
	// Callees are kept with their caller, since another Engine may finish them after the loop has passed them over.
	var keep func(n *node)
	keep = func(n *node) {
		if n.Func.Module == u.module && u.made[n.Func.Ordinal].CompareAndSwap(nil, n) {
			kept++
			for _, callee := range n.needs {
				keep(callee)
			}
		}
	}
	for n := range old.eachMade {
		if e.stillHolds(n.group.Load()) {
			keep(n)
		}
	}
	if kept == len(u.made) && old.reviewed.Load() {
		return old
	}
	return u
}

// verdict is the last answer to a question about something old, and which Engine gave it.
type verdict struct {
	engine int64
	yes    bool
}

func (e *Engine) stillHolds(g *group) bool {
	if g == nil {
		return false
	}
	if g.holds.engine != e.id {
		g.holds = verdict{e.id, g.done.Load() && !slices.ContainsFunc(g.nodes, func(n *node) bool {
			return !e.isCurrent(n) || slices.ContainsFunc(n.targets, func(callee *node) bool { return callee != nil && !e.isCurrent(callee) }) ||
				slices.ContainsFunc(n.needs, func(callee *node) bool { return callee.group.Load() != g && !e.stillHolds(callee.group.Load()) })
		})}
	}
	return g.holds.yes
}

// isCurrent reports whether a node's function is this snapshot's.
func (e *Engine) isCurrent(n *node) bool {
	if n.current.engine != e.id {
		m := n.Func.Module
		if file := e.world.Project.File(m.File.Path); file != nil {
			*n.current = verdict{e.id, file == m.File}
		} else {
			*n.current = verdict{e.id, prelude.Is(m) || e.world.Project.Module(m.Name) == m}
		}
	}
	return n.current.yes
}
