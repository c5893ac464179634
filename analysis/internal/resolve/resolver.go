// Package resolve turns written types into typesys types: `$` annotations exactly, with a fault for
// whatever is wrong, and typespecs as hints, which are never wrong and widen where they must.
package resolve

import (
	"errors"
	"fmt"
	"sync"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// Resolver resolves the types of one version of a project. It is safe for concurrent use.
type Resolver struct {
	project *index.Project

	signatures memo[*ir.Func, []typesys.Arrow]
	hints      memo[*ir.Func, []typesys.Arrow]
	hintTypes  memo[*ir.TypeDecl, *typesys.Type]
	fieldHints memo[[2]string, *typesys.Type]

	outlining sync.Mutex
	outlines  map[*ir.TypeDecl]*outline
}

// preludeResolver sees the prelude alone, so its answers serve every project.
var preludeResolver = sync.OnceValue(func() *Resolver {
	return New(index.New(nil, index.Outside{Prelude: prelude.Module}))
})

// New returns a Resolver for the project.
func New(p *index.Project) *Resolver {
	return &Resolver{project: p, outlines: map[*ir.TypeDecl]*outline{}}
}

// owner returns the Resolver that is in charge of m's annotations.
func (r *Resolver) owner(m *ir.Module) *Resolver {
	if prelude.Is(m) {
		return preludeResolver()
	}
	return r
}

// Signature returns the arrows of f's `$` signatures, or nil if it has none or any is faulty.
// The caller must not change them.
func (r *Resolver) Signature(f *ir.Func) []typesys.Arrow {
	if len(f.Signatures) == 0 {
		return nil
	}
	r = r.owner(f.Module)
	return r.signatures.get(f, func() (all []typesys.Arrow) {
		for i := range f.Signatures {
			arrows, fault := r.signature(f, i)
			if fault != nil {
				return nil
			}
			all = append(all, arrows...)
		}
		return all
	})
}

func (r *Resolver) signature(f *ir.Func, i int) (arrows []typesys.Arrow, fault *grammar.SyntaxError) {
	spec := f.Signatures[i]
	at := site{r, f.Module, spec.Scope}
	fault = at.build(fmt.Sprintf("%s.%s/%d#%d", f.Module.Name, f.Name, f.Arity, i), spec.Type, func(b *builder) {
		arrows = b.arrows(spec.Type)
		for _, arrow := range arrows {
			if len(arrow.Params) != f.Arity {
				b.fail(spec.Type.Span, "this signature has %s, but %s/%d has %d",
					count(len(arrow.Params), "parameter"), f.Name, f.Arity, f.Arity)
			}
			b.limit(spec.Type, typesys.Function(arrow))
		}
	})
	return arrows, fault
}

// Type resolves a type as if it were written at the end of m, which may be nil. A `when` around a
// function type quantifies it; around any other type it declares variables that stay free. An error
// is a *grammar.SyntaxError.
func (r *Resolver) Type(m *ir.Module, e *grammar.TypeExpr) (*typesys.Type, error) {
	if e == nil {
		return nil, errors.New("there is no type to resolve")
	}
	var vars []grammar.TypeVarDecl
	if e.Form == grammar.FormWhen && !isFunctionForm(e.Result) {
		e, vars = e.Result, e.Vars
	}
	types, err := r.Types(m, vars, e)
	if err != nil {
		return nil, err
	}
	return types[0], nil
}

// Types is Type for several types that share free variables, as do the sides of `S <: T when …`.
func (r *Resolver) Types(m *ir.Module, vars []grammar.TypeVarDecl, written ...*grammar.TypeExpr) ([]*typesys.Type, error) {
	whole := &grammar.TypeExpr{Form: grammar.FormTuple, Args: written}
	var types []*typesys.Type
	fault := site{r, m, lastScope(m)}.build("", whole, func(b *builder) {
		b.declare(vars, whole)
		for _, e := range written {
			types = append(types, b.limit(e, b.value(e)))
		}
	})
	if fault != nil {
		return nil, fault
	}
	return types, nil
}

func lastScope(m *ir.Module) *ir.Scope {
	if m == nil || len(m.Types) == 0 {
		return nil
	}
	return m.Types[len(m.Types)-1].Scope
}

// memo remembers a pure function. Two goroutines may compute one entry, and then share the first.
type memo[K comparable, V any] struct{ entries sync.Map }

func (m *memo[K, V]) get(key K, compute func() V) V {
	value, ok := m.entries.Load(key)
	if !ok {
		value, _ = m.entries.LoadOrStore(key, compute())
	}
	return value.(V)
}

func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
