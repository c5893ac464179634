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
