package lower

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

const (
	ectoQuery   = "Elixir.Ecto.Query"
	queryMacros = "from dynamic where or_where having or_having select select_merge join distinct order_by " +
		"prepend_order_by group_by windows limit with_ties offset lock update preload with_cte " +
		"union union_all except except_all intersect intersect_all"
)

// query models Ecto's query language, in which only the query that is extended and what follows
// a `^` are ordinary code.
func (l *lowerer) query(c *call) ir.Expr {
	if len(c.args) == 0 || c.do != nil || c.name != "from" && c.name != "dynamic" && len(c.args) < 2 {
		return nil
	}
	if c.qualifier == nil && !l.env.imports(ectoQuery, c.name) && (!l.mod.unknownUse || !l.looksLikeQuery(c)) {
		return nil
	}
	var code []*node
	rest, extends := c.args, false
	if c.name != "dynamic" {
		source := c.args[0]
		if isBinary(source, "in") {
			source = l.valueOf(source)
		}
		if name := l.localName(source); name != "fragment" && name != "values" {
			code, rest, extends = append(code, source), rest[1:], true
		}
	}
	for _, arg := range rest {
		l.walk(arg, func(n *node) bool {
			switch name := l.localName(n); {
			case isUnary(n, "^"):
				code = append(code, l.child(n, 0))
			case name == "subquery":
				code = append(code, l.child(l.child(n, 1), 0))
			case name != "":
				l.mention(name)
				return true
			default:
				return true
			}
			return false
		})
	}
	built := l.opaque(c.span, l.arguments(code...)...)
	if c.name != "dynamic" {
		built.Query = l.readQuery(c)
		if extends {
			built.Query.Source = built.Parts[0]
		}
	}
	return built
}

// looksLikeQuery reports whether a call could not be of a function: it has `x in source`, a list
// of names that are not bound, or a `^`.
func (l *lowerer) looksLikeQuery(c *call) bool {
	if c.name == "from" && (isBinary(c.args[0], "in") || len(c.args) == 2 && c.args[1].Kind == grammar.KindKeywords) {
		return true
	}
	rest := c.args[1:]
	if c.name == "dynamic" {
		rest = c.args
	}
	return slices.ContainsFunc(rest, func(arg *node) bool { return l.isBindingList(arg) || l.pins(arg) })
}

func (l *lowerer) isBindingList(n *node) bool {
	if n.Kind != grammar.KindList {
		return false
	}
	first := l.child(n, 0)
	if first.Kind == grammar.KindKeywords {
		first = l.valueOf(l.child(first, 0))
	}
	_, bound := l.lookup(l.source(first), 0, 0)
	return first.Kind == grammar.KindIdentifier && !bound && !l.isName(first, self)
}

// pins reports whether n has a `^` that no pattern accounts for.
func (l *lowerer) pins(n *node) bool {
	found := false
	l.walk(n, func(n *node) bool {
		found = found || isUnary(n, "^")
		return !found && n.Kind != grammar.KindClause && n.Kind != grammar.KindDo && !isBinary(n, "=") && l.localName(n) != "match?"
	})
	return found
}
