package index

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// usesDefine lists all that these `use`s define, apart from names that start with "__".
var usesDefine = map[string][]string{
	"Elixir.Agent":             {"child_spec"},
	"Elixir.Application":       {"stop"},
	"Elixir.Bitwise":           nil,
	"Elixir.DynamicSupervisor": {"child_spec"},
	"Elixir.Ecto.Schema":       nil,
	"Elixir.ExUnit.Case":       nil,
	"Elixir.GenServer":         {"child_spec", "init", "handle_call", "handle_cast", "handle_info", "terminate", "code_change"},
	"Elixir.Mix.Project":       nil,
	"Elixir.Mix.Task":          nil,
	"Elixir.Supervisor":        {"child_spec"},
	"Elixir.Task":              {"child_spec"},
}

// surelyLacks reports whether a module in which the name was not found is wholly in sight.
func (p *Project) surelyLacks(from *ir.Module, module string, name ir.NameArity) bool {
	d := p.find(from, module)
	if d == nil || len(p.modules.get(module)) > 1 || p.library.fromPrelude(module) != nil {
		return false
	}
	// A script's module is loaded only on request, and often stands in for another of its name.
	if isScript(d.module) && (from == nil || d.module.File != from.File) {
		return false
	}
	return !mayDefine(d.module, name.Name)
}

// mayDefine reports whether m may have a function of this name that its Funcs lack.
func mayDefine(m *ir.Module, name string) bool {
	switch {
	case m.HiddenDefs, strings.HasPrefix(name, "__"), name == "module_info", name == "behaviour_info":
		return true
	case m.Protocol && (name == "impl_for" || name == "impl_for!"):
		return true
	case m.Struct != nil && m.Struct.Exception && (name == "exception" || name == "message"):
		return true
	}
	for _, used := range m.Uses {
		if names, known := usesDefine[used]; !known || slices.Contains(names, name) {
			return true
		}
	}
	return false
}

// macroSources says whose macros a module calls.
type macroSources struct {
	inBody     []*ir.Module  // used, or called in the module body
	ownQuotes  []*ir.Injects // in the module body, which may evaluate them
	imported   []*ir.Module  // imported or required anywhere in the module
	unknown    bool          // it uses or calls one whose source we do not have
	components bool          // it declares attributes of function components, which wraps them
	templates  bool          // it compiles template files, which may call any of its functions
}

func (p *Project) macrosOf(m *ir.Module) *macroSources {
	if known, ok := p.macroSources.Load(m); ok {
		return known.(*macroSources)
	}
	in := p.injected(m)
	s := &macroSources{inBody: slices.Clone(in.sources)}
	for _, used := range in.used {
		if _, known := usesDefine[used]; !known && p.find(m, used) == p.library.fromPrelude(used) {
			s.unknown = true
		}
	}
	seen := map[string]bool{}
	note := func(imports []ir.Import, requires []string) {
		names := slices.Clone(requires)
		for _, imp := range imports {
			names = append(names, imp.Module)
		}
		for _, name := range names {
			if seen[name] || name == kernel {
				continue
			}
			seen[name] = true
			if source := p.ModuleFrom(m, p.Expand(m, name)); source != nil {
				s.imported = append(s.imported, source)
			}
		}
	}
	note(in.imports, in.requires)
	var last *ir.Scope
	for _, f := range m.Funcs {
		if quoted := m.Quoted[f.Name]; quoted != nil && f.Kind == ir.FuncBody {
			s.ownQuotes = append(s.ownQuotes, quoted)
		}
		for _, call := range f.Calls {
			if call.Scope != last && call.Scope != nil {
				last = call.Scope
				note(last.Imports, last.Requires)
			}
			if f.Kind == ir.FuncBody {
				s.noteBodyCall(call, p.Resolve(f, call))
			}
		}
	}
	p.macroSources.Store(m, s)
	return s
}

func (s *macroSources) noteBodyCall(call *ir.Call, target Target) {
	switch call.Name {
	case "attr", "slot":
		s.components = true
	case "embed_templates", "function_from_file", "function_from_string":
		s.templates = true
	}
	switch {
	case target.Kind == Unresolved:
		s.unknown = true
	case target.Kind == Macro && target.Func != nil && target.Module != kernel && !slices.Contains(s.inBody, target.Func.Module):
		s.inBody = append(s.inBody, target.Func.Module)
	}
}

// MayHaveMoreClauses reports whether f is Partial, or a macro that its module calls may define or
// wrap its name.
func (p *Project) MayHaveMoreClauses(f *ir.Func) bool {
	m := f.Module
	if f.Partial {
		return true
	}
	if f.Hidden() || !m.HiddenDefs && len(m.Uses) == 0 {
		return false
	}
	s := p.macrosOf(m)
	if slices.ContainsFunc(s.ownQuotes, func(quoted *ir.Injects) bool { return quoted.Defs[f.Name] }) {
		return true
	}
	for _, source := range s.inBody {
		// The standard `use`s only give defaults, which the module's own definition replaces.
		if _, standard := usesDefine[source.Name]; !standard && source.Injects.Defs[f.Name] {
			return true
		}
	}
	if f.Arity == 1 && (s.components || s.unknown && slices.Contains(f.Slots, "assigns")) {
		return true
	}
	// A macro that we cannot read knows a function's name by convention, or by being told it.
	return s.unknown && !f.Private && (isConventional(f.Name) || m.Mentions[f.Name])
}

// isConventional reports whether libraries are in the habit of extending functions of this name.
func isConventional(name string) bool {
	switch name {
	case "action", "call", "init", "render", "child_spec", "match", "dispatch":
		return true
	}
	return strings.HasPrefix(name, "handle_") || strings.HasPrefix(name, "__")
}

// MayHaveUnseenCallers reports whether f may be called from somewhere other than the Calls of its module.
func (p *Project) MayHaveUnseenCallers(f *ir.Func) bool {
	if !f.Private || f.Module.Mentions[f.Name] {
		return true
	}
	s := p.macrosOf(f.Module)
	mentions := func(source *ir.Module) bool { return source.Mentions[f.Name] }
	return s.templates || slices.ContainsFunc(s.inBody, mentions) || slices.ContainsFunc(s.imported, mentions)
}
