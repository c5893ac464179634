package resolve

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// Check returns at most one finding, bad-annotation or empty-type, for each `$` annotation of m.
// Those that do not parse are among the file's Problems instead.
func (r *Resolver) Check(m *ir.Module) []diag.Diagnostic {
	r = r.owner(m)
	var findings []diag.Diagnostic
	report := func(code diag.Code, fault *grammar.SyntaxError, atMostWarning bool) {
		if fault == nil {
			return
		}
		finding := diag.Diagnostic{
			Place: diag.Place{File: m.File, Span: fault.Span}, Code: code, Message: fault.Message, AtMostWarning: atMostWarning,
		}
		if at := strings.LastIndex(fault.Message, "did you mean "); at >= 0 {
			finding.Suggestion = fault.Message[at:]
		}
		findings = append(findings, finding)
	}
	for _, decl := range m.Types {
		if decl.Hint || isBroken(decl) {
			continue
		}
		d := declared{decl, site{r, m, decl.Scope}}
		t, fault := d.check()
		report(diag.BadAnnotation, fault, fault != nil && d.mayBeProse())
		if fault == nil && isEmptyByMistake(headerOf(decl).body, t) {
			report(diag.EmptyType, emptyDeclaration(d), false)
		}
	}
	for _, f := range m.Funcs {
		for i, spec := range f.Signatures {
			arrows, fault := r.signature(f, i)
			report(diag.BadAnnotation, fault, spec.Comment && isProse(spec.Type))
			if fault == nil {
				report(diag.EmptyType, emptyParameter(spec.Type, arrows), false)
			}
		}
	}
	return findings
}

// check resolves a declaration with its parameters held abstract.
func (d declared) check() (t *typesys.Type, fault *grammar.SyntaxError) {
	fault = d.build(d.binder(), d.Body, func(b *builder) {
		outline := d.outline()
		switch {
		case typeIn(d.module, d.Name, len(d.Params)) != d.TypeDecl:
			b.fail(d.NameSpan, "the type `%s/%d` is declared twice", d.Name, len(d.Params))
		case outline.cycle == unguarded:
			b.fail(d.NameSpan, "the type `%s()` refers to itself with no map, tuple, list, function or cell in between", d.Name)
		case outline.cycle == operated:
			b.fail(d.NameSpan, "the type `%s()` is used as a key, a row or the operand of an operator in its own definition", d.Name)
		}
		h := headerOf(d.TypeDecl)
		for i, param := range h.params {
			if param.Bound == nil {
				h.params[i].Bound = &grammar.TypeExpr{Form: grammar.FormName, Text: "term"}
			}
		}
		for _, other := range h.others {
			if slices.Contains(d.Params, other.Name) {
				b.fail(other.Span, "the variable `%s` is declared twice", other.Name)
			}
		}
		b.declare(h.params, h.body)
		if t = b.body(h); outline.recursive && t.Kinds()&typesys.KindAbsent != 0 {
			b.fail(h.body.Span, "a recursive type cannot be `if_set` or `not_set`; write those where it is used")
		}
	})
	return t, fault
}

// isEmptyByMistake gives false when the question is too complex.
func isEmptyByMistake(written *grammar.TypeExpr, t *typesys.Type) (empty bool) {
	if isCall(written, "none") || isCall(written, "no_return") {
		return false
	}
	return typesys.Guard(func() { empty = typesys.NewSolver().IsEmpty(t) }) == nil && empty
}

func emptyDeclaration(d declared) *grammar.SyntaxError {
	message := fmt.Sprintf("the type `%s()` has no values", d.Name)
	if d.outline().recursive {
		message += "; values are finite, so its recursion needs a way out, such as `or nil`"
	}
	return &grammar.SyntaxError{Span: d.NameSpan, Message: message}
}

func emptyParameter(signature *grammar.TypeExpr, arrows []typesys.Arrow) *grammar.SyntaxError {
	written := writtenArrows(signature)
	if len(written) != len(arrows) {
		return nil
	}
	for i, arrow := range written {
		for j, param := range arrow.Args {
			if arrow.Form == grammar.FormArrow && isEmptyByMistake(param, arrows[i].Params[j]) {
				return &grammar.SyntaxError{Span: param.Span, Message: "this parameter's type has no values, so no call can have it"}
			}
		}
	}
	return nil
}

// writtenArrows returns the members of an intersection of function types.
func writtenArrows(e *grammar.TypeExpr) (arrows []*grammar.TypeExpr) {
	switch e.Form {
	case grammar.FormWhen:
		return writtenArrows(e.Result)
	case grammar.FormAnd:
		for _, operand := range e.Args {
			arrows = append(arrows, writtenArrows(operand)...)
		}
		return arrows
	}
	return []*grammar.TypeExpr{e}
}

// mayBeProse reports a declaration in a comment, in a module with no signature that could use it.
// Some projects sketch types that way in a notation of their own.
func (d declared) mayBeProse() bool {
	before := d.module.File.Text[:d.NameSpan.Start]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return strings.Contains(line, "#") &&
		!slices.ContainsFunc(d.module.Funcs, func(f *ir.Func) bool { return len(f.Signatures) > 0 })
}

// isProse reports a signature of bare words, such as `# $ draft -> sent`, which may not be meant as one.
func isProse(e *grammar.TypeExpr) bool {
	prose := e.Form == grammar.FormArrow || e.Form == grammar.FormVar || e.Form == grammar.FormAlias ||
		e.Form == grammar.FormSelect
	eachChild(e, func(child *grammar.TypeExpr) { prose = prose && isProse(child) })
	return prose
}
