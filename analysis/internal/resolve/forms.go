package resolve

import (
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// eachChild visits the types that are written directly inside e.
func eachChild(e *grammar.TypeExpr, visit func(*grammar.TypeExpr)) {
	for _, arg := range e.Args {
		visit(arg)
	}
	for _, field := range e.Fields {
		visit(field.Key)
		visit(field.Value)
	}
	for _, row := range e.Rows {
		visit(row)
	}
	for _, v := range e.Vars {
		visit(v.Bound)
	}
	if e.Result != nil {
		visit(e.Result)
	}
}

func isConnective(e *grammar.TypeExpr) bool {
	return e.Form == grammar.FormOr || e.Form == grammar.FormAnd || e.Form == grammar.FormNot
}

// isCall reports whether e is written `name()`.
func isCall(e *grammar.TypeExpr, name string) bool {
	return e.Form == grammar.FormName && e.Module == "" && e.Text == name && len(e.Args) == 0
}

// literal returns the type of a form that has no parts, or nil for any other form.
func (s site) literal(e *grammar.TypeExpr) *typesys.Type {
	switch e.Form {
	case grammar.FormAtom:
		return typesys.Atom(e.Text)
	case grammar.FormAlias:
		return typesys.Atom(s.moduleName(e.Module))
	case grammar.FormString:
		return typesys.String(e.Text)
	case grammar.FormRange:
		return typesys.Range(e.Low, e.High)
	}
	return nil
}

// sequence returns the type of a tuple or list form, given the types of its parts.
func sequence(e *grammar.TypeExpr, parts []*typesys.Type) *typesys.Type {
	switch {
	case e.Form == grammar.FormTuple && e.Open:
		return typesys.OpenTuple(parts...)
	case e.Form == grammar.FormTuple:
		return typesys.Tuple(parts...)
	case e.Form == grammar.FormCons:
		return typesys.Cons(parts[0], parts[1])
	case len(parts) == 0:
		return typesys.Of(typesys.KindEmptyList)
	}
	return typesys.List(parts[0])
}

func resolveEach(written []*grammar.TypeExpr, resolve func(*grammar.TypeExpr) *typesys.Type) []*typesys.Type {
	types := make([]*typesys.Type, len(written))
	for i, e := range written {
		types[i] = resolve(e)
	}
	return types
}

// unionOf joins halves, so that a long union takes less than quadratic time.
func unionOf(types []*typesys.Type) *typesys.Type {
	switch len(types) {
	case 0:
		return typesys.None()
	case 1:
		return types[0]
	}
	return typesys.Union(unionOf(types[:len(types)/2]), unionOf(types[len(types)/2:]))
}
