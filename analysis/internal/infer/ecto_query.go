package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

var (
	anyQuery = StructType(ectoQuery)
	// sourceKey is no key of a real query. It holds what the query was started from, for as long as
	// its rows are that schema's structs. It is no atom, since selecting one from a module is a call.
	sourceKey = typesys.StringKey("source")
)

// query types one of Ecto's query macros, whose parts have been typed.
func (c *Checker) query(q *ir.Query) *typesys.Type {
	source := unknown
	if q.Source != nil && c.types[q.Source.NodeID()] != nil {
		source = c.queried(c.types[q.Source.NodeID()])
	}
	for _, column := range q.Columns {
		schema := source
		if column.Of.Schema != "" {
			schema = c.atom(column.Of.Schema)
		}
		for _, name := range column.Of.Associations {
			schema = c.associated(schema, name)
		}
		c.demandColumn(column.ID, schema, typesys.AtomKey(column.Name))
	}
	if q.Selects {
		source = unknown
	}
	return queryOn(source)
}

func queryOn(source *typesys.Type) *typesys.Type {
	if source.IsNone() || !source.HasVars() && IsUnknown(source) {
		return typesys.Dynamic(anyQuery)
	}
	return typesys.Dynamic(typesys.Inter(anyQuery, typesys.HasField(sourceKey, source)))
}

// queried returns what a query was started from. Any other queryable is its own source.
func (c *Checker) queried(t *typesys.Type) *typesys.Type {
	if !t.HasVars() && IsUnknown(t) {
		return unknown
	}
	return typesys.Union(c.solver.Field(typesys.Inter(t, anyQuery), sourceKey), typesys.Diff(t, anyQuery))
}

// schemas returns the definitions of the schemas in a source, or nil if it may be anything else.
func (c *Checker) schemas(source *typesys.Type) []structDef {
	if source.Kinds() == typesys.KindTuple {
		source = c.solver.Element(source, 1) // {"table", Schema}
	}
	names, more := source.AsKeys()
	if more != 0 || source.Kinds() != typesys.KindAtom {
		return nil
	}
	defs := make([]structDef, len(names))
	for i, name := range names {
		if defs[i] = c.structNamed(name.Text()); !defs[i].has(typesys.AtomKey("__meta__")) {
			return nil
		}
	}
	return defs
}

// associated returns the schema at an association of another, or dynamic().
func (c *Checker) associated(source *typesys.Type, name string) *typesys.Type {
	defs := c.schemas(source)
	if len(defs) != 1 {
		return unknown
	}
	held := c.ask(fieldHint, defs[0].name, name).hint
	if held == nil {
		return unknown
	}
	const notLoaded = "Elixir.Ecto.Association.NotLoaded"
	names := slices.DeleteFunc(typesys.Union(held, c.solver.Items(held)).StructNames(), func(name string) bool { return name == notLoaded })
	if len(names) != 1 {
		return unknown
	}
	return typesys.Atom(names[0])
}

// columnFix suggests the field that key is a slip for, in a queryable's schema. A table may have
// columns that its schema leaves out, and Ecto lets most of a query name them, so any other key is let be.
func (c *Checker) columnFix(queryable *typesys.Type, key typesys.Key) diag.Fix {
	var fields []typesys.Key
	for _, def := range c.schemas(c.queried(queryable)) {
		if !def.lacks(key) {
			return diag.Fix{}
		}
		for _, field := range def.Fields {
			if !field.Assumed {
				fields = append(fields, typesys.AtomKey(field.Name))
			}
		}
	}
	return Suggest(key, fields)
}

// demandColumn reports a slip in the name of a field. If the source is a parameter, that becomes a need.
func (c *Checker) demandColumn(node ir.NodeID, source *typesys.Type, key typesys.Key) {
	if fix := c.columnFix(source, key); fix.Suggestion != "" {
		c.report(node, diag.MissingKey, func() Finding { return c.unknownColumn(source, key, fix) })
		return
	}
	var parameter *typesys.Var
	source.EachVar(func(v *typesys.Var, _ bool) {
		if parameter == nil && paramIndex(v) >= 0 && c.solver.Subtype(present(source), c.queried(v.Type())) {
			parameter = v
		}
	})
	if parameter != nil {
		c.need(node, parameter.Type(), Want{Kind: wantColumn, Key: key, Type: term}, nil)
	}
}
