package lower

import "github.com/rowls/rowls/analysis/internal/ir"

const typedStruct = "Elixir.TypedStruct"

// typedStruct models `typedstruct do field :name, type end`. Anything else in the block may add fields.
func (l *lowerer) typedStruct(c *call) bool {
	s, _ := l.sectionsOf(c)
	if !l.inSight(c, typedStruct) || !s.do.present || l.option(c, "module") != nil {
		return false
	}
	l.noteUnknownMacro(c) // it defines t(), and a plugin may define more
	declared := l.structOf(c.span)
	declared.Partial = declared.Partial || c.node.Broken
	l.eachStatement(s.do, func(n *node) {
		field := l.readCall(n, nil)
		if field.qualifier != nil || field.name != "field" || len(field.args) < 2 || l.atomOf(field.args[0]) == "" {
			declared.Partial = declared.Partial || !isUnary(n, "@")
			l.declareStatement(n)
			return
		}
		written := typespec{lowerer: l}
		l.mod.addField(ir.StructField{Name: l.atomOf(field.args[0]), Span: field.args[0].Span, Hint: written.whole(field.args[1], n), Scope: l.env.Scope})
	})
	return true
}
