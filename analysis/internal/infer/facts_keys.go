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
