package resolve

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// keyDomain is one of the sets of keys that a map type can speak of as a whole.
type keyDomain struct {
	name  string
	kinds typesys.Kinds
}

var keyDomains = []keyDomain{
	{"atom()", typesys.KindAtom},
	{"binary()", typesys.KindBinary},
	{"integer()", typesys.KindInteger},
	{"float()", typesys.KindFloat},
	{"tuple()", typesys.KindTuple},
	{"list()", typesys.KindList | typesys.KindEmptyList},
	{"map()", typesys.KindMap},
	{"function()", typesys.KindFunction},
	{"pid()", typesys.KindPid},
	{"port()", typesys.KindPort},
	{"reference()", typesys.KindReference},
	{"bitstring() and not binary()", typesys.KindBits},
}

// written is the type that must be written to name the domain.
func (d keyDomain) written() *typesys.Type {
	if d.kinds&typesys.KindList != 0 {
		return properLists
	}
	return typesys.Of(d.kinds)
}

// entries collects what a map type says of its keys.
type entries struct {
	typesys.MapSpec
	keys    map[typesys.Key]bool
	domains typesys.Kinds
	others  *typesys.Type // from `term() => t`
}

func (b *builder) mapType(e *grammar.TypeExpr) *typesys.Type {
	m := &entries{MapSpec: typesys.MapSpec{Open: e.Open || len(e.Rows) > 0}, keys: map[typesys.Key]bool{}}
	for _, field := range e.Fields {
		b.entry(m, field)
	}
	if rest := typesys.Term().Kinds() &^ m.domains; m.others != nil && rest != 0 {
		m.Domains = append(m.Domains, typesys.Domain{Keys: rest, Type: m.others})
	}
	if e.Module != "" {
		b.structFields(m, e)
	}
	result := typesys.Map(m.MapSpec)
	for _, row := range e.Rows {
		result = typesys.Inter(result, b.row(row, slices.Collect(maps.Keys(m.keys))))
	}
	return result
}

func (b *builder) entry(m *entries, field grammar.TypeField) {
	at := field.Key.Span
	written, value := b.solver.Unfold(b.value(field.Key)), b.field(field.Value)
	if written.HasVars() || written.IsGradual() {
		b.fail(at, "a key must be a single key or a key domain, with no variable or dynamic() in it")
		m.Open = true
		return
	}
	keys, more := written.AsKeys()
	if more != 0 && !field.Optional {
		b.fail(at, "only a single atom, string or integer can be a required key; write `key => value` for a domain")
	}
	for _, key := range keys {
		if m.keys[key] {
			b.fail(at, "the key %s is given twice", keyText(key))
		}
		m.keys[key] = true
		if field.Optional {
			value = optional(value)
		}
		m.Fields = append(m.Fields, typesys.Field{Key: key, Type: value})
	}
	value = value.Without(typesys.KindAbsent)
	switch {
	case written.Hash() != typesys.Term().Hash():
		b.domains(m, at, written, more, value)
	case m.others != nil:
		b.fail(at, "the domain `term()` is given twice")
	default:
		m.others = value
	}
}

func (b *builder) domains(m *entries, at ir.Span, written *typesys.Type, kinds typesys.Kinds, value *typesys.Type) {
	for _, domain := range keyDomains {
		switch {
		case domain.kinds&kinds == 0:
			continue
		case domain.kinds&m.domains != 0:
			b.fail(at, "the domain `%s` is given twice", domain.name)
			continue
		case !b.quiet && !b.solver.Subtype(domain.written(), written):
			b.fail(at, "this is only part of a key domain; write `%s`, or list single keys", domain.name)
		}
		m.domains |= domain.kinds
		m.Domains = append(m.Domains, typesys.Domain{Keys: domain.kinds, Type: value})
	}
}

func keyText(key typesys.Key) string {
	switch {
	case key.Kind() == typesys.KindInteger:
		return key.Text()
	case key.Kind() == typesys.KindBinary:
		return strconv.Quote(key.Text())
	case strconv.CanBackquote(key.Text()) && !strings.ContainsAny(key.Text(), " \t"):
		return ":" + key.Text()
	}
	return ":" + strconv.Quote(key.Text())
}

// structFields adds the name and, unless the type is written open, the fields that it leaves out.
func (b *builder) structFields(m *entries, e *grammar.TypeExpr) {
	name, module := b.moduleName(e.Module), b.findModule(e.Module)
	if m.keys[structKey] {
		b.fail(e.Span, "the key :__struct__ is given twice")
	}
	m.keys[structKey] = true
	m.Fields = append(m.Fields, typesys.Field{Key: structKey, Type: typesys.Atom(name)})
	if module == nil || module.Struct == nil {
		m.Open = true
		if module == nil {
			b.unknownModule(e)
		} else if !mayDeclareMore(module) {
			b.fail(e.Span, "%s defines no struct", shortName(name))
		}
		return
	}
	if !module.Struct.Partial {
		b.checkStructKeys(module, e)
	}
	if m.Open = m.Open || variesByVersion(module); m.Open {
		return
	}
	for _, field := range module.Struct.Fields {
		if key := typesys.AtomKey(field.Name); !m.keys[key] {
			m.Fields = append(m.Fields, typesys.Field{Key: key, Type: dynamic})
		}
	}
	if module.Struct.Partial && m.domains == 0 && m.others == nil {
		m.Domains = []typesys.Domain{{Keys: typesys.KindAtom, Type: dynamic}}
	}
}

// variesByVersion reports a struct of the prelude whose exact fields its own t() does not promise.
func variesByVersion(m *ir.Module) bool {
	if !prelude.Is(m) {
		return false
	}
	return slices.ContainsFunc(m.Types, func(decl *ir.TypeDecl) bool { return decl.Name == "t" && decl.Body.Open })
}

func (b *builder) checkStructKeys(module *ir.Module, e *grammar.TypeExpr) {
	names := make([]string, len(module.Struct.Fields))
	for i, field := range module.Struct.Fields {
		names[i] = field.Name
	}
	for _, field := range e.Fields {
		key := field.Key
		if key.Form != grammar.FormAtom {
			b.fail(key.Span, "a struct's fields are atoms; write `name: type`")
		} else if !slices.Contains(names, key.Text) {
			advice := ""
			if near := diag.Nearest(key.Text, names); near != "" {
				advice = "; did you mean " + keyText(typesys.AtomKey(near)) + "?"
			}
			b.fail(key.Span, "%%%s{} has no field %s%s", shortName(module.Name), keyText(typesys.AtomKey(key.Text)), advice)
		}
	}
}
