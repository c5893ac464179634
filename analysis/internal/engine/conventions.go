package engine

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

var (
	conn       = typesys.Guess(infer.StructType("Elixir.Plug.Conn"))
	liveSocket = typesys.Guess(infer.StructType("Elixir.Phoenix.LiveView.Socket"))
)

// applyConventions fills in the arguments that a library gives to a function, where no @callback says so.
func (r *reviewer) applyConventions(fn *ir.Func, args []*typesys.Type) {
	fill := func(i int, t *typesys.Type) {
		if infer.IsUnknown(args[i]) {
			args[i] = t
		}
	}
	m := fn.Module
	switch {
	case fn.Kind == ir.FuncTest:
		if context := r.contextOf(fn); context != nil {
			fill(0, context)
		}
	case fn.Kind != ir.FuncPlain:
	case r.takesConn(fn):
		fill(0, conn)
	case fn.Private:
	case fn.Name == "on_mount" && fn.Arity == 4:
		fill(3, liveSocket)
	case m.Struct != nil && m.Struct.Exception && (fn.Name == "message" && fn.Arity == 1 || fn.Name == "blame" && fn.Arity == 2):
		fill(0, typesys.Dynamic(infer.StructType(m.Name)))
	}
}

// takesConn reports whether a function is a plug, or a controller's action. Where nothing declares
// it one, its first parameter must be called conn, as other functions live in such modules too.
func (r *reviewer) takesConn(fn *ir.Func) bool {
	m, project := fn.Module, r.world.Project
	if fn.Arity == 2 && slices.Contains(m.Plugs, fn.Name) {
		return true
	}
	if fn.Private || fn.Arity < 2 || !slices.ContainsFunc(fn.Clauses, func(c *ir.Clause) bool { return binds(fn, c.Patterns[0], "conn") }) {
		return false
	}
	return project.Uses(m, "Elixir.Phoenix.Controller") || fn.Name == "call" && fn.Arity == 2 && project.Func(m, "init", 1) != nil
}

// binds reports whether a pattern gives the whole value this name.
func binds(fn *ir.Func, pattern ir.Expr, name string) bool {
	switch p := pattern.(type) {
	case *ir.Bind:
		return fn.Slots[p.Slot] == name
	case *ir.Match:
		return binds(fn, p.Pattern, name) || binds(fn, p.Value, name)
	}
	return false
}
