package lower

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// module is a module that is being lowered.
type module struct {
	*ir.Module
	body    section
	env     *env
	script  bool   // it holds the code outside any module
	silent  bool   // it is written where a failure is expected
	rescued bool   // it is defined in a `try` that may take what its body raises
	start   func() // declares its body, if that is not ordinary

	definitions        []*definition
	byName             map[ir.NameArity]*definition
	hiddenNames        map[string]int
	statements         []statement // the code of its body that declares nothing
	attributes         map[string][]*attribute
	unsureAttributes   map[string]bool
	computesAttributes bool // it sets one whose name is computed
	specs              []*ir.Spec
	records            map[string]bool
	fields             map[string]int // by name, the index in Struct.Fields
	defaults           []entry
	computed           []computedDef
	digest             digest // set only for a Reuser

	// The rest is where the first pass stands.
	pending     pending
	last        *definition // the latest `def`
	conditional bool        // inside an `if`, a `for` or the like
	wrapped     bool        // inside the block of an unknown macro
	group       string      // the name of the `describe`
	unknownUse  bool
	message     bool    // it is a Protobuf message
	macroCalls  []int32 // where macros that we cannot see are called
	history     digest  // the order of the attributes and macro calls so far
}

// pending is what waits for the next definition.
type pending struct {
	doc, typedoc ir.Doc
	impl         bool
	afterError   bool
	signatures   []*grammar.Annotation
}

// statement is a piece of code with its environment.
type statement struct {
	node *node
	env  *env
}

// newModule queues a module that stands in the current environment.
func (l *lowerer) newModule(name string, span, nameSpan ir.Span, body section) *module {
	m := &module{Module: &ir.Module{Name: name, File: l.file, Span: span, NameSpan: nameSpan}, body: body}
	m.silent = l.fn.meantToFail || l.mod != nil && l.mod.silent
	m.rescued = l.fn.rescued || l.mod != nil && l.mod.rescued && !l.fn.lowering
	outer := l.env
	l.addAlias(self, name)
	m.env, l.env = l.env, outer
	l.waiting = append(l.waiting, m)
	return m
}

func (l *lowerer) lowerModule(m *module) {
	l.mod, l.env = m, m.env
	m.byName = map[ir.NameArity]*definition{}
	if m.start != nil {
		m.start()
	} else {
		l.declareAll(m.body)
	}
	l.dropSignatures()
	if !m.script && len(l.tree.Errors) > 0 && l.lacksEnd(m) {
		l.cutOff()
	}
	if len(m.statements) > 0 {
		l.addHidden(ir.FuncBody, "(body)", join(m.statements[0].node.Span, m.statements[len(m.statements)-1].node.Span), l.moduleBody)
	}
	l.applyComputed()
	l.attachSpecs()
	if l.reuse != nil {
		m.digest = l.moduleDigest()
	}
	m.Funcs = make([]*ir.Func, len(m.definitions))
	for i, d := range m.definitions {
		d.Ordinal = i
		m.Funcs[i] = l.lowerFunction(d)
	}
	if !m.script || len(m.Funcs) > 0 || len(m.Types) > 0 {
		l.file.Modules = append(l.file.Modules, m.Module)
	}
}

func (l *lowerer) lacksEnd(m *module) bool {
	n := len(m.body.nodes)
	return n > 0 && m.body.nodes[n-1].End >= m.Span.End || !strings.HasSuffix(l.tree.Text[:min(int(m.Span.End), len(l.tree.Text))], "end")
}

// cutOff allows for the rest of a module that has no `end`.
func (l *lowerer) cutOff() {
	l.mod.HiddenDefs = true
	if l.mod.last != nil {
		l.mod.last.Partial = true
	}
	// Half a name may be the start of one more clause of the function before it.
	if n := len(l.mod.definitions); n > 1 {
		l.mod.definitions[n-2].Partial = true
	}
	if n := len(l.mod.body.nodes); l.mod.Struct != nil && n > 0 && (l.mod.last == nil || l.mod.body.nodes[n-1].Start <= l.mod.Struct.Span.Start) {
		l.mod.Struct.Partial = true
	}
	for name := range l.mod.byName {
		l.mention(name.Name)
	}
}

func (l *lowerer) attachSpecs() {
	for _, spec := range l.mod.specs {
		if d := l.mod.byName[ir.NameArity{Name: spec.Name, Arity: spec.Arity}]; d != nil {
			d.Specs = append(d.Specs, spec)
		}
	}
}

// nestedName returns the name that `defmodule written` gives, and makes the alias that it implies.
func (l *lowerer) nestedName(written *node) string {
	if written.Kind != grammar.KindAlias || l.mod.script {
		return l.staticModule(written)
	}
	path := l.aliasText(written)
	head, _, _ := strings.Cut(path, ".")
	if head == "Elixir" {
		return path
	}
	l.addAlias(head, concat(l.mod.Name, head))
	return concat(l.mod.Name, path)
}

// defineModule models `defmodule` and `defprotocol`.
func (l *lowerer) defineModule(c *call) bool {
	s, args := l.sectionsOf(c)
	if len(args) != 1 || !s.do.present {
		return false
	}
	m := l.newModule(l.nestedName(args[0]), c.span, args[0].Span, s.do)
	if m.Protocol = c.name == "defprotocol"; m.Protocol {
		m.start = func() { l.declareProtocol(m) }
	}
	return true
}

func (l *lowerer) declareProtocol(m *module) {
	l.declareAll(m.body)
	if !slices.ContainsFunc(m.Types, func(t *ir.TypeDecl) bool { return t.Name == "t" }) {
		at := startOf(m.NameSpan)
		m.Types = append(m.Types, &ir.TypeDecl{Name: "t", Span: at, NameSpan: at, Body: typeName("term", at), Scope: m.env.Scope, Hint: true})
	}
}

// defineImpl models `defimpl`.
func (l *lowerer) defineImpl(c *call) bool {
	s, _ := l.sectionsOf(c)
	if len(c.args) == 0 || !s.do.present {
		return false
	}
	protocol, subjects := l.staticModule(c.args[0]), []string{l.mod.Name}
	for i := range c.args {
		if written := l.option(&call{args: c.args[:i+1]}, "for"); written != nil {
			subjects = nil
			for _, item := range l.itemsOf(written) {
				subjects = append(subjects, l.staticModule(item))
			}
		}
	}
	if slices.Contains(subjects, "") {
		subjects = nil
	}
	name := ""
	if len(subjects) == 1 {
		name = concat(protocol, strings.TrimPrefix(subjects[0], elixir))
	}
	m := l.newModule(name, c.span, c.args[0].Span, s.do)
	m.Implements, m.ImplementsFor = protocol, subjects
	return true
}

// implAttribute returns the module that `@for` or `@protocol` holds, or "".
func (l *lowerer) implAttribute(name string) string {
	switch {
	case name == "protocol":
		return l.mod.Implements
	case name == "for" && len(l.mod.ImplementsFor) == 1:
		return l.mod.ImplementsFor[0]
	}
	return ""
}
