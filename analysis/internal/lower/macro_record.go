package lower

import "github.com/rowls/rowls/analysis/internal/ir"

const record = "Elixir.Record"

// defineRecord declares the three macros of a record. Their arguments are ordinary code.
func (l *lowerer) defineRecord(c *call) bool {
	m := l.mod
	if len(c.args) < 2 || c.qualifier == nil && !l.env.imports(record, c.name) {
		return false
	}
	name, nameSpan := l.atomOf(c.args[0]), c.args[0].Span
	if name == "" {
		return false
	}
	nameSpan.Start++
	if m.records == nil {
		m.records = map[string]bool{}
	}
	m.records[name] = true
	for arity := range 3 {
		if key := (ir.NameArity{Name: name, Arity: arity}); m.byName[key] == nil {
			m.byName[key] = l.addDefinition(ir.Func{
				Name: name, Arity: arity, Kind: ir.FuncMacro, Private: c.name == "defrecordp",
				Span: c.span, NameSpans: []ir.Span{nameSpan}, Doc: m.pending.doc,
			})
		}
	}
	m.pending.doc = ir.Doc{}
	return true
}
