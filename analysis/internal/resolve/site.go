package resolve

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

const elixirPrefix = "Elixir."

// site is where a type is written, which decides what its names mean. module and scope may be nil.
type site struct {
	resolver *Resolver
	module   *ir.Module
	scope    *ir.Scope
}

// declared is a type's declaration and where it stands.
type declared struct {
	*ir.TypeDecl
	site
}

func (s site) declared(m *ir.Module, decl *ir.TypeDecl) declared {
	return declared{decl, site{s.resolver.owner(m), m, decl.Scope}}
}

// moduleName returns the atom that a module's name, as written, stands for.
func (s site) moduleName(written string) string {
	if erlang, ok := strings.CutPrefix(written, ":"); ok {
		return erlang
	}
	if strings.HasPrefix(written, elixirPrefix) || written == "" || 'a' <= written[0] && written[0] <= 'z' {
		return written
	}
	first, _, _ := strings.Cut(written, ".")
	if s.scope != nil && s.scope.Aliases[first] != "" {
		return s.scope.Aliases[first] + written[len(first):]
	}
	if s.module == nil {
		return elixirPrefix + written
	}
	if first == "__MODULE__" {
		return s.module.Name + written[len(first):]
	}
	return s.resolver.project.Expand(s.module, elixirPrefix+written)
}

// findModule returns the module that is written, or the site's own for "". It may be nil.
func (s site) findModule(written string) *ir.Module {
	if written == "" || written == "__MODULE__" {
		return s.module
	}
	return s.resolver.project.ModuleFrom(s.module, s.moduleName(written))
}

// findType returns the declaration that a FormName refers to. It may be private to another module.
func (s site) findType(e *grammar.TypeExpr) (declared, bool) {
	if e.Module != "" && s.remoteBuiltin(e) != nil {
		return declared{}, false
	}
	m := s.findModule(e.Module)
	if decl := typeIn(m, e.Text, len(e.Args)); decl != nil {
		return s.declared(m, decl), true
	}
	return declared{}, false
}

func (s site) remoteBuiltin(e *grammar.TypeExpr) *builtin {
	return builtins[ir.NameArity{Name: shortName(s.moduleName(e.Module)) + "." + e.Text, Arity: len(e.Args)}]
}

func (s site) findBuiltin(e *grammar.TypeExpr) *builtin {
	if e.Module != "" {
		return s.remoteBuiltin(e)
	}
	return builtins[ir.NameArity{Name: e.Text, Arity: len(e.Args)}]
}

// typeIn prefers a `$ type` to a `@type`. A declaration that did not parse has every arity.
func typeIn(m *ir.Module, name string, arity int) (found *ir.TypeDecl) {
	if m == nil {
		return nil
	}
	for _, decl := range m.Types {
		switch {
		case decl.Name != name:
		case !decl.Hint && len(decl.Params) == arity:
			return decl
		case found == nil && (len(decl.Params) == arity || !decl.Hint && isBroken(decl)):
			found = decl
		}
	}
	return found
}

func isBroken(decl *ir.TypeDecl) bool {
	return decl.Body == nil || decl.Body.Form == grammar.FormInvalid
}

// mayDeclareMore reports whether m may have types, or a struct, that we cannot see.
func mayDeclareMore(m *ir.Module) bool { return m != nil && (m.HiddenDefs || prelude.Is(m)) }

func shortName(module string) string { return strings.TrimPrefix(module, elixirPrefix) }

func (d declared) name(args []*typesys.Type) typesys.Name {
	return typesys.Name{Module: shortName(d.module.Name), Name: d.Name, Args: args}
}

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
