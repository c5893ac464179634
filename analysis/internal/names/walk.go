package names

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// Walk visits each expression, guard and pattern of a function.
func Walk(f *ir.Func, visit func(ir.Expr)) { walker(visit).clauses(f.Clauses) }

type walker func(ir.Expr)

func (w walker) clauses(clauses []*ir.Clause) {
	for _, c := range clauses {
		w.all(c.Patterns...)
		w.all(c.Guards...)
		w.all(c.Body)
	}
}

func (w walker) steps(steps []ir.Step) {
	for _, step := range steps {
		w.all(step.Value, step.Pattern)
		w.all(step.Guards...)
	}
}

func (w walker) all(exprs ...ir.Expr) {
	for _, e := range exprs {
		if e != nil {
			w(e)
			w.inside(e)
		}
	}
}

func (w walker) inside(e ir.Expr) {
	switch e := e.(type) {
	case *ir.Tuple:
		w.all(e.Elems...)
	case *ir.List:
		w.all(e.Elems...)
		w.all(e.Tail)
	case *ir.Map:
		w.all(e.Struct, e.Base)
		for _, pair := range e.Pairs {
			w.all(pair.Key, pair.Value)
		}
	case *ir.Binary:
		for _, segment := range e.Segments {
			w.all(segment.Value, segment.Size)
		}
	case *ir.Select:
		w.all(e.Subject, e.Key)
	case *ir.Call:
		w.all(e.Args...)
	case *ir.Apply:
		w.all(e.Fun)
		w.all(e.Args...)
	case *ir.Fn:
		w.clauses(e.Clauses)
	case *ir.Block:
		w.all(e.Exprs...)
	case *ir.Match:
		w.all(e.Value, e.Pattern)
	case *ir.Case:
		w.all(e.Subject)
		w.clauses(e.Clauses)
	case *ir.If:
		w.all(e.Cond, e.Then, e.Else)
	case *ir.Logic:
		w.all(e.Left, e.Right)
	case *ir.With:
		w.steps(e.Steps)
		w.all(e.Body)
		w.clauses(e.Else)
	case *ir.For:
		w.steps(e.Steps)
		w.all(e.Into, e.Reduce, e.Body)
		w.clauses(e.Clauses)
	case *ir.Try:
		w.all(e.Body)
		for _, rescue := range e.Rescues {
			if rescue.Bind != nil {
				w(rescue.Bind)
			}
			w.all(rescue.Body)
		}
		w.clauses(e.Catches)
		w.clauses(e.Else)
		w.all(e.After)
	case *ir.Receive:
		w.clauses(e.Clauses)
		w.all(e.Timeout, e.After)
	case *ir.MeantToFail:
		w.all(e.Body)
	case *ir.Opaque:
		w.all(e.Parts...)
		for _, bind := range e.Binds {
			w(bind)
		}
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
