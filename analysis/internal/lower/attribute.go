package lower

import (
	"sort"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// attribute is one `@name value`.
type attribute struct {
	value    *node
	end      int32
	function string // the name of its hidden function
	module   string // its value, if that is an atom
}

// declareAttribute handles `@name value`, and reports whether n is that.
func (l *lowerer) declareAttribute(n *node) bool {
	m, assignment := l.mod, l.child(n, 0)
	name := l.localName(assignment)
	if name == "" {
		return false
	}
	c := l.readCall(assignment, nil)
	if len(c.args) != 1 || c.do != nil {
		l.markAttribute(l.volatile, name)
		return true
	}
	value := c.args[0]
	if l.declareReserved(name, n, value) {
		return true
	}
	d := l.addHidden(ir.FuncAttribute, "@"+name, n.Span, func(d *definition) {
		l.onlyClause(d, l.expr(value))
		l.hashSource(value.Span)
	})
	d.NameSpans, d.Broken = []ir.Span{c.nameSpan}, n.Broken
	a := &attribute{value: value, end: n.End, function: d.Name, module: l.staticModule(value)}
	if m.attributes == nil {
		m.attributes = map[string][]*attribute{}
	}
	m.attributes[name] = append(m.attributes[name], a)
	m.history.text(name)
	if m.conditional || m.wrapped || n.Broken {
		m.unsure(name)
	}
	if m.unknownUse && value.Kind == grammar.KindAtom {
		l.mention(l.atomOf(value))
	}
	return true
}

// markAttribute adds a name to l.volatile or l.quotedAttributes.
func (l *lowerer) markAttribute(marked map[string]bool, name string) {
	marked[name] = true
	l.attributeChanges.text(name)
	l.attributeChanges.flags(l.volatile[name], l.quotedAttributes[name])
}

// unsure makes each read of an attribute opaque.
func (m *module) unsure(name string) {
	if m.unsureAttributes == nil {
		m.unsureAttributes = map[string]bool{}
	}
	m.unsureAttributes[name] = true
}

// declareReserved handles the attributes that mean something to Elixir.
func (l *lowerer) declareReserved(name string, n, value *node) bool {
	m := l.mod
	switch name {
	case "moduledoc":
		m.Doc = l.docOr(value, m.Doc)
	case "doc":
		m.pending.doc = l.docOr(value, m.pending.doc)
	case "typedoc":
		m.pending.typedoc = l.docOr(value, m.pending.typedoc)
	case "impl":
		m.pending.impl = !l.isWritten(value, "false")
	case "spec", "callback":
		l.declareSpec(name, n, value)
	case "type", "typep", "opaque":
		l.declareType(name, n, value)
	case "behaviour":
		m.addBehaviour(l.staticModule(value))
	case "derive":
		m.Derives = append(m.Derives, l.derived(value)...)
	case "fallback_to_any":
		m.FallsBackToAny = !l.isWritten(value, "false")
	case "before_compile", "on_definition":
		m.HiddenDefs = true
	case "on_load", "after_compile", "after_verify", "nifs":
		l.mentionAtoms(value)
	case "macrocallback", "optional_callbacks", "compile", "dialyzer", "deprecated", "external_resource", "vsn", "file":
	default:
		return false
	}
	return true
}

// noteAttributeCall notes the attribute that a call of Module changes.
func (l *lowerer) noteAttributeCall(c *call) {
	switch c.name {
	case "put_attribute", "register_attribute", "delete_attribute":
		if len(c.args) < 2 {
			return
		}
		if name := l.atomOf(c.args[1]); name != "" {
			l.markAttribute(l.volatile, name)
		} else if !l.fn.lowering {
			l.mod.computesAttributes = true
		}
	}
}

// attributeAt returns the assignment that `@name` reads at an offset, or nil if we cannot be sure.
func (l *lowerer) attributeAt(name string, offset int32) *attribute {
	m := l.mod
	assignments := m.attributes[name]
	i := sort.Search(len(assignments), func(i int) bool { return assignments[i].end > offset }) - 1
	if i < 0 || l.fn.quoting || l.volatile[name] || m.unsureAttributes[name] || m.computesAttributes {
		return nil
	}
	a := assignments[i]
	if m.unknownUse && len(assignments) > 1 {
		return nil // the `use` may have made it accumulate
	}
	// A macro called since then may have set it, or added to it if it starts out empty.
	next := sort.Search(len(m.macroCalls), func(i int) bool { return m.macroCalls[i] >= a.end })
	if next < len(m.macroCalls) && m.macroCalls[next] < offset && (l.quotedAttributes[name] || isEmptyValue(l.tree.Source(a.value))) {
		return nil
	}
	return a
}

func isEmptyValue(written string) bool {
	switch written {
	case "[]", "%{}", "{}", "nil", "false", "0", `""`:
		return true
	}
	return strings.HasSuffix(written, ".new()")
}

func (l *lowerer) readAttribute(n *node) ir.Expr {
	operand := l.child(n, 0)
	if operand.Kind != grammar.KindIdentifier {
		return l.unseen(n)
	}
	name := l.source(operand)
	if module := l.implAttribute(name); module != "" {
		l.fn.hash.text(module)
		return l.atom(module, n.Span)
	}
	if a := l.attributeAt(name, n.Start); a != nil {
		return l.named("", a.function, n.Span, operand.Span, nil)
	}
	return l.opaque(n.Span)
}
