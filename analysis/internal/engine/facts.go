package engine

import (
	"context"
	"slices"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// Facts holds the type of every node of one function. It is safe for concurrent use.
type Facts struct {
	engine *Engine
	node   *node
	types  []*typesys.Type
}

// KeyInfo is a key that a map is known to have, or may have if Optional.
type KeyInfo struct {
	Key      typesys.Key
	Type     *typesys.Type
	Optional bool
}

func (e *Engine) withChecker(n *node, work func(c *infer.Checker)) {
	c := e.takeChecker()
	defer e.checkers.Put(c)
	e.contain(n, func() { work(c) })
}

// Facts checks a function once more, and keeps its types. It reviews the whole module first, since
// the other functions are usually asked about next.
func (e *Engine) Facts(ctx context.Context, fn *ir.Func) (*Facts, error) {
	e.withChecker(e.nodeOf(fn), func(c *infer.Checker) { e.review(ctx, c, e.unitOf(fn.Module)) })
	return e.facts(ctx, fn, nil, e)
}

// FactsAround is Facts for the one clause that holds a node. A server's callback may have hundreds.
func (e *Engine) FactsAround(ctx context.Context, fn *ir.Func, id ir.NodeID) (*Facts, error) {
	return e.FactsAfter(ctx, e, fn, id)
}

// FactsAfter is FactsAround for a snapshot that differs from another only inside the function.
// What that gets is then taken from the other, which spares checking all its callers again.
func (e *Engine) FactsAfter(ctx context.Context, before *Engine, fn *ir.Func, id ir.NodeID) (*Facts, error) {
	var holds func(expr ir.Expr) bool
	holds = func(expr ir.Expr) bool {
		found := expr.NodeID() == id
		ir.EachChild(expr, func(child ir.Expr) { found = found || holds(child) })
		return found
	}
	if i := slices.IndexFunc(fn.Clauses, func(clause *ir.Clause) bool { return holds(clause) }); i >= 0 {
		return e.facts(ctx, fn, fn.Clauses[i], before)
	}
	return e.Facts(ctx, fn)
}

func (e *Engine) facts(ctx context.Context, fn *ir.Func, only *ir.Clause, before *Engine) (*Facts, error) {
	n := e.nodeOf(fn)
	facts := &Facts{engine: e, node: n}
	e.withChecker(n, func(c *infer.Checker) {
		args, ok := e.argumentsAfter(ctx, c, before, n)
		if !ok || len(fn.Clauses) == 0 {
			return
		}
		in := n.input()
		in.Keep, in.Only = true, only
		if len(n.Arrows) > 0 {
			facts.types = c.CheckStrictly(in, n.Arrows).Types
			return
		}
		first := c.Infer(in)
		if facts.types = first.Types; args != nil {
			facts.types = c.Recheck(in, args, first).Types
		}
	})
	return facts, ctx.Err()
}

// raw returns a node's type as it was inferred, or nil if no value gets there.
func (f *Facts) raw(id ir.NodeID) *typesys.Type {
	if id < 0 || int(id) >= len(f.types) {
		return nil
	}
	return f.types[id]
}

// Type returns a node's type, ready to show, or nil if no value gets there.
func (f *Facts) Type(id ir.NodeID) *typesys.Type {
	if f.raw(id) == nil {
		return nil
	}
	shown := unknown
	f.engine.withChecker(f.node, func(c *infer.Checker) { shown = c.Show(f.node.Func, f.types[id], len(f.node.Arrows) > 0) })
	return shown
}

// Keys returns the keys of the maps at a node, in alphabetical order.
func (f *Facts) Keys(id ir.NodeID) []KeyInfo { return f.KeysOf(f.Type(id)) }

// KeysOf is Keys for a type that Type or Keys gave.
func (f *Facts) KeysOf(t *typesys.Type) []KeyInfo {
	if t == nil {
		return nil
	}
	var keys []KeyInfo
	f.engine.withChecker(f.node, func(c *infer.Checker) {
		for _, field := range c.Fields(f.node.Func, t) {
			keys = append(keys, KeyInfo{field.Key, field.Type.Without(typesys.KindAbsent), field.Type.Kinds()&typesys.KindAbsent != 0})
		}
	})
	return keys
}

// Closed reports whether the node holds maps, and the keys of each are known.
func (f *Facts) Closed(id ir.NodeID) bool {
	t := f.Type(id)
	closed := t != nil && t.Kinds()&typesys.KindMap != 0
	if closed {
		f.engine.withChecker(f.node, func(c *infer.Checker) {
			c.Solver().EachMap(t, func(m typesys.MapView) { closed = closed && m.Others&typesys.KindAtom == 0 })
		})
	}
	return closed
}

// Signature returns a function's `$` signature, or else the one that is inferred, ready to show.
func (e *Engine) Signature(ctx context.Context, fn *ir.Func) ([]typesys.Arrow, error) {
	n := e.declare(e.nodeOf(fn))
	if len(n.Arrows) > 0 {
		return n.Arrows, nil
	}
	arrows := []typesys.Arrow{{Params: unknownArgs(n), Result: unknown}}
	e.withChecker(n, func(c *infer.Checker) {
		if !e.ensure(ctx, c, n) {
			return
		}
		if sig := n.first.out.Signature; sig == nil && len(n.Hints) > 0 {
			arrows = n.Hints
		} else {
			arrows = c.ShowSignature(&n.Callee, sig)
		}
	})
	return arrows, ctx.Err()
}
