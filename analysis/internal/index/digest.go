package index

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// digest is a running FNV-1a hash.
type digest uint64

func (d *digest) number(n uint64) {
	*d = (*d ^ digest(n)) * 1099511628211
	*d ^= *d >> 29
}

func (d *digest) text(texts ...string) {
	d.number(uint64(len(texts)))
	for _, s := range texts {
		d.number(uint64(len(s)))
		for i := range len(s) {
			*d = (*d ^ digest(s[i])) * 1099511628211
		}
	}
}

func (d *digest) flags(flags ...bool) {
	bits := uint64(1)
	for _, set := range flags {
		bits <<= 1
		if set {
			bits++
		}
	}
	d.number(bits)
}

// unordered hashes a value so that the sum of such hashes does not depend on their order.
func unordered(texts ...string) uint64 {
	d := digest(14695981039346656037)
	d.text(texts...)
	d.number(0)
	return uint64(d)
}

func (d *digest) aliases(aliases map[string]string) {
	var sum uint64
	for short, full := range aliases {
		sum += unordered(short, full)
	}
	d.number(sum)
}

func (d *digest) types(types ...*grammar.TypeExpr) {
	d.number(uint64(len(types)))
	for _, t := range types {
		if t == nil {
			d.number(0)
			continue
		}
		d.number(uint64(t.Form) + 1)
		d.number(uint64(t.Low))
		d.number(uint64(t.High))
		d.flags(t.Open)
		d.text(t.Text, t.Module)
		d.types(t.Args...)
		d.types(t.Result)
		d.types(t.Rows...)
		for _, field := range t.Fields {
			d.flags(field.Optional)
			d.types(field.Key, field.Value)
		}
		for _, v := range t.Vars {
			d.text(v.Name)
			d.types(v.Bound)
		}
	}
}

func (d *digest) scoped(t *grammar.TypeExpr, scope *ir.Scope) {
	d.types(t)
	if scope != nil {
		d.aliases(scope.Aliases)
	}
}

func (d *digest) specs(specs []*ir.Spec) {
	for _, spec := range specs {
		d.text(spec.Name)
		d.scoped(spec.Type, spec.Scope)
	}
}

func (d *digest) names(names []ir.NameArity) {
	d.number(uint64(len(names)))
	for _, n := range names {
		d.text(n.Name)
		d.number(uint64(n.Arity))
	}
}

func (d *digest) injects(in *ir.Injects) {
	d.aliases(in.Aliases)
	for _, imp := range in.Imports {
		d.text(imp.Module)
		d.flags(imp.HasOnly, imp.Partial)
		d.names(imp.Only)
		d.names(imp.Except)
	}
	d.text(in.Requires...)
	d.text(in.Uses...)
	d.text(in.Impls...)
	d.selectors(in.Selectors)
	d.number(uint64(in.UsingQuotes))
	var defs uint64
	for name := range in.Defs {
		defs += unordered(name)
	}
	d.number(defs)
}

func (d *digest) selectors(selectors map[string][]string) {
	var sum uint64
	for module, atoms := range selectors {
		sum += unordered(append([]string{module}, atoms...)...)
	}
	d.number(sum)
}

// choices hashes what a selector can choose among the quotes of a module.
func (d *digest) choices(m *ir.Module) {
	for _, f := range m.Funcs {
		if quoted := m.Quoted[f.Name]; quoted != nil && f.Arity == 0 && !f.Hidden() {
			d.text(f.Name)
			d.injects(quoted)
			for _, call := range f.Calls {
				d.text(call.Name)
			}
		}
	}
}
