package lower

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

const ectoSchema = "Elixir.Ecto.Schema"

// schemaReader turns the block of an Ecto schema into the module's struct.
type schemaReader struct {
	*lowerer
	// inherits is set when a `use` may have set the attributes that Ecto reads.
	inherits bool
}

func (l *lowerer) schema(c *call) bool {
	s, args := l.sectionsOf(c)
	embedded := c.name == "embedded_schema"
	if !l.inSight(c, ectoSchema) || !s.do.present || embedded != (len(args) == 0) {
		return false
	}
	declaresField := func(n node) bool { return slices.Contains(fieldMacros, l.localName(&n)) }
	if !l.mod.uses(ectoSchema) && !slices.ContainsFunc(s.do.nodes, declaresField) {
		return false
	}
	r := schemaReader{l, l.mod.unknownUse}
	declared := l.structOf(c.span)
	declared.Partial = declared.Partial || c.node.Broken
	if !embedded {
		at := startOf(c.span)
		l.mod.addField(ir.StructField{Name: "__meta__", Span: at, Hint: structType("Elixir.Ecto.Schema.Metadata", at)})
	}
	key, sure := r.setting("primary_key", c.span.Start)
	r.primaryKey(key, sure, c.span)
	l.eachStatement(s.do, r.statement)
	return true
}

var fieldMacros = []string{
	"field", "timestamps", "belongs_to", "has_one", "has_many", "many_to_many", "embeds_one", "embeds_many",
}

// setting returns the value of an attribute that Ecto reads, or nil. Unless sure, it may be anything.
func (r *schemaReader) setting(name string, offset int32) (value *node, sure bool) {
	if a := r.attributeAt(name, offset); a != nil {
		return r.static(a.value), true
	}
	if len(r.mod.attributes[name]) > 0 || r.mod.computesAttributes {
		r.mod.Struct.Partial = true
	}
	return nil, !r.inherits && !r.volatile[name]
}

func (r *schemaReader) assume(span ir.Span, names ...string) {
	for _, name := range names {
		r.mod.addField(ir.StructField{Name: name, Span: startOf(span), Assumed: true})
	}
}

func (r *schemaReader) primaryKey(key *node, sure bool, schema ir.Span) {
	switch {
	case key == nil:
		r.mod.addField(ir.StructField{Name: "id", Span: startOf(schema)})
		if !sure {
			r.assume(schema, "uuid")
		}
	case key.Kind == grammar.KindTuple:
		r.add(r.child(key, 0), r.fieldType(r.child(key, 1)))
	case !r.isWritten(key, "false"):
		r.mod.Struct.Partial = true
	}
}

// add adds the field that an atom names. hint may be nil.
func (r *schemaReader) add(name *node, hint *typeExpr) {
	if text := r.atomOf(r.static(name)); text != "" {
		r.mod.addField(ir.StructField{Name: text, Span: name.Span, Hint: hint})
	} else {
		r.mod.Struct.Partial = true
	}
}

func (r *schemaReader) statement(n *node) {
	c := r.readCall(n, nil)
	if c.qualifier != nil || !slices.Contains(fieldMacros, c.name) || c.name != "timestamps" && len(c.args) == 0 {
		isDeclaration := isUnary(n, "@") || c.name == "alias" || c.name == "import" || c.name == "require" || c.name == "def"
		r.mod.Struct.Partial = r.mod.Struct.Partial || !isDeclaration
		r.declareStatement(n)
		return
	}
	for _, arg := range c.args[min(1, len(c.args)):] {
		r.mentionAtoms(arg)
	}
	switch c.name {
	case "timestamps":
		r.timestamps(&c)
	case "field":
		r.field(&c)
	case "embeds_one", "embeds_many":
		r.embed(&c)
	default:
		r.association(&c)
	}
}

func (r *schemaReader) field(c *call) {
	hint := orNil(typeName("binary", c.span))
	if len(c.args) > 1 {
		hint = r.fieldType(c.args[1])
	}
	if r.option(c, "virtual") != nil {
		hint = nil // it is never cast or loaded, and often holds something else
	}
	r.add(c.args[0], hint)
}

// optionsAt reads the options of a field macro, which start at an argument.
func (r *schemaReader) optionsAt(c *call, index int) map[string]*node {
	options := map[string]*node{}
	if index < len(c.args) {
		r.readOptions(c.args[index], options)
	}
	return options
}

func (r *schemaReader) readOptions(n *node, options map[string]*node) {
	entries, complete := r.staticEntries(n)
	r.mod.Struct.Partial = r.mod.Struct.Partial || !complete
	for _, e := range entries {
		if options[e.name] == nil {
			options[e.name] = e.value
		}
	}
}

func (r *schemaReader) timestamps(c *call) {
	options := r.optionsAt(c, 0)
	defaults, sure := r.setting("timestamps_opts", c.span.Start)
	if defaults != nil {
		r.readOptions(defaults, options)
	}
	var hint *typeExpr
	if written := options["type"]; written != nil {
		hint = r.fieldType(written)
	} else if sure {
		hint = orNil(structType("Elixir.NaiveDateTime", c.span))
	}
	for _, name := range [...]string{"inserted_at", "updated_at"} {
		if renamed := options[name]; renamed == nil {
			r.mod.addField(ir.StructField{Name: name, Span: startOf(c.span), Hint: hint})
		} else if !r.isWritten(renamed, "false") && !r.isWritten(renamed, "nil") {
			r.add(renamed, hint)
		}
	}
	if !sure {
		r.assume(c.span, "created_at")
	}
}

func (r *schemaReader) association(c *call) {
	var hint *typeExpr
	if len(c.args) > 1 {
		hint = related(r.staticModule(c.args[1]), c.name == "has_many" || c.name == "many_to_many", c.span)
	}
	if hint != nil {
		hint.Args = append(hint.Args, structType("Elixir.Ecto.Association.NotLoaded", c.span))
	}
	r.add(c.args[0], hint)
	if c.name != "belongs_to" {
		return
	}
	options := r.optionsAt(c, 2)
	if r.isWritten(options["define_field"], "false") {
		return
	}
	keyType := options["type"]
	if keyType == nil {
		keyType, _ = r.setting("foreign_key_type", c.span.Start)
	}
	if hint = nil; keyType != nil {
		hint = r.fieldType(keyType)
	}
	if key := options["foreign_key"]; key != nil {
		r.add(key, hint)
	} else {
		r.mod.addField(ir.StructField{Name: r.atomOf(r.static(c.args[0])) + "_id", Span: startOf(c.args[0].Span), Hint: hint})
	}
}

func (r *schemaReader) embed(c *call) {
	if len(c.args) < 2 {
		r.add(c.args[0], nil)
		return
	}
	module := r.staticModule(c.args[1])
	if s, _ := r.sectionsOf(c); s.do.present {
		if c.args[1].Kind == grammar.KindAlias {
			module = concat(r.mod.Name, r.aliasText(c.args[1]))
		}
		inline, key := r.newModule(module, c.span, c.args[1].Span, s.do), r.option(c, "primary_key")
		inline.Uses = []string{ectoSchema}
		inline.start = func() {
			inner := schemaReader{lowerer: r.lowerer}
			inner.structOf(inline.Span).Partial = c.node.Broken
			inner.primaryKey(key, true, inline.Span)
			inner.eachStatement(inline.body, inner.statement)
		}
	}
	r.add(c.args[0], related(module, c.name == "embeds_many", c.span))
}

// related returns the type of a field that holds other schemas, or nil if their module is unknown.
func related(module string, many bool, span ir.Span) *typeExpr {
	if module == "" {
		return nil
	}
	held := structType(module, span)
	if many {
		held = typeOf(grammar.FormList, span, held)
	}
	return orNil(held)
}

func structType(module string, span ir.Span) *typeExpr {
	return &typeExpr{Form: grammar.FormMap, Span: span, Module: module}
}

func orNil(t *typeExpr) *typeExpr { return typeOf(grammar.FormOr, t.Span, t, typeAtom("nil", t.Span)) }

var (
	primitiveNames = map[string]string{
		"id": "integer", "integer": "integer", "float": "number", "boolean": "boolean", "string": "binary",
		"binary": "binary", "binary_id": "binary", "bitstring": "bitstring", "map": "map", "Elixir.Ecto.UUID": "binary",
	}
	primitiveStructs = map[string]string{
		"date": "Elixir.Date", "time": "Elixir.Time", "time_usec": "Elixir.Time",
		"naive_datetime": "Elixir.NaiveDateTime", "naive_datetime_usec": "Elixir.NaiveDateTime",
		"utc_datetime": "Elixir.DateTime", "utc_datetime_usec": "Elixir.DateTime",
	}
)

// fieldType returns what a field of an Ecto type holds, or nil if we cannot tell.
func (r *schemaReader) fieldType(n *node) *typeExpr {
	n = r.static(n)
	name := r.moduleOf(n)
	switch {
	case n.Kind == grammar.KindTuple && r.atomOf(r.child(n, 0)) == "array":
		return orNil(typeOf(grammar.FormList, n.Span, typeName("dynamic", n.Span)))
	case primitiveNames[name] != "":
		return orNil(typeName(primitiveNames[name], n.Span))
	case primitiveStructs[name] != "":
		return orNil(structType(primitiveStructs[name], n.Span))
	}
	return nil
}
