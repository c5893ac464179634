package infer

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/typesys"
)

// KeysInside lists the keys of the maps that are known to be at a path in t, as a function sees them.
func (c *Checker) KeysInside(from *ir.Func, t *typesys.Type, path []keyflow.Step) []typesys.Key {
	c.begin(Input{Func: from}, false)
	for _, step := range path {
		switch {
		case step.Key != "":
			holder, key := t, typesys.AtomKey(step.Key)
			t = present(c.solver.Field(holder, key))
			for _, name := range c.structNames(holder) {
				if hint := c.ask(fieldHint, name, step.Key).hint; hint != nil {
					t = typesys.Union(t, hint)
				}
			}
		case step.Index >= 0:
			t = c.solver.Element(t, step.Index)
		default:
			t = c.solver.Items(t)
		}
	}
	return c.keysOf(t)
}
