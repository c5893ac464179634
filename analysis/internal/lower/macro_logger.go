package lower

import "github.com/rowls/rowls/analysis/internal/ir"

const logger = "Elixir.Logger"

// log models Logger's macros, whose arguments are ordinary code.
func (l *lowerer) log(c *call) ir.Expr {
	if len(c.args) == 0 || c.qualifier == nil && !l.env.imports(logger, c.name) {
		return nil
	}
	defer l.leave(l.enter())
	return l.sequence(c.span, l.evaluatesArguments(c), l.atom("ok", endOf(c.span)))
}
