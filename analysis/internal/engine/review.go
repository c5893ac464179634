package engine

import (
	"context"
	"slices"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

var unknown = typesys.Dynamic(typesys.Term())

// review infers a module's functions, and then checks again, callers first, those whose arguments
// are known: from a spec, a behaviour, or the callers of a private function. It returns false if it
// was cancelled.
func (e *Engine) review(ctx context.Context, c *infer.Checker, u *unit) bool {
	if u.reviewed.Load() {
		return true
	}
	for _, n := range u.nodes() {
		if !e.ensure(ctx, c, n) {
			return false
		}
	}
	u.reviewing.Do(func() {
		defer u.reviewed.Store(true)
		u.reviews = make([]review, len(u.nodes()))
		r := &reviewer{Engine: e, checker: c, unit: u, passed: map[*node][]*typesys.Type{}, calls: map[*node][][]*typesys.Type{}}
		e.contain(inFile{u.module.File}, func() {
			r.states = stateFunctions(u.module)
			r.state = e.threadedState(c, u, r.threading)
		})
		for _, component := range slices.Backward(r.localComponents()) {
			r.reviewComponent(component)
		}
	})
	return true
}

type reviewer struct {
	*Engine
	checker *infer.Checker
	unit    *unit
	threading
	calls    map[*node][][]*typesys.Type // the arguments of each call so far of a private function
	passed   map[*node][]*typesys.Type   // their union, once all the callers have been checked
	contexts map[string]*typesys.Type    // what the tests of each `describe` get
}

// takesFlows reports whether all of a function's callers are in sight.
func (r *reviewer) takesFlows(n *node) bool {
	return n != nil && n.Func.Module == r.unit.module && n.Func.Private && len(n.Arrows) == 0 && n.Func.Arity > 0 &&
		n.Func.Kind != ir.FuncMacro && n.Func.Kind != ir.FuncGuard && !n.Func.Hidden()
}

func (r *reviewer) localComponents() [][]*node {
	states := make([]tarjanState, len(r.unit.nodes()))
	var all [][]*node
	components(r.unit.nodes(),
		func(n *node) *tarjanState { return &states[n.Func.Ordinal] },
		func(n *node) []*node {
			return slices.DeleteFunc(slices.Clone(n.needs), func(callee *node) bool { return !r.takesFlows(callee) })
		},
		func(nodes []*node) { all = append(all, nodes) })
	return all
}

func unknownArgs(n *node) []*typesys.Type {
	return slices.Repeat([]*typesys.Type{unknown}, n.Func.Arity)
}

func (r *reviewer) reviewComponent(nodes []*node) {
	for _, n := range nodes {
		if r.takesFlows(n) && (r.world.Project.MayHaveUnseenCallers(n.Func) || r.contain(n, func() { r.gatherCalls(n) }) != finished) {
			r.passed[n] = unknownArgs(n)
		}
	}
	if n := nodes[0]; len(nodes) > 1 || r.takesFlows(n) && slices.Contains(n.needs, n) {
		if r.contain(n, func() { r.flowAround(nodes) }) != finished {
			for _, n := range nodes {
				r.passed[n] = unknownArgs(n)
			}
		}
	}
	for _, n := range nodes {
		// A lower arity that nobody calls passes nothing on.
		if r.takesFlows(n) && n.Func.Kind == ir.FuncDefaults && r.passed[n] == nil {
			continue
		}
		if n.first.blind || r.contain(n, func() { r.recheck(n, nodes) }) != finished {
			for _, callee := range n.targets {
				if r.takesFlows(callee) {
					r.passed[callee] = unknownArgs(callee)
				}
			}
		}
	}
}

// gatherCalls unites what the callers give to a function.
func (r *reviewer) gatherCalls(n *node) {
	calls, key := r.calls[n], r.world.Salt
	if len(calls) == 0 || r.passed[n] != nil {
		return
	}
	for _, args := range calls {
		key = infer.MixTypes(key, args...)
	}
	r.passed[n] = r.cache.passed.getOrMake(n.Owner, key, func() []*typesys.Type { return r.checker.Unite(n.Func, calls) })
}

// flowAround finds what functions that call each other get. It substitutes into what each was seen
// to pass on, which is cheaper than checking them again and again.
func (r *reviewer) flowAround(nodes []*node) {
	s := r.checker.Solver()
	rounds := map[*node]int{}
	pending := slices.DeleteFunc(slices.Clone(nodes), func(n *node) bool { return r.passed[n] == nil })
	for len(pending) > 0 {
		n := pending[0]
		pending = pending[1:]
		if n.first.blind {
			panic(typesys.ErrTooComplex)
		}
		var grown []*node
		for _, pass := range n.first.out.Passes {
			callee := n.targets[pass.Call]
			if !slices.Contains(nodes, callee) {
				continue
			}
			args := r.checker.Substitute(n.Func, pass.Args, r.passed[n])
			if slices.ContainsFunc(args, (*typesys.Type).IsNone) {
				continue
			}
			grew := r.passed[callee] == nil
			for i, old := range r.passed[callee] {
				var more bool
				args[i], more = infer.Grow(s, old, args[i], rounds[callee]+1)
				grew = grew || more
			}
			if r.passed[callee] = args; grew && !slices.Contains(grown, callee) {
				grown = append(grown, callee)
			}
		}
		for _, callee := range grown {
			if !slices.Contains(pending, callee) {
				rounds[callee]++
				pending = append(pending, callee)
			}
		}
	}
}

// recheck checks a function for what it is known to get, and notes what it passes on outside its component.
func (r *reviewer) recheck(n *node, component []*node) {
	out, own := n.first.out, &r.unit.reviews[n.Func.Ordinal]
	if len(n.Arrows) == 0 && len(n.Func.Clauses) > 0 {
		own.args = r.knownArgs(n)
	}
	if own.args != nil && out.UsesParams {
		key := infer.MixTypes(n.first.inputs, own.args...)
		if own.second = r.recall(&r.cache.second, n, key); own.second == nil {
			r.cache.inferred.Add(int64(bit(n.inferredBy != r.id)))
			reads := r.checker.Reading(func() { out = r.checker.Recheck(n.input(), own.args, out) })
			own.second = &entry{out: out, reads: reads}
			r.cache.second.put(n.Owner, key, own.second)
		}
		out = own.second.out
	}
	for _, pass := range out.Passes {
		if callee := n.targets[pass.Call]; r.takesFlows(callee) && !slices.Contains(component, callee) {
			r.calls[callee] = append(r.calls[callee], pass.Args)
		}
	}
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
