package assist

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// keyOf returns the key that a node is, if it is a literal one.
func keyOf(e ir.Expr) (typesys.Key, bool) {
	if literal, ok := e.(*ir.Literal); ok {
		switch literal.Kind {
		case ir.Atom:
			return typesys.AtomKey(literal.Text), true
		case ir.String:
			return typesys.StringKey(literal.Text), true
		case ir.Integer:
			return typesys.IntegerKey(literal.Int), true
		}
	}
	return typesys.Key{}, false
}

// keyedFunctions are the functions whose second argument is a key of their first.
var keyedFunctions = map[string][]string{
	"Elixir.Access": {"get", "fetch", "fetch!", "pop"},
	"Elixir.Map": {
		"get", "get_lazy", "fetch", "fetch!", "has_key?", "put", "put_new", "put_new_lazy", "delete", "pop", "pop!",
		"pop_lazy", "update", "update!", "replace", "replace!", "replace_lazy", "get_and_update", "get_and_update!",
	},
}

func takesKey(call *ir.Call) bool {
	return len(call.Args) >= 2 && slices.Contains(keyedFunctions[call.Module], call.Name)
}

// keyOwner returns the selection, map or call in which a node is the key.
func keyOwner(p path) (ir.Expr, bool) {
	e := p.up(0)
	switch parent := p.up(1).(type) {
	case *ir.Select:
		return parent, e == ir.Expr(parent.Key)
	case *ir.Map:
		return parent, slices.ContainsFunc(parent.Pairs, func(pair ir.Pair) bool { return pair.Key == e })
	case *ir.Call:
		return parent, takesKey(parent) && parent.Args[1] == e
	}
	return nil, false
}
