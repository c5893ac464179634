package lower

import "github.com/rowls/rowls/analysis/internal/ir"

// slab hands out values from chunks, which grow slowly so that a small file wastes little.
type slab[T any] struct {
	free  []T
	chunk int
}

func (s *slab[T]) many(n int) []T {
	if n == 0 {
		return nil
	}
	if n > len(s.free) {
		s.chunk = min(s.chunk+s.chunk/2+4, 128)
		if n >= s.chunk {
			return make([]T, n)
		}
		s.free = make([]T, s.chunk)
	}
	values := s.free[:n:n]
	s.free = s.free[n:]
	return values
}

func (s *slab[T]) put(value T) *T {
	p := &s.many(1)[0]
	*p = value
	return p
}

// arena allocates the commonest parts of a file's ir.
type arena struct {
	literals slab[ir.Literal]
	reads    slab[ir.Var]
	binds    slab[ir.Bind]
	tuples   slab[ir.Tuple]
	lists    slab[ir.List]
	calls    slab[ir.Call]
	matches  slab[ir.Match]
	heads    slab[ir.Clause]
	exprs    slab[ir.Expr]
	nodes    slab[*node]

	spareCalls []*call
}

func (a *arena) exprsOf(exprs ...ir.Expr) []ir.Expr {
	kept := a.exprs.many(len(exprs))
	copy(kept, exprs)
	return kept
}
