package engine

import (
	"context"
	"slices"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// argumentsOf returns what a function is known to get, or nil. If its module has not been reviewed,
// only the functions that lead to it are. It returns false if it was cancelled.
func (e *Engine) argumentsOf(ctx context.Context, c *infer.Checker, u *unit, n *node) ([]*typesys.Type, bool) {
	if u.reviewed.Load() {
		return u.reviews[n.Func.Ordinal].args, true
	}
	leading, hasInit := e.leadingTo(u, n), e.world.Project.Func(u.module, "init", 1) != nil
	for _, other := range u.nodes() {
		if (leading[other.Func.Ordinal] || hasInit && bearsOnState(other.Func)) && !e.ensure(ctx, c, other) {
			return nil, false
		}
	}
	r := e.newReviewer(c, u, make([]review, len(u.nodes())))
	r.argsOnly = n
	r.reviewEach(func(other *node) bool { return leading[other.Func.Ordinal] })
	return r.reviews[n.Func.Ordinal].args, true
}

// argumentsAfter is argumentsOf, by the same function in an earlier snapshot if its module was whole there.
func (e *Engine) argumentsAfter(ctx context.Context, c *infer.Checker, before *Engine, n *node) (args []*typesys.Type, ok bool) {
	var twin *node
	if before != e && before.linkSalt == e.linkSalt {
		twin = before.nodeOwning(n.Owner)
	}
	if twin == nil || slices.ContainsFunc(twin.Func.Module.Funcs, func(fn *ir.Func) bool { return fn.Broken }) {
		return e.argumentsOf(ctx, c, e.unitOf(n.Func.Module), n)
	}
	before.withChecker(twin, func(c *infer.Checker) { args, ok = before.argumentsOf(ctx, c, before.unitOf(twin.Func.Module), twin) })
	e.link(n)
	return args, ok && !slices.ContainsFunc(n.needs, func(callee *node) bool { return !e.ensure(ctx, c, callee) })
}

// leadingTo marks, by ordinal, a function and those whose calls give it its arguments.
func (e *Engine) leadingTo(u *unit, n *node) []bool {
	leading := make([]bool, len(u.nodes()))
	leading[n.Func.Ordinal] = true
	for _, component := range e.localComponents(u) {
		leads := slices.ContainsFunc(component, func(caller *node) bool {
			return caller == n || slices.ContainsFunc(caller.needs, func(callee *node) bool { return u.takesFlows(callee) && leading[callee.Func.Ordinal] })
		})
		for _, member := range component {
			leading[member.Func.Ordinal] = leads
		}
	}
	return leading
}

// knownArgs returns what a function gets, or nil if nothing is known of that.
func (r *reviewer) knownArgs(n *node) []*typesys.Type {
	args := slices.Clone(r.passed[n])
	if args == nil {
		args = unknownArgs(n)
	}
	if r.state != nil && r.receivesState(n.Func) {
		args[len(args)-1] = r.state
	}
	if fn := n.Func; fn.Name == "init" && fn.Arity == 1 && !fn.Private {
		args[0] = startArgument(r.checker, r.unit)
	}
	if implementation := r.implementedStructs(n.Func); implementation != nil {
		args[0] = typesys.Dynamic(implementation)
	}
	r.applyConventions(n.Func, args)
	s := r.checker.Solver()
	for i := range args {
		hinted := typesys.None()
		for _, hint := range n.Hints {
			hinted = typesys.Union(hinted, hint.Params[i])
		}
		args[i] = s.Refine(args[i], hinted, n.Mark())
	}
	if !r.checker.TellsStructs(n.first.out.Signature) && !slices.ContainsFunc(args, func(arg *typesys.Type) bool { return !infer.IsUnknown(arg) }) {
		return nil
	}
	return args
}

// implementedStructs returns the first argument of a protocol's function in a `defimpl` for structs.
func (e *Engine) implementedStructs(fn *ir.Func) *typesys.Type {
	m, project := fn.Module, e.world.Project
	if len(m.ImplementsFor) == 0 || fn.Private || fn.Arity == 0 || fn.Kind != ir.FuncPlain {
		return nil
	}
	if protocol := project.Module(m.Implements); protocol != nil && len(protocol.Funcs) > 0 && project.Func(protocol, fn.Name, fn.Arity) == nil {
		return nil
	}
	structs := typesys.None()
	for _, name := range m.ImplementsFor {
		if target := project.ModuleFrom(m, name); target == nil || target.Struct == nil {
			return nil
		}
		structs = typesys.Union(structs, infer.StructType(name))
	}
	return structs
}
