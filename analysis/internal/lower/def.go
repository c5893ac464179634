package lower

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// head is what follows `def`.
type head struct {
	span, nameSpan ir.Span
	name           string // "" if it is computed
	params, guards []*node
}

// writtenClause is one `def` that has a body, or a `defguard`.
type writtenClause struct {
	head
	call      call
	env       *env
	history   digest
	generated bool
}

func (l *lowerer) readHead(n *node) head {
	h := head{span: n.Span}
	n, h.guards = l.splitGuards(n)
	switch n = l.unwrap(n); n.Kind {
	case grammar.KindBinary, grammar.KindUnary:
		h.name, h.nameSpan, h.params = n.Operator(), n.OperatorSpan(), l.pointers(l.children(n))
		if h.name == "//" && isBinary(l.child(n, 0), "..") {
			h.name, h.params = "..//", append(l.pointers(l.children(h.params[0])), h.params[1:]...)
		}
	case grammar.KindOperatorName:
		h.name, h.nameSpan = l.source(n), n.Span
	case grammar.KindIdentifier, grammar.KindCall:
		c := l.readCall(n, nil)
		h.name, h.nameSpan, h.params = c.name, c.target.Span, c.args
		switch {
		case c.name == "unquote" || c.qualifier != nil:
			h.name, h.params = "", nil
		case l.localName(c.target) == "unquote":
			h.name = l.atomOf(l.child(l.child(c.target, 1), 0))
		}
	}
	return h
}

var defKinds = map[string]struct {
	kind    ir.FuncKind
	private bool
}{
	"def": {ir.FuncPlain, false}, "defp": {ir.FuncPlain, true},
	"defmacro": {ir.FuncMacro, false}, "defmacrop": {ir.FuncMacro, true},
	"defguard": {ir.FuncGuard, false}, "defguardp": {ir.FuncGuard, true},
	"defdelegate": {ir.FuncDelegate, false},
}

// define models `def` and its kin.
func (l *lowerer) define(c *call) bool {
	if len(c.args) == 0 {
		return false
	}
	m, h := l.mod, l.readHead(c.args[0])
	s, _ := l.sectionsOf(c)
	// A `def` that is not Kernel's may do anything with the clause.
	foreign := m.wrapped || !l.means(kernel, c.name, c.arity())
	clause := writtenClause{head: h, call: *c, env: l.env, history: m.history, generated: m.conditional || foreign}
	if c.node.Broken {
		l.claimAnnotations(c.span)
	}
	if h.name == "" || l.splices(h.params) || len(h.params) > maxArity {
		l.defineComputed(&clause, s.do.present)
		return true
	}
	d := l.definitionFor(c, h)
	d.Broken = d.Broken || c.node.Broken
	d.Partial = d.Partial || foreign
	if s.do.present || d.Kind == ir.FuncGuard || c.name == "defdelegate" {
		d.written = append(d.written, clause)
	} else if len(c.args) > 1 {
		d.Partial = true // its body is computed
	}
	l.defineDefaults(d, h)
	return true
}

// definitionFor finds or adds the function that a head belongs to, and gives it what was pending.
func (l *lowerer) definitionFor(c *call, h head) *definition {
	m, kind := l.mod, defKinds[c.name]
	key := ir.NameArity{Name: h.name, Arity: len(h.params)}
	d := m.byName[key]
	if d == nil {
		d = l.addDefinition(ir.Func{Name: h.name, Arity: key.Arity, Kind: kind.kind, Private: kind.private, Span: c.span})
		m.byName[key] = d
	} else if d.Kind != kind.kind {
		// Clauses and delegations can mix. Anything else is one of several builds, or does not compile.
		mixes := func(k ir.FuncKind) bool { return k == ir.FuncPlain || k == ir.FuncDelegate }
		if d.Partial = d.Partial || !mixes(d.Kind) || !mixes(kind.kind); d.Kind != ir.FuncMacro {
			d.Kind = kind.kind
			if mixes(d.Kind) {
				d.Kind = ir.FuncPlain
			}
		}
	}
	d.Span = join(d.Span, c.span)
	d.NameSpans = append(d.NameSpans, h.nameSpan)
	d.Impl = d.Impl || m.pending.impl
	d.Partial = d.Partial || m.pending.afterError
	if !m.pending.doc.IsEmpty() {
		d.Doc = m.pending.doc
	}
	l.attachSignatures(d)
	m.pending, m.last = pending{}, d
	return d
}

func (l *lowerer) writtenClause(d *definition, w *writtenClause) {
	defer l.leave(l.enter())
	l.useEnv(w.env)
	l.hashSource(w.call.span)
	switch w.call.name {
	case "defguard", "defguardp":
		d.Clauses = append(d.Clauses, l.guardClauses(w)...)
	case "defdelegate":
		d.Clauses = append(d.Clauses, l.delegateClause(w))
	default:
		clause := l.head(w.span, w.params, w.guards)
		s, _ := l.sectionsOf(&w.call)
		clause.Body, clause.Generated = l.guarded(&s, ir.Span{Start: s.do.span.Start, End: w.call.span.End}), w.generated
		d.Clauses = append(d.Clauses, clause)
	}
}

func (l *lowerer) guardClauses(w *writtenClause) []*ir.Clause {
	holds, at := l.head(w.span, w.params, w.guards), endOf(w.span)
	holds.Body, holds.Generated = l.atom("true", at), true
	fails := &ir.Clause{Node: l.at(at), Body: l.atom("false", at), Generated: true}
	for range w.params {
		fails.Patterns = append(fails.Patterns, &ir.Wildcard{Node: l.at(at)})
	}
	return []*ir.Clause{holds, fails}
}

// passOn binds a parameter that is only passed on. It returns its pattern and its value.
func (l *lowerer) passOn(param *node, span ir.Span) (pattern, value ir.Expr) {
	if isBinary(param, `\\`) {
		param = l.child(param, 0)
	}
	name := "arg"
	if param.Kind == grammar.KindIdentifier {
		name = l.source(param)
	}
	bind := l.bind(name, span)
	l.cutTo(len(l.bindings) - 1)
	return bind, l.read(bind.Slot, span)
}

func (l *lowerer) delegateClause(w *writtenClause) *ir.Clause {
	clause := l.heads.put(ir.Clause{Node: l.at(w.span), Generated: w.generated})
	var args []ir.Expr
	for _, param := range w.params {
		if isBinary(param, `\\`) {
			param = l.child(param, 0)
		}
		pattern, value := l.passOn(param, param.Span)
		clause.Patterns, args = append(clause.Patterns, pattern), append(args, value)
	}
	module, name, nameSpan := "", w.name, w.nameSpan
	if to := l.option(&w.call, "to"); to != nil {
		module = l.staticModule(to)
	}
	if as := l.option(&w.call, "as"); as != nil {
		name, nameSpan = l.atomOf(as), as.Span
		if as.Kind == grammar.KindAtom {
			nameSpan.Start++
		}
	}
	if module == "" || name == "" {
		clause.Body = l.opaque(w.call.span, args...)
	} else {
		clause.Body = l.named(module, name, w.call.span, nameSpan, args)
	}
	return clause
}

// overridable models `defoverridable`.
func (l *lowerer) overridable(c *call) bool {
	if len(c.args) != 1 {
		return false
	}
	names, literal := l.nameArities(c.args[0])
	for key, d := range l.mod.byName {
		if !literal || slices.Contains(names, key) {
			d.Partial = true
			for i := range d.written {
				d.written[i].generated = true
			}
		}
	}
	return true
}
