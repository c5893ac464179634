package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// triesOtherSpelling reports whether the lookup at a node is one of `m[:id] || m["id"]`. One of
// the two is then meant to be nil.
func (c *Checker) triesOtherSpelling(node ir.NodeID) bool {
	found := false
	var visit func(e ir.Expr)
	visit = func(e ir.Expr) {
		choices := alternatives(e)
		if i := slices.IndexFunc(choices, func(e ir.Expr) bool { return e.NodeID() == node }); i >= 0 {
			own := keyAsked(choices[i])
			found = found || own != nil && slices.ContainsFunc(choices, func(e ir.Expr) bool {
				other := keyAsked(e)
				return other != nil && other.Text == own.Text && other.Kind != own.Kind
			})
		}
		if len(choices) == 1 {
			ir.EachChild(e, visit)
			return
		}
		for _, choice := range choices {
			visit(choice)
		}
	}
	for _, clause := range c.Func.Clauses {
		visit(clause.Body)
	}
	return found
}

// alternatives lists the operands of a chain of `||`.
func alternatives(e ir.Expr) []ir.Expr {
	if logic, ok := e.(*ir.Logic); ok && logic.Or {
		return append(alternatives(logic.Left), logic.Right)
	}
	return []ir.Expr{e}
}

// keyAsked returns the literal in `m[key]` or `Map.get(m, key)`, or nil.
func keyAsked(e ir.Expr) *ir.Literal {
	if call, ok := e.(*ir.Call); ok && call.Name == "get" && len(call.Args) >= 2 {
		key, _ := call.Args[1].(*ir.Literal)
		return key
	}
	return nil
}
