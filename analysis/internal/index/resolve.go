package index

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

const kernel = "Elixir.Kernel"

// Resolve tells what a call in from names.
func (p *Project) Resolve(from *ir.Func, call *ir.Call) Target {
	name := ir.NameArity{Name: call.Name, Arity: call.Arity()}
	scope := call.Scope
	if scope == nil {
		scope = &ir.Scope{}
	}
	if call.Module == "" {
		return p.resolveLocal(from.Module, scope, name)
	}
	module := call.Module
	if !call.Brackets {
		module = p.Expand(from.Module, module)
	}
	if f := p.exported(from.Module, module, name); f != nil {
		return targetOf(module, f)
	}
	switch {
	case p.surelyLacks(from.Module, module, name):
		return Target{Kind: Undefined, Module: module}
	case !call.Capture && p.required(from.Module, scope, module):
		return Target{Kind: Unresolved, Module: module}
	}
	return Target{Kind: Unseen, Module: module}
}

func targetOf(module string, f *ir.Func) Target {
	if f.Kind == ir.FuncMacro {
		return Target{Kind: Macro, Module: module, Func: f}
	}
	return Target{Kind: Function, Module: module, Func: f}
}

// exported finds a public function, in the real module or in the prelude's account of it.
func (p *Project) exported(from *ir.Module, module string, name ir.NameArity) *ir.Func {
	modelled := p.library.fromPrelude(module).public(name)
	if modelled != nil && overrides(modelled) {
		return modelled
	}
	d := p.find(from, module)
	if real := d.public(name); real != nil {
		return real
	}
	if modelled == nil && d != nil {
		return p.provided(d.module, name)
	}
	return modelled
}

// overrides reports whether a prelude function says more than its source would. Kernel's always
// do: many are macros, which the prelude presents as functions.
func overrides(modelled *ir.Func) bool {
	return len(modelled.Signatures) > 0 || len(modelled.Clauses) > 0 || modelled.Module != nil && modelled.Module.Name == kernel
}

func (p *Project) resolveLocal(m *ir.Module, scope *ir.Scope, name ir.NameArity) Target {
	if own := p.Func(m, name.Name, name.Arity); own != nil {
		if modelled := p.library.fromPrelude(m.Name).public(name); modelled != nil && !own.Private && overrides(modelled) {
			own = modelled
		}
		return targetOf(m.Name, own)
	}
	if provided := p.provided(m, name); provided != nil {
		return targetOf(m.Name, provided)
	}
	if target, found := p.resolveImport(m, scope.Imports, name, false); found {
		return target
	}
	// A name that Kernel still gives cannot also come from an import, as Elixir refuses the clash.
	// Trying Kernel first keeps an import in some unrelated quote from taking over an operator.
	in := p.injected(m)
	mayBeLeftOut := slices.ContainsFunc(scope.Imports, func(imp ir.Import) bool { return imp.Module == kernel && imp.Partial })
	if !mayBeLeftOut && admittedByAll(scope.Imports, kernel, name) && admittedByAll(in.imports, kernel, name) {
		if f := p.exported(m, kernel, name); f != nil {
			return targetOf(kernel, f)
		}
	}
	// For the same reason, an import that may have left the name out comes after those that have not.
	if target, found := p.resolveImport(m, scope.Imports, name, true); found {
		return target
	}
	target := p.resolveInjected(m, in.imports, name)
	if in.unchosen && target.Kind == Function {
		return Target{Kind: Unseen}
	}
	return target
}

// resolveInjected searches injected imports. They come from all the quotes of a module, of which
// one `use` may get only some, so if two explain the name we cannot tell which does.
func (p *Project) resolveInjected(m *ir.Module, imports []ir.Import, name ir.NameArity) Target {
	var first Target
	for _, imp := range imports {
		if imp.Module == kernel || !admits(imp, name) {
			continue
		}
		target, found := p.imported(m, imp, name)
		switch {
		case !found, target == first:
		case first == Target{}:
			first = target
		case first.surelyFunction() && target.surelyFunction():
			first = Target{Kind: Unseen}
		default:
			return Target{Kind: Unresolved}
		}
	}
	if first == (Target{}) {
		return Target{Kind: p.guess(name)}
	}
	return first
}

func (t Target) surelyFunction() bool { return t.Kind == Function || t.Kind == Unseen }

// resolveImport searches the written imports that are partial, or those that are not, latest first.
// A later import of a module narrows an earlier one.
func (p *Project) resolveImport(m *ir.Module, imports []ir.Import, name ir.NameArity, partial bool) (Target, bool) {
	for i, imp := range slices.Backward(imports) {
		if imp.Partial != partial || !admittedByAll(imports[i:], imp.Module, name) || len(imp.Except) > 0 && excludedBefore(imports[:i], imp.Module, name) {
			continue
		}
		if target, found := p.imported(m, imp, name); found {
			return target, true
		}
	}
	return Target{}, false
}

// imported looks in one import that admits the name.
func (p *Project) imported(m *ir.Module, imp ir.Import, name ir.NameArity) (Target, bool) {
	module := p.Expand(m, imp.Module)
	if f := p.exported(m, module, name); f != nil {
		return targetOf(module, f), true
	}
	if imp.HasOnly {
		return Target{Kind: p.guess(name), Module: module}, true
	}
	return Target{}, false
}

func admits(imp ir.Import, name ir.NameArity) bool {
	if imp.HasOnly {
		return slices.Contains(imp.Only, name)
	}
	return !strings.HasPrefix(name.Name, "_") && !slices.Contains(imp.Except, name)
}

func admittedByAll(imports []ir.Import, module string, name ir.NameArity) bool {
	for _, imp := range imports {
		if imp.Module == module && !admits(imp, name) {
			return false
		}
	}
	return true
}

// excludedBefore reports whether the previous import of a module left the name out: `except:`
// only takes away from that.
func excludedBefore(imports []ir.Import, module string, name ir.NameArity) bool {
	for _, imp := range slices.Backward(imports) {
		if imp.Module != module {
			continue
		}
		if !admits(imp, name) {
			return true
		}
		if len(imp.Except) == 0 {
			break
		}
	}
	return false
}

// guess judges a name that nothing explains by what it is everywhere else.
func (p *Project) guess(name ir.NameArity) TargetKind {
	function := fact{kind: hasFunction, name: name.Name, arity: int32(name.Arity)}
	macro := fact{kind: hasMacro, name: name.Name}
	if p.states(macro) {
		return Unresolved
	}
	if !p.library.preludeStates(macro) && (p.states(function) || p.library.preludeStates(function)) {
		return Unseen
	}
	return Unresolved
}

// required reports whether macros of module may be called here.
func (p *Project) required(from *ir.Module, scope *ir.Scope, module string) bool {
	in := p.injected(from)
	isModule := func(name string) bool { return name == module || in.expand(name) == module }
	importsModule := func(imp ir.Import) bool { return isModule(imp.Module) }
	return module == kernel ||
		slices.ContainsFunc(scope.Requires, isModule) || slices.ContainsFunc(scope.Imports, importsModule) ||
		slices.ContainsFunc(in.requires, isModule) || slices.ContainsFunc(in.imports, importsModule)
}
