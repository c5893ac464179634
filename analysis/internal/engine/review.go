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
		e.newReviewer(c, u, u.reviews).reviewEach(func(*node) bool { return true })
	})
	return true
}

type reviewer struct {
	*Engine
	checker  *infer.Checker
	unit     *unit
	reviews  []review
	argsOnly *node // if set, the last function of interest, of which only the arguments are wanted
	threading
	calls    map[*node][][]*typesys.Type // the arguments of each call so far of a private function
	passed   map[*node][]*typesys.Type   // their union, once all the callers have been checked
	contexts map[string]*typesys.Type    // what the tests of each `describe` get
}

func (e *Engine) newReviewer(c *infer.Checker, u *unit, into []review) *reviewer {
	r := &reviewer{Engine: e, checker: c, unit: u, reviews: into, passed: map[*node][]*typesys.Type{}, calls: map[*node][][]*typesys.Type{}}
	e.contain(inFile{u.module.File}, func() {
		r.states = stateFunctions(u.module)
		r.state = e.threadedState(c, u, r.threading)
	})
	return r
}

func (r *reviewer) reviewEach(wanted func(*node) bool) {
	for _, component := range slices.Backward(r.localComponents(r.unit)) {
		if wanted(component[0]) {
			r.reviewComponent(component)
		}
	}
}

// takesFlows reports whether all of a function's callers are in sight.
func (u *unit) takesFlows(n *node) bool {
	return n != nil && n.Func.Module == u.module && n.Func.Private && len(n.Arrows) == 0 && n.Func.Arity > 0 &&
		n.Func.Kind != ir.FuncMacro && n.Func.Kind != ir.FuncGuard && !n.Func.Hidden()
}

// localComponents groups a module's functions by the calls that pass arguments on, callees first.
func (e *Engine) localComponents(u *unit) [][]*node {
	states := make([]tarjanState, len(u.nodes()))
	var all [][]*node
	components(u.nodes(),
		func(n *node) *tarjanState { return &states[n.Func.Ordinal] },
		func(n *node) []*node {
			e.link(n)
			return slices.DeleteFunc(slices.Clone(n.needs), func(callee *node) bool { return !u.takesFlows(callee) })
		},
		func(nodes []*node) { all = append(all, nodes) })
	return all
}

func unknownArgs(n *node) []*typesys.Type {
	return slices.Repeat([]*typesys.Type{unknown}, n.Func.Arity)
}

func (r *reviewer) reviewComponent(nodes []*node) {
	for _, n := range nodes {
		if r.unit.takesFlows(n) && (r.world.Project.MayHaveUnseenCallers(n.Func) || r.contain(n, func() { r.gatherCalls(n) }) != finished) {
			r.passed[n] = unknownArgs(n)
		}
	}
	if n := nodes[0]; len(nodes) > 1 || r.unit.takesFlows(n) && slices.Contains(n.needs, n) {
		if r.contain(n, func() { r.flowAround(nodes) }) != finished {
			for _, n := range nodes {
				r.passed[n] = unknownArgs(n)
			}
		}
	}
	for _, n := range nodes {
		// A lower arity that nobody calls passes nothing on.
		if r.unit.takesFlows(n) && n.Func.Kind == ir.FuncDefaults && r.passed[n] == nil {
			continue
		}
		if n.first.blind || r.contain(n, func() { r.recheck(n, nodes) }) != finished {
			for _, callee := range n.targets {
				if r.unit.takesFlows(callee) {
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
	out, own := n.first.out, &r.reviews[n.Func.Ordinal]
	if len(n.Arrows) == 0 && len(n.Func.Clauses) > 0 {
		own.args = r.knownArgs(n)
	}
	if own.args != nil && out.UsesParams && n != r.argsOnly {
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
		if callee := n.targets[pass.Call]; r.unit.takesFlows(callee) && !slices.Contains(component, callee) {
			r.calls[callee] = append(r.calls[callee], pass.Args)
		}
	}
}
