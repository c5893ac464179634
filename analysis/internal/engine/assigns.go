package engine

import (
	"maps"
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/typesys"
)

// The assigns of a LiveView are those that it puts itself, and those of hooks and helpers. If it
// writes out every key that it assigns, a key that no module assigns can only come from a dependency.
// So `socket.assigns.key` is reported if it is also nearly one of the view's own.

var (
	assigners       = []string{"assign", "assign_new", "assign_async"}
	reservedAssigns = []string{"flash", "inner_block", "inner_content", "live_action", "myself", "socket", "streams", "uploads"}
)

// holdsOwnAssigns reports whether a module's socket gets no assigns from a parent. A component
// without update/2 takes all that it is given.
func (e *Engine) holdsOwnAssigns(m *ir.Module) bool {
	project := e.world.Project
	return project.Uses(m, "Elixir.Phoenix.LiveView") || project.Uses(m, "Elixir.Phoenix.LiveComponent") && project.Func(m, "update", 2) != nil
}

func (e *Engine) misreadAssigns(m *ir.Module) []diag.Diagnostic {
	if len(m.Uses) == 0 || !e.holdsOwnAssigns(m) {
		return nil
	}
	own := map[string]bool{}
	if !addAssigned(own, m) {
		return nil
	}
	var candidates []typesys.Key
	for _, name := range slices.Sorted(maps.Keys(own)) {
		candidates = append(candidates, typesys.AtomKey(name))
	}
	var found []diag.Diagnostic
	for _, fn := range m.Funcs {
		names.Walk(fn, func(expr ir.Expr) {
			read, ok := expr.(*ir.Select)
			if !ok || !isSocketAssigns(fn, read.Subject) || own[read.Key.Text] || slices.Contains(reservedAssigns, read.Key.Text) {
				return
			}
			key := typesys.AtomKey(read.Key.Text)
			if fix := infer.Suggest(key, slices.Clone(candidates)); fix.Suggestion != "" && !writesAtom(m, key.Text()) && !e.isAssigned(key.Text()) {
				found = append(found, infer.UnassignedKey(place(fn, read.Key.ID), key, fix))
			}
		})
	}
	return found
}

func isSocketAssigns(fn *ir.Func, e ir.Expr) bool {
	assigns, ok := e.(*ir.Select)
	if !ok || assigns.Key.Text != "assigns" {
		return false
	}
	socket, ok := assigns.Subject.(*ir.Var)
	return ok && fn.Slots[socket.Slot] == "socket"
}

// writesAtom reports whether a module has the atom other than after a dot, as in `put_in(…[:key], …)`.
func writesAtom(m *ir.Module, text string) bool {
	atoms := map[string]bool{}
	addAtoms(atoms, m)
	return atoms[text]
}

// isAssigned reports whether any module of the project may assign a key to a socket.
func (e *Engine) isAssigned(key string) bool {
	project := e.world.Project
	for i, keys := range e.cache.assigned.In(project) {
		if keys.Get(project.Files()[i], assignedIn)[key] {
			return true
		}
	}
	return false
}

func assignedIn(file *ir.File) map[string]bool {
	keys := map[string]bool{}
	for _, m := range file.Modules {
		// A module that assigns in a quote, or by computed keys, may assign any atom that it holds.
		if len(m.Quoted) > 0 {
			maps.Copy(keys, m.Mentions)
		}
		if !addAssigned(keys, m) {
			addAtoms(keys, m)
		}
	}
	return keys
}

func addAtoms(keys map[string]bool, m *ir.Module) {
	for _, fn := range m.Funcs {
		selected := map[*ir.Literal]bool{}
		names.Walk(fn, func(e ir.Expr) {
			if read, ok := e.(*ir.Select); ok {
				selected[read.Key] = true
			} else if atom, ok := e.(*ir.Literal); ok && atom.Kind == ir.Atom && !selected[atom] {
				keys[atom.Text] = true
			}
		})
	}
}

// addAssigned adds the keys that a module assigns, and reports whether they are all written out.
func addAssigned(keys map[string]bool, m *ir.Module) bool {
	all := true
	for _, fn := range m.Funcs {
		all = all && !fn.Broken
		for _, call := range fn.Calls {
			if slices.Contains(assigners, call.Name) && call.Arity() >= 2 {
				all = !call.Capture && addKeys(keys, boundTo(fn, call.Args[1])) && all
			}
		}
	}
	return all
}

// boundTo looks through a variable that is matched directly to a value.
func boundTo(fn *ir.Func, e ir.Expr) ir.Expr {
	if v, ok := e.(*ir.Var); ok {
		names.Walk(fn, func(other ir.Expr) {
			if match, ok := other.(*ir.Match); ok {
				if bind, ok := match.Pattern.(*ir.Bind); ok && bind.Slot == v.Slot {
					e = match.Value
				}
			}
		})
	}
	return e
}

// addKeys reads `:key`, a list of keys, keywords or a map, and reports whether it could read it all.
func addKeys(keys map[string]bool, e ir.Expr) bool {
	var all bool
	switch e := e.(type) {
	case *ir.Literal:
		keys[e.Text], all = true, e.Kind == ir.Atom
	case *ir.Tuple:
		all = len(e.Elems) == 2 && addKeys(keys, e.Elems[0])
	case *ir.List:
		all = e.Tail == nil
		for _, elem := range e.Elems {
			all = addKeys(keys, elem) && all
		}
	case *ir.Map:
		all = e.Base == nil && e.Struct == nil
		for _, pair := range e.Pairs {
			all = addKeys(keys, pair.Key) && all
		}
	default:
		all = false
	}
	return all
}
