package assist

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// writtenType is a type declaration, a signature, a @spec or a @callback.
type writtenType struct {
	span  ir.Span
	expr  *grammar.TypeExpr
	scope *ir.Scope
}

func writtenTypes(m *ir.Module) []writtenType {
	var all []writtenType
	add := func(specs []*ir.Spec) {
		for _, spec := range specs {
			all = append(all, writtenType{spec.Span, spec.Type, spec.Scope})
		}
	}
	for _, decl := range m.Types {
		all = append(all, writtenType{decl.Span, decl.Body, decl.Scope})
	}
	for _, f := range m.Funcs {
		add(f.Signatures)
		add(f.Specs)
	}
	add(m.Callbacks)
	return all
}

// typeHover describes the name at an offset in the written types of a module.
func (v *View) typeHover(m *ir.Module, offset int) *Hover {
	for _, decl := range m.Types {
		if holds(decl.NameSpan, offset) {
			return v.declarationHover(m, decl).at(decl.NameSpan)
		}
	}
	for _, written := range writtenTypes(m) {
		if !holds(written.span, offset) {
			continue
		}
		e := innermostType(written.expr, offset)
		if e == nil {
			continue
		}
		switch name := nameSpan(v.File, e); {
		case !holds(name, offset):
		case e.Form == grammar.FormName:
			return v.typeNameHover(m, written.scope, e).at(name)
		case e.Form == grammar.FormAlias || e.Form == grammar.FormMap && e.Module != "":
			return moduleHover(v.Project.ModuleFrom(m, names.Module(v.Project, m, written.scope, e.Module))).at(name)
		case e.Form == grammar.FormVar:
			return v.variableHover(written.expr, e.Text).at(name)
		}
	}
	return nil
}

// nameSpan returns the part of a written type before its first bracket.
func nameSpan(file *ir.File, e *grammar.TypeExpr) ir.Span {
	span := e.Span
	if n := strings.IndexAny(source(file, span), "({"); n >= 0 {
		span.End = span.Start + int32(n)
	}
	return span
}

// typeChildren returns the parts of a written type, some of which may be nil.
func typeChildren(e *grammar.TypeExpr) []*grammar.TypeExpr {
	children := slices.Concat(e.Args, e.Rows, []*grammar.TypeExpr{e.Result})
	for _, field := range e.Fields {
		children = append(children, field.Key, field.Value)
	}
	for _, variable := range e.Vars {
		children = append(children, variable.Bound)
	}
	return children
}

func innermostType(e *grammar.TypeExpr, offset int) *grammar.TypeExpr {
	if e == nil {
		return nil
	}
	for _, child := range typeChildren(e) {
		if found := innermostType(child, offset); found != nil {
			return found
		}
	}
	if holds(e.Span, offset) {
		return e
	}
	return nil
}

func (v *View) typeNameHover(m *ir.Module, scope *ir.Scope, e *grammar.TypeExpr) *Hover {
	if owner, decl := names.Type(v.Project, m, scope, e); decl != nil {
		return v.declarationHover(owner, decl)
	}
	for _, builtin := range builtinTypes {
		if builtin.name == e.Text && e.Module == "" {
			text := builtin.name + "(" + builtin.params + ")"
			return &Hover{Code: text, Type: oneLine(source(v.File, e.Span)), Doc: builtin.doc}
		}
	}
	if t, err := v.Engine.Resolver().Type(m, e); err == nil {
		return typed(oneLine(source(v.File, e.Span)), t, m)
	}
	return nil
}

func (v *View) declarationHover(m *ir.Module, decl *ir.TypeDecl) *Hover {
	prefix := "$ "
	if decl.Hint {
		prefix = "@type "
	}
	hover := &Hover{Code: declarationText(m.File, decl.Span, prefix), Doc: decl.Doc.Text()}
	if decl.Body != nil {
		hover.Type = declarationText(m.File, decl.Body.Span, "")
	}
	return hover
}

func (v *View) variableHover(root *grammar.TypeExpr, name string) *Hover {
	for _, variable := range root.Vars {
		if variable.Name == name && variable.Bound != nil {
			bound := declarationText(v.File, variable.Bound.Span, "")
			return &Hover{Code: name + ": " + bound, Type: bound}
		}
	}
	return nil
}

// declarationText returns the source of a declaration as if it started a line, and outside a comment.
func declarationText(file *ir.File, span ir.Span, prefix string) string {
	lines := strings.Split(strings.ReplaceAll(source(file, span), "\r", ""), "\n")
	for i := 1; i < len(lines); i++ {
		line := strings.TrimPrefix(lines[i], halftyped.Indentation(file.Text, int(span.Start)))
		for _, marker := range []string{"# $", "#$", "$"} {
			if rest, ok := strings.CutPrefix(line, marker); ok {
				line = " " + rest
			}
		}
		lines[i] = line
	}
	text := strings.TrimPrefix(strings.TrimPrefix(strings.Join(lines, "\n"), "#"), " ")
	if !strings.HasPrefix(text, "@") && !strings.HasPrefix(text, "$") {
		text = prefix + text
	}
	return shorten(text, maxHoverType)
}
