package names

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// Walk visits each clause, expression, guard and pattern of a function.
func Walk(f *ir.Func, visit func(ir.Expr)) {
	var walk func(ir.Expr)
	walk = func(e ir.Expr) {
		visit(e)
		ir.EachChild(e, walk)
	}
	for _, clause := range f.Clauses {
		walk(clause)
	}
}

// WalkType visits a written type and each type in it. t may be nil.
func WalkType(t *grammar.TypeExpr, visit func(*grammar.TypeExpr)) {
	if t == nil {
		return
	}
	visit(t)
	for _, inner := range t.Args {
		WalkType(inner, visit)
	}
	WalkType(t.Result, visit)
	for _, f := range t.Fields {
		WalkType(f.Key, visit)
		WalkType(f.Value, visit)
	}
	for _, row := range t.Rows {
		WalkType(row, visit)
	}
	for _, v := range t.Vars {
		WalkType(v.Bound, visit)
	}
}
