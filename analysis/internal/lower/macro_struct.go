package lower

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// structOf returns the module's struct. One that is declared twice depends on the build.
func (l *lowerer) structOf(span ir.Span) *ir.Struct {
	m := l.mod
	if m.Struct != nil {
		m.Struct.Partial, m.defaults = true, nil
		return m.Struct
	}
	m.Struct, m.fields = &ir.Struct{Span: span, Partial: m.wrapped}, map[string]int{}
	m.Struct.Defaults = l.addHidden(ir.FuncAttribute, "(defaults)", startOf(span), l.structDefaults).Func
	return m.Struct
}

// addField adds a field to the module's struct, and reports whether it is new.
func (m *module) addField(field ir.StructField) bool {
	if i, known := m.fields[field.Name]; known {
		if m.Struct.Fields[i].Assumed {
			m.Struct.Fields[i] = field
		}
		return false
	}
	m.fields[field.Name] = len(m.Struct.Fields)
	m.Struct.Fields = append(m.Struct.Fields, field)
	return true
}

// defineStruct models `defstruct` and `defexception`.
func (l *lowerer) defineStruct(c *call) bool {
	if len(c.args) != 1 {
		return false
	}
	m, first := l.mod, l.mod.Struct == nil
	s := l.structOf(c.span)
	entries, complete := l.staticEntries(c.args[0])
	if !complete || c.node.Broken {
		s.Partial = true
		l.mentionWords(l.source(c.node))
	}
	for _, e := range entries {
		if e.name != "__struct__" && m.addField(ir.StructField{Name: e.name, Span: e.span}) && first {
			m.defaults = append(m.defaults, e)
		}
	}
	if c.name == "defexception" {
		s.Exception = true
		m.addBehaviour("Elixir.Exception")
		m.addField(ir.StructField{Name: "__exception__", Span: startOf(c.span)})
	}
	if keys := l.attributeAt("enforce_keys", c.span.Start); keys != nil && first {
		enforced, _ := l.staticEntries(keys.value)
		for _, e := range append(enforced, l.entryOf(keys.value)) {
			if i, known := m.fields[e.name]; known {
				s.Fields[i].Enforced = true
			}
		}
	}
	return true
}

func (l *lowerer) structDefaults(d *definition) {
	defaults := &ir.Map{Node: l.at(d.Span)}
	written := l.mod.Struct.Span
	for _, e := range l.mod.defaults {
		l.fn.hash.text(e.name)
		pair := ir.Pair{Key: l.atom(e.name, startOf(e.span))}
		if e.value == nil {
			pair.Value = l.atom("nil", startOf(e.span))
		} else {
			pair.Value = l.generator(e.value)
			l.hashSource(e.value.Span)
			d.Broken = d.Broken || e.value.Broken
		}
		defaults.Pairs = append(defaults.Pairs, pair)
	}
	if l.mod.Struct.Exception {
		defaults.Pairs = append(defaults.Pairs, ir.Pair{Key: l.atom("__exception__", d.Span), Value: l.atom("true", d.Span)})
	}
	l.addMap(defaults, "")
	l.onlyClause(d, defaults)
	d.Span = written
}

// derived returns the protocols that the value of a `@derive` names.
func (l *lowerer) derived(value *node) []string {
	var protocols []string
	for _, item := range l.itemsOf(value) {
		if item.Kind == grammar.KindTuple {
			item = l.child(item, 0)
		}
		if protocol := l.staticModule(item); protocol != "" {
			protocols = append(protocols, protocol)
		} else if !l.fn.quoting {
			l.mod.HiddenDefs = true
		}
	}
	return protocols
}
