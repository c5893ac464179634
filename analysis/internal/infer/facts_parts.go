package infer

import "github.com/rowls/rowls/analysis/internal/ir"

// part is the definition of a variable that a pattern has taken out of a whole.
type part struct {
	ir.Node
	pattern, whole ir.Expr
}

// linkParts lets a test of a pattern's variable narrow the whole, as `kind` does in
// `%{kind: kind} = shape`. Only a signature's unions are worth the cost.
func (c *Checker) linkParts(pattern, whole ir.Expr) {
	if !c.strict || whole == nil || irrefutable(pattern) {
		return
	}
	link := &part{ir.Node{ID: whole.NodeID()}, pattern, whole}
	var visit func(p ir.Expr)
	visit = func(p ir.Expr) {
		if bind, ok := p.(*ir.Bind); ok && c.defs[bind.Slot] == nil && binds(pattern, bind.Slot) {
			c.defs[bind.Slot] = link
		}
		ir.EachChild(p, visit)
	}
	visit(pattern)
}
