package resolve

import (
	"fmt"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// maxTypeSize bounds the nodes of a resolved type. Declarations can double it at each step.
const maxTypeSize = 200_000

// maxExpansionDepth bounds how many declarations are being expanded inside one another.
const maxExpansionDepth = 200

// expansionCost is what expanding one declaration takes from the Solver's budget.
const expansionCost = 50

// builder resolves the written types of one annotation. A faulty part becomes dynamic().
type builder struct {
	site
	*job
	// quiet is set in the body of a declaration that is being applied. Its faults are reported
	// where it is declared, and not at each use.
	quiet   bool
	binder  string // names the annotation, whatever its position
	binders int    // how many `when`s it has had
	vars    *variables
}

// job is what the builders for one annotation, and for the declarations that it uses, share.
type job struct {
	solver   *typesys.Solver
	fault    *grammar.SyntaxError
	expanded map[application]*typesys.Type
	depth    int
}

type application struct {
	decl *ir.TypeDecl
	args uint64
}

func newJob() *job { return &job{solver: typesys.NewSolver()} }

// build runs work on a new builder for the annotation e, and returns its first fault.
func (s site) build(binder string, e *grammar.TypeExpr, work func(*builder)) *grammar.SyntaxError {
	b := &builder{site: s, job: newJob(), binder: binder}
	if typesys.Guard(func() { work(b) }) != nil {
		b.failTooLarge(e)
	}
	return b.fault
}

func (b *builder) fail(span ir.Span, format string, args ...any) *typesys.Type {
	if b.fault == nil && !b.quiet {
		b.fault = &grammar.SyntaxError{Span: span, Message: fmt.Sprintf(format, args...)}
	}
	return dynamic
}

func (b *builder) failTooLarge(e *grammar.TypeExpr) {
	b.fail(e.Span, "this type is too large once its names and connectives are expanded")
}

// limit passes t on, unless it is too large to work with.
func (b *builder) limit(e *grammar.TypeExpr, t *typesys.Type) *typesys.Type {
	if t.Size() > maxTypeSize {
		b.failTooLarge(e)
		panic(typesys.ErrTooComplex)
	}
	return t
}

// value resolves a type that stands for values, and so cannot be absent.
func (b *builder) value(e *grammar.TypeExpr) *typesys.Type {
	t := b.field(e)
	if t.Kinds()&typesys.KindAbsent != 0 {
		return b.fail(e.Span, "`if_set`, `not_set` and field variables can only be the type of a map's key")
	}
	return t
}

// field resolves what one key of a map can be.
func (b *builder) field(e *grammar.TypeExpr) *typesys.Type {
	b.solver.Spend(1)
	switch e.Form {
	case grammar.FormName:
		return b.named(e)
	case grammar.FormVar:
		return b.variable(e)
	case grammar.FormOr, grammar.FormAnd, grammar.FormNot:
		return b.connective(e, typesys.Term(), b.field)
	case grammar.FormTuple, grammar.FormList, grammar.FormCons:
		return sequence(e, resolveEach(e.Args, b.value))
	case grammar.FormMap:
		return b.mapType(e)
	case grammar.FormArrow, grammar.FormWhen:
		return functionOf(b.arrows(e))
	case grammar.FormSelect:
		return b.selection(e)
	}
	if t := b.literal(e); t != nil {
		return t
	}
	return dynamic
}

// connective resolves `or`, `and` or `not`, which is the complement within all.
func (b *builder) connective(e *grammar.TypeExpr, all *typesys.Type, operand func(*grammar.TypeExpr) *typesys.Type) *typesys.Type {
	operands := resolveEach(e.Args, operand)
	switch e.Form {
	case grammar.FormOr:
		return unionOf(operands)
	case grammar.FormNot:
		return typesys.Diff(all, operands[0])
	}
	result := operands[0]
	for _, t := range operands[1:] {
		result = b.limit(e, typesys.Inter(result, t))
	}
	return result
}

// functionOf gives dynamic() for no arrows, which is what a fault leaves.
func functionOf(arrows []typesys.Arrow) *typesys.Type {
	if len(arrows) == 0 {
		return dynamic
	}
	return typesys.Function(arrows...)
}

// isFunctionForm reports whether e is written as an intersection of arrows.
func isFunctionForm(e *grammar.TypeExpr) bool {
	switch e.Form {
	case grammar.FormWhen:
		return isFunctionForm(e.Result)
	case grammar.FormAnd:
		for _, operand := range e.Args {
			if !isFunctionForm(operand) {
				return false
			}
		}
		return true
	}
	return e.Form == grammar.FormArrow
}

// arrows resolves an intersection of function types, in the order written.
func (b *builder) arrows(e *grammar.TypeExpr) (arrows []typesys.Arrow) {
	switch e.Form {
	case grammar.FormArrow:
		return []typesys.Arrow{{Params: resolveEach(e.Args, b.value), Result: b.value(e.Result)}}
	case grammar.FormWhen:
		return b.quantified(e.Vars, e.Result)
	case grammar.FormAnd:
		for _, operand := range e.Args {
			arrows = append(arrows, b.arrows(operand)...)
		}
		return arrows
	case grammar.FormName:
		if arrows = soleArrows(b.value(e)); arrows != nil {
			return arrows
		}
	}
	b.fail(e.Span, "expected a function type, such as `a -> b`, or several joined by `and`")
	return nil
}

// soleArrows returns the arrows of a type that is just their intersection.
func soleArrows(t *typesys.Type) []typesys.Arrow {
	const maxArity = 255
	for arity := range maxArity + 1 {
		if arrows := t.Arrows(arity); arrows != nil && typesys.Function(arrows...).Hash() == t.Hash() {
			return append([]typesys.Arrow(nil), arrows...)
		}
	}
	return nil
}
