package assist

import "github.com/rowls/rowls/analysis/internal/ir"

// path is a node of a function and its ancestors, outermost first.
type path struct {
	fn    *ir.Func
	nodes []ir.Expr
}

// up returns the nth ancestor, or nil. The node itself is up(0).
func (p path) up(n int) ir.Expr {
	if n >= len(p.nodes) {
		return nil
	}
	return p.nodes[len(p.nodes)-1-n]
}

func (p path) span(e ir.Expr) ir.Span { return p.fn.Spans[e.NodeID()] }

// walk visits each node of the functions that touch a range. The path is valid only in the visit.
func (v *View) walk(start, end int, visit func(path)) {
	for _, m := range v.File.Modules {
		for _, f := range m.Funcs {
			// A lower arity repeats the head of its function, with variables of its own.
			if touches(f.Span, start, end) && f.Kind != ir.FuncDefaults {
				walkFunc(f, visit)
			}
		}
	}
}

func walkFunc(f *ir.Func, visit func(path)) {
	p := path{fn: f}
	var enter func(ir.Expr)
	enter = func(e ir.Expr) {
		p.nodes = append(p.nodes, e)
		visit(p)
		ir.EachChild(e, enter)
		p.nodes = p.nodes[:len(p.nodes)-1]
	}
	for _, clause := range f.Clauses {
		enter(clause)
	}
}

// find returns the node near an offset with the shortest span, of those for which place gives one.
func (v *View) find(offset int, place func(path) (ir.Span, bool)) (found path, span ir.Span, ok bool) {
	v.walk(offset, offset, func(p path) {
		if at, fits := place(p); fits && (!ok || length(at) < length(span)) {
			found, span, ok = path{p.fn, append([]ir.Expr(nil), p.nodes...)}, at, true
		}
	})
	return found, span, ok
}
