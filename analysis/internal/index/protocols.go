package index

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// standardImpls lists the standard library's structs that implement each of its protocols that
// does not fall back to Any.
var standardImpls = map[string][]string{
	"Elixir.Enumerable": {
		"Date.Range", "File.Stream", "GenEvent.Stream", "HashDict", "HashSet", "IO.Stream", "MapSet", "Range", "Stream",
	},
	"Elixir.Collectable":  {"File.Stream", "HashDict", "HashSet", "IO.Stream", "MapSet", "Mix.Shell"},
	"Elixir.String.Chars": {"Date", "DateTime", "NaiveDateTime", "Time", "URI", "Version", "Version.Requirement"},
	"Elixir.List.Chars":   {},
}

// standardStructs are those for which standardImpls is the whole truth, and that have no fetch/2.
var standardStructs = []string{
	"Date", "Date.Range", "DateTime", "Duration", "File.Stat", "File.Stream", "IO.Stream", "Macro.Env", "MapSet",
	"NaiveDateTime", "Range", "Regex", "Stream", "Task", "Time", "URI", "Version", "Version.Requirement",
}

// isStandardStruct is false for a name that the project defines: Duration was free until lately.
func (p *Project) isStandardStruct(name string) bool {
	short, isAlias := strings.CutPrefix(name, "Elixir.")
	return isAlias && slices.Contains(standardStructs, short) && len(p.modules.get(name)) == 0
}

// LacksImpl reports whether a struct surely does not implement a protocol.
func (p *Project) LacksImpl(protocol, structName string) bool {
	short := strings.TrimPrefix(structName, "Elixir.")
	if p.states(fact{kind: implements, name: protocol, subject: structName}) ||
		p.states(fact{kind: implementsUnknown, name: protocol}) ||
		len(p.modules.get(protocol+"."+short)) > 0 {
		return false
	}
	impls, standard := standardImpls[protocol]
	if slices.Contains(impls, short) {
		return false
	}
	ownProtocol := !standard && len(p.modules.get(protocol)) == 1
	if !standard {
		d := p.find(nil, protocol)
		if d == nil || d == p.library.fromPrelude(protocol) || !d.module.Protocol || d.module.FallsBackToAny {
			return false
		}
	}
	if p.isStandardStruct(structName) {
		return standard || ownProtocol
	}
	// Any dependency may implement a protocol for another's struct, unless the protocol is ours.
	m := p.structInSight(structName)
	if m == nil || len(p.modules.get(structName)) == 0 && !ownProtocol {
		return false
	}
	return !slices.Contains(m.Derives, protocol) && !mayDefine(m, "")
}

// LacksAccess reports whether a struct surely has no fetch/2.
func (p *Project) LacksAccess(structName string) bool {
	if p.isStandardStruct(structName) {
		return true
	}
	m := p.structInSight(structName)
	if m == nil {
		return false
	}
	fetch := p.Func(m, "fetch", 2)
	return (fetch == nil || fetch.Private) && !mayDefine(m, "fetch")
}

// structInSight returns the one real definition of a struct.
func (p *Project) structInSight(name string) *ir.Module {
	d := p.find(nil, name)
	if d == nil || d.module.Struct == nil || len(p.modules.get(name)) > 1 || d == p.library.fromPrelude(name) {
		return nil
	}
	return d.module
}

// Callback returns the @callback that f implements and the module that declares it. In a
// `defimpl` that is the protocol's @spec.
func (p *Project) Callback(f *ir.Func) (*ir.Module, []*ir.Spec) {
	m := f.Module
	if f.Private || f.Hidden() || f.Kind == ir.FuncMacro {
		return nil, nil
	}
	if protocol := p.ModuleFrom(m, m.Implements); protocol != nil {
		if head := p.Func(protocol, f.Name, f.Arity); head != nil && len(head.Specs) > 0 {
			return protocol, head.Specs
		}
	}
	for _, name := range slices.Concat(m.Behaviours, p.adopted(f)) {
		name = p.Expand(m, name)
		for _, d := range []*definition{p.find(m, name), p.library.fromPrelude(name)} {
			if specs := d.callbacks(f); specs != nil {
				return d.module, specs
			}
		}
	}
	return nil, nil
}

// adopted returns the used modules whose callbacks f may implement. Among quotes of which its
// module may get only one, that must be the only one to declare it, and f must have @impl.
func (p *Project) adopted(f *ir.Func) []string {
	in := p.injected(f.Module)
	if !f.Impl || len(in.used) == len(in.sure) {
		return in.sure
	}
	declaring := slices.DeleteFunc(slices.Clone(in.used), func(name string) bool {
		return p.find(f.Module, name).callbacks(f) == nil && p.library.fromPrelude(name).callbacks(f) == nil
	})
	if len(declaring) == 1 {
		return declaring
	}
	return in.sure
}

func (d *definition) callbacks(f *ir.Func) []*ir.Spec {
	if d == nil {
		return nil
	}
	var specs []*ir.Spec
	for _, spec := range d.module.Callbacks {
		if spec.Name == f.Name && spec.Arity == f.Arity {
			specs = append(specs, spec)
		}
	}
	return specs
}
