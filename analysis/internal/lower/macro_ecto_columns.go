package lower

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// queryReader finds the fields that one query macro names, on the rows whose schema can be told.
type queryReader struct {
	*lowerer
	query *ir.Query
	first string // the variable for the query's source
	start ir.Row // and what that is
	rows  map[string]ir.Row
}

func (l *lowerer) readQuery(c *call) *ir.Query {
	r := queryReader{lowerer: l, query: &ir.Query{}, rows: map[string]ir.Row{}}
	r.read(c)
	return r.query
}

func (r *queryReader) read(c *call) {
	clauses := c.args[1:]
	switch {
	case c.name == "from":
		if isBinary(c.args[0], "in") {
			r.bindFirst(r.child(c.args[0], 0))
		}
		for name, value := range r.options(c) {
			r.clause(name, value)
		}
	case c.name == "join" && len(c.args) >= 4:
		r.bindFirst(c.args[2])
		r.clause(c.name, c.args[3])
	case len(clauses) == 2:
		r.bindFirst(clauses[0])
		fallthrough
	default:
		r.clause(c.name, clauses[len(clauses)-1])
	}
	for _, clause := range clauses {
		r.walk(clause, r.column)
	}
}

// bindFirst reads `p` or `[p, …]`. What the other places of a list hold depends on earlier joins.
func (r *queryReader) bindFirst(variables *node) {
	if variables.Kind == grammar.KindList {
		variables = r.child(variables, 0)
	}
	if variables.Kind == grammar.KindIdentifier {
		r.first = r.source(variables)
		r.rows[r.first] = r.start
	}
}

func (r *queryReader) clause(name string, value *node) {
	switch {
	case name == "select":
		r.query.Selects = r.first == "" || !r.isName(value, r.first)
	case strings.HasSuffix(name, "join") && isBinary(value, "in"):
		variable, source := r.operands(value)
		if row, known := r.joined(source); known {
			r.rows[r.source(variable)] = row
		} else {
			delete(r.rows, r.source(variable))
		}
	}
}

// joined reads `Schema` or `assoc(row, :name)`.
func (r *queryReader) joined(source *node) (ir.Row, bool) {
	if r.localName(source) != "assoc" {
		schema := r.moduleOf(source)
		return ir.Row{Schema: schema}, schema != ""
	}
	args := r.readCall(source, nil).args
	if len(args) != 2 || r.atomOf(args[1]) == "" {
		return ir.Row{}, false
	}
	row, known := r.rows[r.source(args[0])]
	row.Associations = append(slices.Clip(row.Associations), r.atomOf(args[1]))
	return row, known
}

// column notes `row.name`, and reports whether to look inside n. A nested query has its own variables.
func (r *queryReader) column(n *node) bool {
	if isUnary(n, "^") || isBinary(n, "|>") {
		return false
	}
	if n.Kind != grammar.KindCall {
		return true
	}
	c := r.readCall(n, nil)
	if c.qualifier != nil && c.qualifier.Kind == grammar.KindIdentifier && c.bare && c.name != "" {
		if row, known := r.rows[r.source(c.qualifier)]; known {
			r.query.Columns = append(r.query.Columns, ir.Column{ID: r.at(c.nameSpan).ID, Name: c.name, Of: row})
		}
	}
	if c.qualifier == nil && c.name == "from" && len(c.args) > 0 && isBinary(c.args[0], "in") {
		if schema := r.moduleOf(r.valueOf(c.args[0])); schema != "" {
			nested := queryReader{lowerer: r.lowerer, query: &ir.Query{}, start: ir.Row{Schema: schema}, rows: map[string]ir.Row{}}
			nested.read(&c)
			r.query.Columns = append(r.query.Columns, nested.query.Columns...)
		}
	}
	return c.name != "subquery" && !slices.Contains(strings.Fields(queryMacros), c.name)
}
