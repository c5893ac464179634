package lower

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

const protobuf = "Elixir.Protobuf"

// protobufMessage starts the struct of a `use Protobuf`, unless that declares an enum.
func (l *lowerer) protobufMessage(c *call) {
	if l.option(c, "enum") != nil {
		return
	}
	l.structOf(c.span)
	l.mod.message = true
	for _, name := range [...]string{"__unknown_fields__", "__pb_extensions__", "__protobuf__"} {
		l.mod.addField(ir.StructField{Name: name, Span: startOf(c.span), Assumed: true})
	}
}

// protobufField models `field :name, number, options` and `oneof :name, index`.
func (l *lowerer) protobufField(c *call) bool {
	if !l.mod.message || len(c.args) < 2 {
		return false
	}
	field := ir.StructField{Name: l.atomOf(l.static(c.args[0])), Span: c.args[0].Span}
	if field.Name == "" {
		l.mod.Struct.Partial = true
		return false
	}
	if held := l.option(c, "type"); held != nil && held.Kind == grammar.KindAlias && l.option(c, "enum") == nil && l.option(c, "map") == nil {
		field.Hint = related(l.moduleOf(held), l.option(c, "repeated") != nil, c.span)
	}
	// A member of a oneof is held under the oneof's name.
	field.Assumed = l.option(c, "oneof") != nil
	l.mod.addField(field)
	return true
}
