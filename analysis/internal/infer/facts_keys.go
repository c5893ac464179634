package infer

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// testedKeys holds the computed keys that a test or a pin has found in a map. No map type can say
// "has whichever key this variable holds", so the key's own type remembers it. It has no name, and
// so is never shown.
var testedKeys = typesys.NewVar("tested keys", "").Type()

// keyFacts marks the key of a lookup that has succeeded, if the call is one.
func (c *Checker) keyFacts(e *ir.Call, want *typesys.Type) (facts, bool) {
	missed := falseType
	switch (funcName{c.Callees[e.Index].Module, e.Name, len(e.Args)}) {
	case funcName{mapModule, "has_key?", 2}, funcName{kernel, "is_map_key", 2}:
	case funcName{mapModule, "fetch", 2}:
		missed = c.atom("error")
	case funcName{mapModule, "get", 2}, funcName{access, "get", 2}:
		missed = nilType
	default:
		return nil, false
	}
	if _, single := c.known(e.Args[1]).AsKey(); single || c.solver.Overlaps(want, missed) {
		return nil, false
	}
	return c.facts(e.Args[1], testedKeys, possibly), true
}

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
