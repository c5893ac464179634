package assist

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// builtinTypes are the dialect's own type names, as they are completed and explained.
var builtinTypes = []struct{ name, params, doc string }{
	{"term", "", "Every value."},
	{"none", "", "No value."},
	{"dynamic", "", "A value that is not known until the program runs. dynamic(t) is some unknown part of t."},
	{"atom", "", "Every atom, including nil, the booleans and module names."},
	{"boolean", "", "true or false."},
	{"integer", "", "Every integer."},
	{"pos_integer", "", "The integers above zero."},
	{"non_neg_integer", "", "The integers from zero up."},
	{"neg_integer", "", "The integers below zero."},
	{"float", "", "Every float."},
	{"number", "", "integer() or float()."},
	{"bitstring", "", "Every sequence of bits, including the binaries."},
	{"binary", "", "Every sequence of whole bytes, including the strings."},
	{"string", "", "The same as binary()."},
	{"pid", "", "Every process identifier."},
	{"port", "", "Every port."},
	{"reference", "", "Every reference."},
	{"tuple", "", "Every tuple."},
	{"list", "t", "The proper lists of t. list() holds any item."},
	{"empty_list", "", "The list []."},
	{"non_empty_list", "t", "The lists of at least one t. A second argument is the type of the last tail."},
	{"keyword", "t", "The keyword lists whose values are t."},
	{"enumerable", "t", "What Enum takes a t from: a list, a map as {key, value}, a range, a stream, or a struct with the protocol."},
	{"stream", "t", "A lazy enumerable of t."},
	{"function", "", "Every function."},
	{"map", "", "Every map, including the structs: %{...}."},
	{"empty_map", "", "The map %{}."},
	{"if_set", "t", "The key may be absent, and holds a t if it is there."},
	{"not_set", "", "The key is absent."},
	{"fields", "", "The bound of a row variable, which stands for all the keys that are not written."},
	{"field", "", "The bound of a variable that stands for what one key can be: a type, if_set(t) or not_set()."},
	{"forget", "r, key", "The map type r, with the key anything or absent."},
	{"ref", "t", "An agent that is both readable(t) and writable(t)."},
	{"readable", "t", "An agent from which a read always gives a t."},
	{"writable", "t", "An agent to which any t may be written."},
}

// types completes in an annotation, a @spec or a @type.
func (c *completer) types() {
	if c.cursor.InString || c.cursor.InComment || strings.HasPrefix(c.cursor.Typed(), ":") {
		return
	}
	at := c.scope()
	switch c.cursor.Back(1).Text {
	case "%":
		c.modules(at, true)
	case ".":
		if written, _ := c.cursor.Qualifier(2); written != "" {
			name := names.Module(c.Project, at.module, at.scope, written)
			c.declaredTypes(c.Project.ModuleFrom(at.module, name), at.module)
			c.submodules(at.module, name+".", false)
		}
	default:
		c.declaredTypes(at.module, at.module)
		for _, builtin := range builtinTypes {
			c.addType(builtin.name, builtin.params, "", builtin.doc)
		}
		c.modules(at, false)
	}
}

func (c *completer) declaredTypes(m, from *ir.Module) {
	if m == nil {
		return
	}
	for _, decl := range m.Types {
		if !decl.Private || m == from {
			c.addType(decl.Name, strings.Join(decl.Params, ", "), oneLine(c.declarationHover(m, decl).Type), decl.Doc.Text())
		}
	}
}

func (c *completer) addType(name, params, detail, doc string) {
	text := name
	if params == "" && !strings.HasPrefix(c.cursor.Text[c.cursor.Offset:], "(") {
		text += "()"
	}
	if c.wants(name) {
		c.add(Completion{Label: name + "(" + params + ")", Kind: KindType, Detail: detail, Doc: summary(doc)}, text)
	}
}
