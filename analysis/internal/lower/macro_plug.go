package lower

import "github.com/rowls/rowls/analysis/internal/ir"

const (
	plugBuilder   = "Elixir.Plug.Builder"
	plugRouter    = "Elixir.Plug.Router"
	phoenixRouter = "Elixir.Phoenix.Router"
)

// plug models `plug :name, options` in a pipeline, an endpoint or a controller.
func (l *lowerer) plug(c *call) bool {
	if !l.inSight(c, plugBuilder) || len(c.args) == 0 || len(c.args) > 2 {
		return false
	}
	l.mentionAtoms(c.args[0])
	target, _ := l.splitGuards(c.args[0])
	if name := l.atomOf(target); name != "" {
		l.mod.Plugs = append(l.mod.Plugs, name)
	}
	if len(c.args) == 2 {
		options, _ := l.splitGuards(c.args[1])
		l.mentionAtoms(options)
		l.addHidden(ir.FuncFragment, "(plug)", options.Span, func(d *definition) {
			l.onlyClause(d, l.expr(options))
			l.hashSource(options.Span)
		}).Broken = c.node.Broken
	}
	return true
}

// route models `get "/path" do … end`. The variables of the path are unbound, and so unknown.
func (l *lowerer) route(c *call) bool {
	s, args := l.sectionsOf(c)
	if !l.mod.uses(plugRouter) || !s.do.present || len(args) == 0 {
		return false
	}
	span := c.span
	l.addHidden(ir.FuncFragment, c.name+" "+l.title(args[0]), span, func(d *definition) {
		at := startOf(span)
		conn := &ir.Match{Node: l.at(at), Value: &ir.Opaque{Node: l.at(at), Struct: "Elixir.Plug.Conn"}, Pattern: l.bind("conn", at)}
		l.onlyClause(d, l.sequence(span, conn, l.guarded(&s, span)))
		l.hashSource(span)
	}).Broken = c.node.Broken
	return true
}

// routerBlock models Phoenix's `pipeline` and `scope`, which only group what they hold.
func (l *lowerer) routerBlock(c *call) bool {
	s, _ := l.sectionsOf(c)
	if !s.do.present || !l.mod.uses(phoenixRouter) {
		return false
	}
	l.noteUnknownMacro(c)
	l.declareBlock(s.do)
	return true
}
