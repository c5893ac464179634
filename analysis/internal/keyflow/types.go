package keyflow

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// description ties one of the project's own types to the values that it describes. The keys that
// the type names are those of the values, and the structs that it names are what the values are.
type description struct {
	graph     *Graph
	unit      *unit
	module    *ir.Module
	scope     *ir.Scope
	variables map[string]typeVariable
}

// typeVariable holds the values found at a variable, and the structs that its bound promises.
type typeVariable struct{ found, promised *node }

// describe applies a spec to the parameters and then the result of a function. values is nil for
// a callback on its own.
func (g *Graph) describe(u *unit, m *ir.Module, spec *ir.Spec, values []*node) {
	d := &description{graph: g, unit: u, module: m, scope: spec.Scope, variables: map[string]typeVariable{}}
	names.WalkType(spec.Type, func(t *grammar.TypeExpr) {
		for _, v := range t.Vars {
			if v.Bound != nil {
				flow(d.tie(v.Bound, d.variable(v.Name).found), d.variable(v.Name).promised)
			}
		}
	})
	eachArrow(spec.Type, func(arrow *grammar.TypeExpr) {
		for i, t := range append(slices.Clip(arrow.Args), arrow.Result) {
			if len(values) != len(arrow.Args)+1 {
				d.tie(t, nil)
				continue
			}
			flow(d.tie(t, values[i]), values[i])
			if i < len(arrow.Args) && u.ports[i].port.unseen == "" && d.promisesStruct(m, spec.Scope, t, maxExpansion) {
				u.ports[i].port.served = true
			}
		}
	})
}

func (g *Graph) buildNamedType(u *unit) {
	d := &description{graph: g, unit: u, module: u.module, scope: u.decl.Scope, variables: map[string]typeVariable{}}
	for i, name := range u.decl.Params {
		d.variables[name] = typeVariable{found: u.ports[2+2*i], promised: u.ports[3+2*i]}
	}
	flow(d.tie(u.decl.Body, u.ports[0]), u.ports[1])
}

func (d *description) variable(name string) typeVariable {
	if _, known := d.variables[name]; !known {
		d.variables[name] = typeVariable{d.graph.arena.node(), d.graph.arena.node()}
	}
	return d.variables[name]
}

// tie makes the keys in t sites on value, and returns the structs that t promises.
func (d *description) tie(t *grammar.TypeExpr, value *node) *node {
	if t == nil || isScalar(t) && t.Form != grammar.FormNot {
		return nil
	}
	if value == nil {
		value = d.graph.arena.node()
	}
	switch t.Form {
	case grammar.FormVar:
		flow(value, d.variable(t.Text).found)
		return d.variable(t.Text).promised
	case grammar.FormSelect:
		d.tieSelection(t, value)
		return nil
	case grammar.FormArrow:
		caller := d.graph.arena.node()
		flow(caller, value)
		for i, param := range t.Args {
			d.tie(param, receive(caller, parameter(i)))
		}
		return wrap(d.tie(t.Result, load(value, returned)), returned)
	case grammar.FormName:
		if m, decl := names.Type(d.graph.project, d.module, d.scope, t); decl != nil && d.graph.owns(m) {
			return d.tieNamed(d.graph.namedType(m, decl), t.Args, value)
		}
	}
	parts, known := partsOf(t)
	if !known {
		for _, argument := range t.Args {
			d.tie(argument, nil)
		}
		return nil
	}
	promised, owner := d.graph.arena.node(), ""
	if t.Form == grammar.FormMap && t.Module != "" {
		owner = names.Module(d.graph.project, d.module, d.scope, t.Module)
		promised = d.graph.structValue(owner, names.In(d.module.File, t.Span))
	}
	for _, p := range parts {
		if p.key != nil {
			key, _ := keyOfType(p.key)
			d.site(key, p.key.Span, value, owner)
		}
		inner := d.tie(p.t, p.from(value))
		if t.Form != grammar.FormNot {
			flow(p.into(inner), promised)
		}
	}
	return promised
}

func (d *description) tieNamed(named *unit, arguments []*grammar.TypeExpr, value *node) *node {
	nodes := []*node{value, d.graph.arena.node()}
	for _, argument := range arguments {
		found := d.graph.arena.node()
		nodes = append(nodes, found, d.tie(argument, found))
	}
	connect(d.unit, named, nodes)
	return nodes[1]
}

// tieSelection ties `r.k`, whose key is that of the maps found at r.
func (d *description) tieSelection(t *grammar.TypeExpr, value *node) *node {
	var subject *node
	switch inner := t.Args[0]; inner.Form {
	case grammar.FormVar:
		subject = d.variable(inner.Text).found
	case grammar.FormSelect:
		subject = d.tieSelection(inner, nil)
	default:
		subject = d.graph.arena.node()
		flow(d.tie(inner, subject), subject)
	}
	key, name := Key{Name: t.Text}, names.In(d.module.File, ir.Span{Start: t.Args[0].Span.End, End: t.Span.End})
	if words := names.Words(name, t.Text); len(words) > 0 {
		name = words[0]
	}
	d.site(key, name.Span, subject, "")
	selected := load(subject, field(key))
	flow(value, selected)
	return selected
}

func (d *description) site(key Key, span ir.Span, on *node, owner string) {
	s := newSite(key, names.In(d.module.File, span), Describes)
	s.node = on
	d.graph.register(s, owner)
}

// promisesStruct reports whether all the maps that a type admits are structs, and some are.
func (d *description) promisesStruct(m *ir.Module, scope *ir.Scope, t *grammar.TypeExpr, depth int) bool {
	if t == nil || depth == 0 {
		return false
	}
	if t.Form == grammar.FormMap {
		return t.Module != ""
	}
	if t.Form == grammar.FormName {
		if home, decl := names.Type(d.graph.project, m, scope, t); decl != nil {
			return d.promisesStruct(home, decl.Scope, decl.Body, depth-1)
		}
	}
	parts, _ := partsOf(t)
	parts = slices.DeleteFunc(parts, func(p part) bool { return isScalar(p.t) })
	return len(parts) > 0 && !slices.ContainsFunc(parts, func(p part) bool { return !d.promisesStruct(m, scope, p.t, depth) })
}
