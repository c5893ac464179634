package keyflow

import (
	"slices"

	"github.com/rowls/rowls/grammar"
)

// part is a type inside another, with the way from a value of the outer to a value of the inner.
type part struct {
	path []label
	t    *grammar.TypeExpr
	key  *grammar.TypeExpr // the literal key that it is at
}

func (p part) from(outer *node) *node {
	for _, l := range p.path {
		outer = load(outer, l)
	}
	return outer
}

func (p part) into(inner *node) *node {
	for _, l := range slices.Backward(p.path) {
		inner = wrap(inner, l)
	}
	return inner
}

var scalarTypes = []string{
	"atom", "boolean", "module", "node", "integer", "pos_integer", "non_neg_integer", "neg_integer", "float", "number",
	"binary", "bitstring", "string", "byte", "char", "charlist", "iodata", "iolist", "timeout", "arity",
	"pid", "port", "reference", "none", "no_return", "empty_list", "empty_map",
}

// isScalar reports whether the values of a type hold no map. A negation only ever narrows another type.
func isScalar(t *grammar.TypeExpr) bool {
	switch t.Form {
	case grammar.FormAtom, grammar.FormAlias, grammar.FormString, grammar.FormRange, grammar.FormNot:
		return true
	case grammar.FormName:
		return t.Module == "" && slices.Contains(scalarTypes, t.Text) || t.Module == "String" && t.Text == "t"
	}
	return false
}

func isOpaque(t *grammar.TypeExpr) bool {
	return t.Form == grammar.FormName && (t.Text == "term" || t.Text == "dynamic") && len(t.Args) == 0
}

func keyOfType(t *grammar.TypeExpr) (Key, bool) {
	isKey := (t.Form == grammar.FormAtom || t.Form == grammar.FormString) && t.Text != ""
	return Key{Name: t.Text, IsString: t.Form == grammar.FormString}, isKey
}

// partsOf takes apart a container, a connective or a built-in type. It fails for one that says
// nothing of what its values hold.
func partsOf(t *grammar.TypeExpr) (parts []part, known bool) {
	add := func(inner *grammar.TypeExpr, path ...label) { parts = append(parts, part{path: path, t: inner}) }
	switch t.Form {
	case grammar.FormOr, grammar.FormAnd, grammar.FormNot:
		for _, member := range t.Args {
			add(member)
		}
	case grammar.FormWhen:
		add(t.Result)
	case grammar.FormTuple:
		size, tag := len(t.Args), ""
		if size > 0 && t.Args[0].Form == grammar.FormAtom {
			tag = t.Args[0].Text
		}
		if t.Open {
			size = 0
		}
		for i, elem := range t.Args {
			add(elem, position(i, size, tag))
		}
	case grammar.FormList:
		for _, elem := range t.Args {
			add(elem, element)
		}
	case grammar.FormCons:
		add(t.Args[0], element)
		add(t.Args[1])
	case grammar.FormMap:
		for _, f := range t.Fields {
			parts = append(parts, fieldParts(f.Key, f.Value)...)
		}
		for _, row := range t.Rows {
			add(row)
		}
	case grammar.FormName:
		return builtinParts(t)
	default:
		return nil, false
	}
	return parts, true
}

func fieldParts(key, value *grammar.TypeExpr) []part {
	if literal, ok := keyOfType(key); ok {
		return []part{{path: []label{field(literal)}, t: value, key: key}}
	}
	if key.Form != grammar.FormOr {
		return []part{{path: []label{anyField}, t: value}}
	}
	var parts []part
	for _, member := range key.Args {
		parts = append(parts, fieldParts(member, value)...)
	}
	return parts
}

func builtinParts(t *grammar.TypeExpr) ([]part, bool) {
	if len(t.Args) == 0 {
		return nil, false
	}
	first := part{t: t.Args[0]}
	switch t.Module + "." + t.Text {
	case ".dynamic", ".if_set", ".as_boolean":
	case ".list", ".nonempty_list", ".non_empty_list", ".maybe_improper_list", ".enumerable", ".stream", "Enumerable.t", "MapSet.t":
		first.path = []label{element}
		if len(t.Args) == 2 {
			return []part{first, {t: t.Args[1]}}, true
		}
	case ".keyword", "Keyword.t":
		first.path = []label{anyField}
	case ".ref", ".readable", ".writable":
		first.path = []label{cell}
	case "Map.merge":
		return []part{first, {t: t.Args[len(t.Args)-1]}}, true
	case "Map.put":
		if len(t.Args) == 3 {
			return append(fieldParts(t.Args[1], t.Args[2]), first), true
		}
	case "Map.delete", ".forget":
		return append(fieldParts(t.Args[len(t.Args)-1], &grammar.TypeExpr{Form: grammar.FormAtom}), first), true
	default:
		return nil, false
	}
	return []part{first}, true
}
