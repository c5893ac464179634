package index

import (
	"math"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// shape is what modules give to the types of other modules. That of a project is the sum of its modules'.
type shape struct {
	frame         uint64 // modules, structs, `$` types, implementations and injections
	hints         uint64 // typespecs that others can name, and the types of schema fields
	sight         uint64 // which modules have HiddenDefs
	declaredTypes uint64 // how many `$` types there are
}

func (s *shape) add(m *ir.Module) { s.addTimes(m, 1) }

func (s *shape) remove(m *ir.Module) { s.addTimes(m, math.MaxUint64) } // which wraps round to -1

func (s *shape) addTimes(m *ir.Module, times uint64) {
	s.frame += times * frameOf(m)
	s.hints += times * hintsOf(m)
	if m.HiddenDefs {
		s.sight += times * unordered(m.Name)
	}
	for _, t := range m.Types {
		if !t.Hint {
			s.declaredTypes += times
		}
	}
}

// ShapeHash changes when a module, struct, `$` type, implementation or injection does, and not when a
// body is edited or text moves.
func (p *Project) ShapeHash() uint64 {
	// A recursive `$` type is known by its name alone, which does not tell of a @type inside it.
	if p.shape.declaredTypes > 0 {
		return p.shape.frame + p.shape.hints
	}
	return p.shape.frame
}

// HintsHash changes when a @type, a @callback, a protocol's @spec or the type of a schema's field does.
func (p *Project) HintsHash() uint64 { return p.shape.hints }

// SightHash changes when a module starts or ceases to have definitions that cannot be seen.
func (p *Project) SightHash() uint64 { return p.shape.sight }

func (d *digest) declarations(m *ir.Module, hints bool) {
	for _, t := range m.Types {
		if t.Hint == hints {
			d.text(t.Name)
			d.text(t.Params...)
			d.flags(t.Private, t.Opaque)
			d.scoped(t.Body, t.Scope)
		}
	}
}

func hintsOf(m *ir.Module) uint64 {
	if len(m.Types)+len(m.Callbacks) == 0 && m.Struct == nil && !m.Protocol {
		return 0
	}
	d := digest(unordered(m.Name))
	d.specs(m.Callbacks)
	d.declarations(m, true)
	if m.Protocol {
		for _, f := range m.Funcs {
			d.specs(f.Specs)
		}
	}
	if m.Struct != nil {
		for _, field := range m.Struct.Fields {
			d.scoped(field.Hint, field.Scope)
		}
	}
	return uint64(d)
}

func frameOf(m *ir.Module) uint64 {
	var derived uint64
	eachFact(m, func(f fact) {
		if f.kind >= implements {
			derived += unordered(f.name, f.subject)
		}
	})
	if m.Name == "" && derived == 0 && len(m.Types) == 0 && len(m.Uses) == 0 && m.Struct == nil {
		return 0
	}
	d := digest(14695981039346656037)
	d.number(derived)
	d.text(m.Name, m.Implements)
	d.flags(isScript(m), m.Protocol, m.FallsBackToAny, m.Struct != nil)
	d.text(m.Behaviours...)
	d.text(m.Uses...)
	d.injects(&m.Injects)
	d.selectors(m.Selectors)
	d.choices(m)
	if slices.Contains(m.Uses, "Elixir.ExUnit.CaseTemplate") {
		for _, setup := range m.Setups {
			d.text(setup.Func)
		}
	}
	d.declarations(m, false)
	for _, f := range m.Funcs {
		if m.Struct != nil && f.Name == "fetch" && f.Arity == 2 {
			d.flags(f.Private)
		}
	}
	if s := m.Struct; s != nil {
		d.flags(s.Exception, s.Partial)
		for _, field := range s.Fields {
			d.text(field.Name)
			d.flags(field.Enforced, field.Assumed)
		}
		if s.Defaults != nil {
			d.flags(s.Defaults.Broken) // otherwise they are a callee like any other
		}
	}
	d.number(0)
	return uint64(d)
}
