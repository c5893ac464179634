package lower

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

type typeExpr = grammar.TypeExpr

func typeName(name string, span ir.Span, args ...*typeExpr) *typeExpr {
	return &typeExpr{Form: grammar.FormName, Span: span, Text: name, Args: args}
}

func typeAtom(text string, span ir.Span) *typeExpr {
	return &typeExpr{Form: grammar.FormAtom, Span: span, Text: text}
}

func typeOf(form grammar.TypeForm, span ir.Span, args ...*typeExpr) *typeExpr {
	return &typeExpr{Form: form, Span: span, Args: args}
}

// typespec converts Elixir's type notation to ours. What has no counterpart is dynamic().
type typespec struct {
	*lowerer
	vars []string
}

// declareType handles `@type name(params) :: body`.
func (l *lowerer) declareType(kind string, n, value *node) {
	doc := l.mod.pending.typedoc
	l.mod.pending.typedoc = ir.Doc{}
	if !isBinary(value, "::") {
		return
	}
	left, body := l.operands(value)
	h := l.readHead(left)
	if h.name == "" {
		return
	}
	t := typespec{lowerer: l}
	for _, param := range h.params {
		t.vars = append(t.vars, l.source(param))
	}
	l.mod.Types = append(l.mod.Types, &ir.TypeDecl{
		Name: h.name, Span: n.Span, NameSpan: h.nameSpan, Params: t.vars, Body: t.whole(body, n), Scope: l.env.Scope,
		Doc: doc, Private: kind == "typep", Opaque: kind == "opaque", Hint: true,
	})
}

// whole converts a type that is part of a declaration, which must be sound and in every build.
func (t *typespec) whole(n, declaration *node) *typeExpr {
	if declaration.Broken || t.mod.conditional {
		return typeName("dynamic", n.Span)
	}
	return t.convert(n)
}

// declareSpec handles `@spec` and `@callback`.
func (l *lowerer) declareSpec(kind string, n, value *node) {
	var bounds []node
	if isBinary(value, "when") {
		var keywords *node
		value, keywords = l.operands(value)
		bounds = l.keywordsOf(keywords)
	}
	if kind == "callback" {
		l.mod.pending.doc = ir.Doc{}
	}
	if !isBinary(value, "::") || n.Broken {
		return
	}
	left, result := l.operands(value)
	h := l.readHead(left)
	if h.name == "" || l.splices(h.params) {
		return
	}
	t := typespec{lowerer: l}
	var vars []grammar.TypeVarDecl
	for i := range bounds {
		name, span := l.keyOf(&bounds[i])
		t.vars, vars = append(t.vars, name), append(vars, grammar.TypeVarDecl{Name: name, Span: span})
	}
	for i := range vars {
		if bound := l.valueOf(&bounds[i]); l.isName(bound, "var") {
			vars[i].Bound = typeName("term", bound.Span)
		} else {
			vars[i].Bound = t.convert(bound)
		}
	}
	arrow := &typeExpr{Form: grammar.FormArrow, Span: value.Span, Args: t.all(h.params), Result: t.convert(result)}
	if len(vars) > 0 {
		arrow = &typeExpr{Form: grammar.FormWhen, Span: n.Span, Result: arrow, Vars: vars}
	}
	spec := &ir.Spec{Name: h.name, Arity: len(h.params), Span: n.Span, Type: arrow, Scope: l.env.Scope}
	if kind == "callback" {
		l.mod.Callbacks = append(l.mod.Callbacks, spec)
	} else {
		l.mod.specs, l.specScopes[spec] = append(l.mod.specs, spec), l.env.hash
	}
}

func (t *typespec) all(nodes []*node) []*typeExpr {
	if len(nodes) == 0 {
		return nil
	}
	types := make([]*typeExpr, len(nodes))
	for i, n := range nodes {
		types[i] = t.convert(n)
	}
	return types
}

func (t *typespec) convert(n *node) *typeExpr {
	n = t.unwrap(n)
	if value, ok := t.integerOf(n); ok {
		return &typeExpr{Form: grammar.FormRange, Span: n.Span, Low: value, High: value}
	}
	switch n.Kind {
	case grammar.KindAtom, grammar.KindQuotedAtom:
		return typeAtom(t.atomOf(n), n.Span)
	case grammar.KindBoolean, grammar.KindNil:
		return typeAtom(t.source(n), n.Span)
	case grammar.KindAlias, grammar.KindDot, grammar.KindIdentifier:
		if module := t.writtenModule(n); module != "" {
			return &typeExpr{Form: grammar.FormAlias, Span: n.Span, Module: module}
		}
		if name := t.source(n); slices.Contains(t.vars, name) {
			return &typeExpr{Form: grammar.FormVar, Span: n.Span, Text: name}
		} else if n.Kind == grammar.KindIdentifier && name != "_" && name != self {
			return typeName(name, n.Span)
		}
	case grammar.KindCall:
		return t.named(n)
	case grammar.KindBinary:
		return t.operator(n)
	case grammar.KindTuple:
		if items := t.pointers(t.children(n)); !t.splices(items) {
			return typeOf(grammar.FormTuple, n.Span, t.all(items)...)
		}
	case grammar.KindList, grammar.KindKeywords:
		return t.list(n)
	case grammar.KindMap:
		return t.mapType(n)
	case grammar.KindBitstring:
		return t.bitstring(n)
	case grammar.KindBlock:
		return t.function(n)
	}
	return typeName("dynamic", n.Span)
}

// writtenModule returns a module as the type notation spells it, or "".
func (t *typespec) writtenModule(n *node) string {
	switch module := t.moduleOf(n); {
	case module == "":
	case n.Kind == grammar.KindAtom || n.Kind == grammar.KindQuotedAtom:
		return ":" + module
	case n.Kind == grammar.KindDot && !t.isName(t.child(n, 0), self):
		return module
	default:
		return t.aliasText(n)
	}
	return ""
}

func (t *typespec) named(n *node) *typeExpr {
	c := t.readCall(n, nil)
	module := ""
	if c.qualifier != nil {
		module = t.writtenModule(c.qualifier)
	}
	switch {
	case c.name == "" || c.name == "unquote" || c.qualifier != nil && module == "" || t.splices(c.args):
		return typeName("dynamic", n.Span)
	case c.name == "record" && module == "" && len(c.args) > 0 && c.args[0].Kind == grammar.KindAtom:
		return typeName("tuple", n.Span)
	}
	return &typeExpr{Form: grammar.FormName, Span: n.Span, Module: module, Text: c.name, Args: t.all(c.args)}
}

func (t *typespec) operator(n *node) *typeExpr {
	left, right := t.operands(n)
	switch n.Operator() {
	case "::":
		return t.convert(right)
	case "|":
		union := typeOf(grammar.FormOr, n.Span)
		for ; isBinary(n, "|"); n = right {
			left, right = t.operands(n)
			union.Args = append(union.Args, t.convert(left))
		}
		union.Args = append(union.Args, t.convert(n))
		return union
	case "..":
		low, lowOK := t.integerOf(left)
		high, highOK := t.integerOf(right)
		if lowOK && highOK {
			return &typeExpr{Form: grammar.FormRange, Span: n.Span, Low: low, High: high}
		}
		return typeName("integer", n.Span)
	}
	return typeName("dynamic", n.Span)
}

func (t *typespec) list(n *node) *typeExpr {
	items := []*node{n}
	if n.Kind == grammar.KindList {
		items = t.pointers(t.children(n))
	}
	var members []*typeExpr
	nonEmpty := false
	for _, item := range items {
		switch {
		case t.source(item) == "...":
			nonEmpty = true
		case item.Kind == grammar.KindKeywords:
			for _, pair := range t.pointers(t.children(item)) {
				field := t.keywordField(pair)
				members = append(members, typeOf(grammar.FormTuple, pair.Span, field.Key, field.Value))
			}
		default:
			members = append(members, t.convert(item))
		}
	}
	if len(members) > 1 {
		members = []*typeExpr{typeOf(grammar.FormOr, n.Span, members...)}
	}
	if !nonEmpty {
		return typeOf(grammar.FormList, n.Span, members...)
	}
	if len(members) == 0 {
		members = append(members, typeName("term", n.Span))
	}
	return typeName("non_empty_list", n.Span, members...)
}

func (t *typespec) keywordField(pair *node) grammar.TypeField {
	name, span := t.keyOf(pair)
	return grammar.TypeField{Key: typeAtom(name, span), Value: t.convert(t.valueOf(pair))}
}

func (t *typespec) mapType(n *node) *typeExpr {
	m := typeOf(grammar.FormMap, n.Span)
	for _, part := range t.pointers(t.children(n)) {
		if part.Kind == grammar.KindStruct {
			if m.Module = t.writtenModule(t.child(part, 0)); m.Module == "" {
				m.Open = true
			}
			continue
		}
		for _, item := range t.pointers(t.children(part)) {
			switch {
			case item.Kind == grammar.KindKeywords:
				for _, pair := range t.pointers(t.children(item)) {
					m.Fields = append(m.Fields, t.keywordField(pair))
				}
			case isBinary(item, "=>"):
				m.Fields = append(m.Fields, t.arrowField(item))
			case isBinary(item, "|") && isBinary(t.child(item, 0), "=>"):
				// Tree-sitter reads `k => a | b` as `(k => a) | b`.
				field := t.arrowField(t.child(item, 0))
				field.Value = typeOf(grammar.FormOr, item.Span, field.Value, t.convert(t.valueOf(item)))
				m.Fields = append(m.Fields, field)
			case isBinary(item, "|"):
				return typeName("map", n.Span)
			default:
				m.Open = m.Module == ""
			}
		}
	}
	return m
}

func (t *typespec) arrowField(n *node) grammar.TypeField {
	key, value := t.operands(n)
	wrapper := t.localName(key)
	if wrapper == "required" || wrapper == "optional" {
		key = t.child(t.child(key, 1), 0)
	}
	field := grammar.TypeField{Key: t.convert(key), Value: t.convert(value)}
	// Only a single key can be required.
	field.Optional = wrapper == "optional" || field.Key.Form != grammar.FormAtom
	return field
}

func (t *typespec) bitstring(n *node) *typeExpr {
	for _, segment := range t.pointers(t.children(n)) {
		size := t.valueOf(segment)
		if isBinary(size, "*") {
			size = t.valueOf(size)
		}
		if bits, ok := t.integerOf(size); !ok || bits%8 != 0 {
			return typeName("bitstring", n.Span)
		}
	}
	return typeName("binary", n.Span)
}

func (t *typespec) function(n *node) *typeExpr {
	clause := t.child(n, 0)
	if clause.Kind != grammar.KindClause {
		return typeName("dynamic", n.Span)
	}
	a := t.armOf(clause)
	if len(a.body.nodes) != 1 || t.splices(a.params) || len(a.params) == 1 && t.source(a.params[0]) == "..." {
		return typeName("function", n.Span)
	}
	return &typeExpr{Form: grammar.FormArrow, Span: n.Span, Args: t.all(a.params), Result: t.convert(&a.body.nodes[0])}
}
