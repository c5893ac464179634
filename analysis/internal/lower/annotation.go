package lower

import (
	"sort"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// annotationsIn returns the range of the annotations that start between two offsets.
func (l *lowerer) annotationsIn(start, end int32) (from, to int) {
	all := l.tree.Annotations
	from = sort.Search(len(all), func(i int) bool { return all[i].Span.Start >= start })
	to = sort.Search(len(all), func(i int) bool { return all[i].Span.Start >= end })
	return from, to
}

// claimAnnotations passes over those in code that we do not follow.
func (l *lowerer) claimAnnotations(span ir.Span) {
	for i, to := l.annotationsIn(span.Start, span.End); i < to; i++ {
		l.claimed[i] = true
	}
}

func (l *lowerer) declareAnnotations(start, end int32) {
	for i, to := l.annotationsIn(start, end); i < to; i++ {
		a := &l.tree.Annotations[i]
		if l.claimed[i] {
			continue
		}
		l.claimed[i] = true
		if a.TypeName != "" {
			l.declareAnnotatedType(a)
		} else {
			l.mod.pending.signatures = append(l.mod.pending.signatures, a)
		}
	}
}

func (l *lowerer) declareAnnotatedType(a *grammar.Annotation) {
	decl := &ir.TypeDecl{
		Name: a.TypeName, Span: a.Span, NameSpan: a.NameSpan, Body: a.Type,
		Scope: l.env.Scope, Private: a.Private, Doc: l.mod.pending.typedoc,
	}
	if a.Type == nil {
		decl.Body = &grammar.TypeExpr{Span: a.Span}
	}
	for _, param := range a.Params {
		decl.Params = append(decl.Params, param.Text)
	}
	l.mod.Types, l.mod.pending.typedoc = append(l.mod.Types, decl), ir.Doc{}
}

func (l *lowerer) attachSignatures(d *definition) {
	for _, a := range l.mod.pending.signatures {
		if a.Type == nil {
			d.badSignature = true
			continue
		}
		spec := &ir.Spec{Name: d.Name, Arity: d.Arity, Span: a.Span, Type: a.Type, Scope: l.env.Scope, Comment: a.Comment}
		l.specScopes[spec] = l.env.hash
		d.Signatures = append(d.Signatures, spec)
	}
}

// dropSignatures reports the signatures that no definition has followed.
func (l *lowerer) dropSignatures() {
	for _, a := range l.mod.pending.signatures {
		if a.Err == nil && len(l.tree.Errors) == 0 {
			l.badAnnotation(a, a.Span, "this signature has no `def` after it")
		}
	}
	l.mod.pending.signatures = nil
}

// reportAnnotations reports those that do not parse, and those that stand where they mean nothing.
func (l *lowerer) reportAnnotations() {
	for i := range l.tree.Annotations {
		switch a := &l.tree.Annotations[i]; {
		case a.Err != nil:
			l.badAnnotation(a, a.Err.Span, a.Err.Message)
		case !l.claimed[i] && len(l.tree.Errors) == 0:
			l.badAnnotation(a, a.Span, "an annotation belongs in a module body, not inside a function or an expression")
		}
	}
}

func (l *lowerer) badAnnotation(a *grammar.Annotation, span ir.Span, message string) {
	l.file.Problems = append(l.file.Problems, ir.Problem{Code: string(diag.BadAnnotation), Span: span, Message: message, Warning: a.Comment})
}
