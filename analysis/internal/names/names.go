// Package names finds where names are written, and what they stand for there.
package names

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// Module returns the module that a type in from means by a name as written.
func Module(p *index.Project, from *ir.Module, scope *ir.Scope, written string) string {
	if erlang, ok := strings.CutPrefix(written, ":"); ok {
		return erlang
	}
	head, _, _ := strings.Cut(written, ".")
	switch {
	case head == "Elixir":
		return written
	case scope != nil && scope.Aliases[head] != "":
		return p.Expand(from, scope.Aliases[head]+written[len(head):])
	case head == "__MODULE__":
		return from.Name + written[len(head):]
	}
	return p.Expand(from, "Elixir."+written)
}

// Type returns the declaration that a FormName in from refers to, or nil.
func Type(p *index.Project, from *ir.Module, scope *ir.Scope, t *grammar.TypeExpr) (*ir.Module, *ir.TypeDecl) {
	m := from
	if t.Module != "" {
		m = p.ModuleFrom(from, Module(p, from, scope, t.Module))
	}
	return m, Declared(m, t.Text, len(t.Args))
}

// Resolve is the index's, except that a project's own function wins over the prelude's account of it.
func Resolve(p *index.Project, from *ir.Func, call *ir.Call) index.Target {
	target := p.Resolve(from, call)
	if target.Func == nil || Owns(p, target.Func.Module) {
		return target
	}
	if home := p.ModuleFrom(from.Module, target.Module); Owns(p, home) {
		if own := p.Func(home, call.Name, call.Arity()); own != nil && own.Kind != ir.FuncMacro {
			target.Func = own
		}
	}
	return target
}

// Declared returns a type that m declares, or nil. m may be nil.
func Declared(m *ir.Module, name string, arity int) *ir.TypeDecl {
	if m == nil {
		return nil
	}
	for _, decl := range m.Types {
		if decl.Name == name && len(decl.Params) == arity {
			return decl
		}
	}
	return nil
}

// MayCall reports whether f's name, in a template or a quote of from, may mean f.
func MayCall(p *index.Project, from *ir.Module, f *ir.Func) bool {
	home := f.Module
	if from == home {
		return true
	}
	if f.Private {
		return p.MayHaveUnseenCallers(f) && len(from.Injects.Defs)+len(from.Injects.Imports) > 0
	}
	if strings.Contains(from.File.Text, LastSegment(home.Name)+"."+f.Name) {
		return true
	}
	for _, imp := range from.Injects.Imports {
		if imp.Module == home.Name {
			return true
		}
	}
	call := &ir.Call{Name: f.Name, Args: make([]ir.Expr, f.Arity)}
	caller := &ir.Func{Module: from}
	if Resolve(p, caller, call).Func == f {
		return true
	}
	return strings.Contains(from.File.Text, "import "+Short(home.Name)) ||
		strings.Contains(from.File.Text, "import "+LastSegment(home.Name)) ||
		strings.Contains(from.File.Text, LastSegment(home.Name)+", as:")
}

// Short returns a module's name as it is written.
func Short(module string) string {
	if name, isAlias := strings.CutPrefix(module, "Elixir."); isAlias {
		return name
	}
	return ":" + module
}

// LastSegment returns what follows the last dot of a module's name.
func LastSegment(module string) string { return module[strings.LastIndexByte(module, '.')+1:] }

// Owns reports whether a module is the project's own. m may be nil.
func Owns(p *index.Project, m *ir.Module) bool {
	return m != nil && m.File != nil && p.File(m.File.Path) == m.File
}
