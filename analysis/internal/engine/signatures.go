package engine

import (
	"context"
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// ensure infers a function, after all that it calls. It returns false if it was cancelled.
// A worker waits only for a group whose callees are done, so workers cannot wait for each other.
func (e *Engine) ensure(ctx context.Context, c *infer.Checker, n *node) bool {
	return e.inferAfterCallees(ctx, c, n, true)
}

// inferReady infers what it can of a file without waiting for another worker, and reports whether that is all.
func (e *Engine) inferReady(ctx context.Context, c *infer.Checker, file *ir.File) bool {
	all := true
	for _, m := range file.Modules {
		for _, n := range e.unitOf(m).nodes() {
			all = e.inferAfterCallees(ctx, c, n, false) && all
		}
	}
	return all
}

func (e *Engine) inferAfterCallees(ctx context.Context, c *infer.Checker, n *node, wait bool) bool {
	g := e.groupOf(n)
	if g.done.Load() {
		return true
	}
	for _, member := range g.nodes {
		for _, callee := range member.needs {
			if callee.group.Load() != g && !e.inferAfterCallees(ctx, c, callee, wait) {
				return false
			}
		}
	}
	if ctx.Err() != nil || g.taken.Swap(true) && !wait {
		return false
	}
	g.once.Do(func() {
		e.inferGroup(c, g)
		g.done.Store(true)
	})
	return true
}

func (e *Engine) groupKey(g *group) uint64 {
	key := e.world.Salt
	for _, n := range g.nodes {
		key = infer.Mix(infer.Mix(key, n.Func.Hash), n.Declared)
		for _, callee := range n.callees {
			key = infer.Mix(key, callee.Declared)
		}
		for _, callee := range n.needs {
			if callee.group.Load() != g {
				key = infer.Mix(key, callee.Signature.Hash())
			}
		}
	}
	return key
}

func (n *node) input() infer.Input {
	return infer.Input{Func: n.Func, Owner: n.Owner, Callees: n.callees, Defaults: n.defaults, Factories: n.factories}
}

func (n *node) String() string { return n.Func.Module.File.Path + ": " + displayName(n.Func) }

func (e *Engine) inferGroup(c *infer.Checker, g *group) {
	key, cached := e.groupKey(g), true
	for _, n := range g.nodes {
		n.first = e.recall(&e.cache.first, n, key)
		cached = cached && n.first != nil
	}
	if !cached {
		reads := c.Reading(func() {
			if n := g.nodes[0]; len(g.nodes) > 1 || slices.Contains(n.needs, n) {
				e.inferRecursive(c, g)
			} else {
				n.first = e.inferOne(c, n)
			}
		})
		inputs := reads.MixInto(key)
		for _, n := range g.nodes {
			n.first.inputs, n.first.reads, n.inferredBy = inputs, reads, e.id
			e.cache.first.put(n.Owner, key, n.first)
			e.cache.inferred.Add(int64(bit(len(n.Func.Clauses) > 0)))
		}
	}
	for _, n := range g.nodes {
		// What was inferred under the final guesses at a group is at least as precise as they are.
		if n.inferable {
			n.Signature = n.first.out.Signature
		}
	}
}

// recall returns a remembered check of a function that still holds, or nil.
func (e *Engine) recall(from *table[*entry], n *node, key uint64) *entry {
	if known, found := from.get(n.Owner, key); found && known.reads.HoldIn(e.world) {
		return known
	}
	return nil
}

// attempt runs one check of a function. If that fails, the function is dynamic.
func (e *Engine) attempt(n *node, check func() *infer.Output) *entry {
	result := &entry{out: &infer.Output{}, blind: true}
	switch e.contain(n, func() { result.out = check() }) {
	case finished:
		result.blind = n.Func.Broken
	case tooComplex:
		message := displayName(n.Func) + " is too complex to check, and is treated as dynamic()"
		result.out.Findings = []infer.Finding{{Node: infer.AtName, Code: diag.TooComplex, Message: message}}
	}
	return result
}

func (e *Engine) inferOne(c *infer.Checker, n *node) *entry {
	switch {
	case len(n.Func.Clauses) == 0:
		return &entry{out: &infer.Output{}}
	case len(n.Arrows) > 0:
		return e.attempt(n, func() *infer.Output { return c.CheckStrictly(n.input(), n.Arrows) })
	}
	return e.attempt(n, func() *infer.Output { return c.Infer(n.input()) })
}

// inferRecursive starts from functions that never return, and infers each again whenever one that
// it calls has grown.
func (e *Engine) inferRecursive(c *infer.Checker, g *group) {
	type progress struct {
		round        int
		stale, clean bool
		callers      []*progress
	}
	state := make(map[*node]*progress, len(g.nodes))
	for _, n := range g.nodes {
		state[n] = &progress{stale: true}
		if n.inferable {
			n.Signature = infer.Bottom(n.Func.Arity)
		}
	}
	for _, n := range g.nodes {
		for _, callee := range n.needs {
			if called := state[callee]; called != nil {
				called.callers = append(called.callers, state[n])
			}
		}
	}
	for again := true; again; {
		again = false
		for _, n := range calleesFirst(g) {
			own := state[n]
			if !own.stale {
				continue
			}
			own.stale, own.clean = false, true
			changed := false
			n.first = e.attempt(n, func() *infer.Output {
				out, clean := c.Guess(n.input())
				if own.clean = clean; n.Signature != nil {
					n.Signature, changed = c.Advance(n.Signature, out.Signature, own.round)
				}
				return out
			})
			if n.first.blind && n.Signature != nil {
				n.Signature, changed = nil, true
			}
			if changed {
				own.round++
				for _, caller := range own.callers {
					caller.stale, again = true, true
				}
			}
		}
	}
	for _, n := range g.nodes {
		if !state[n].clean {
			n.first = e.attempt(n, func() *infer.Output { return c.Infer(n.input()) })
		}
	}
}

// calleesFirst orders a group so that most functions come after those they call.
func calleesFirst(g *group) []*node {
	if len(g.nodes) == 1 {
		return g.nodes
	}
	order, seen := make([]*node, 0, len(g.nodes)), map[*node]bool{}
	var visit func(n *node)
	visit = func(n *node) {
		if !seen[n] && n.group.Load() == g {
			seen[n] = true
			for _, callee := range n.needs {
				visit(callee)
			}
			order = append(order, n)
		}
	}
	visit(g.nodes[0])
	return order
}
