package lower

import "github.com/rowls/rowls/analysis/internal/ir"

const phoenixComponent = "Elixir.Phoenix.Component"

// componentAttr notes the name in `attr :name, type` and `slot :name`. All else that they do is unknown.
func (l *lowerer) componentAttr(c *call) bool {
	if len(c.args) > 0 && l.inSight(c, phoenixComponent) {
		if name := l.atomOf(c.args[0]); name != "" {
			l.mod.Attrs = append(l.mod.Attrs, ir.StructField{Name: name, Span: c.args[0].Span})
		}
	}
	return false
}
