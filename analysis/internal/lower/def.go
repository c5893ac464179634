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

// computedDef is a `def` whose name or arity we cannot see.
type computedDef struct {
	name    string
	arity   int // -1 if it is computed
	private bool
	index   int // its place among the module's definitions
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
	if m.pending.doc != "" {
		d.Doc = m.pending.doc
	}
	l.attachSignatures(d)
	m.pending, m.last = pending{}, d
	return d
}

func (l *lowerer) defineComputed(clause *writtenClause, hasBody bool) {
	m, c := l.mod, &clause.call
	computed := computedDef{clause.name, len(clause.params), defKinds[c.name].private, len(m.definitions)}
	spliced := l.splices(clause.params) || len(clause.params) > maxArity
	if spliced || l.localName(l.unwrap(c.args[0])) == "unquote" {
		computed.arity = -1
	}
	m.computed = append(m.computed, computed)
	m.HiddenDefs, m.pending = true, pending{}
	if !hasBody {
		l.mentionWords(l.source(c.node))
		return
	}
	d := l.addHidden(ir.FuncFragment, "(computed)", c.span, nil)
	clause.generated = true
	d.Arity, d.Broken, d.written = len(clause.params), c.node.Broken, []writtenClause{*clause}
}

// applyComputed marks the functions that a computed `def` may add clauses to. Clauses stand
// together, so these are its neighbours, and those that the module body names.
func (l *lowerer) applyComputed() {
	m := l.mod
	if len(m.computed) == 0 {
		return
	}
	for _, s := range m.statements {
		l.walk(s.node, func(n *node) bool {
			if n.Kind == grammar.KindAtom || n.Kind == grammar.KindKeywords || n.Kind == grammar.KindSigil {
				l.mentionAtoms(n)
				return false
			}
			return !l.declared[n]
		})
	}
	names, arities := map[string]bool{}, map[int]bool{}
	for _, c := range m.computed {
		if names[c.name] = true; c.name != "" {
			continue
		}
		arities[c.arity] = true
		for _, step := range [...]int{-1, 1} {
			if d := m.neighbour(c.index, step); d != nil && d.Private == c.private && (c.arity < 0 || c.arity == d.Arity) {
				d.Partial = true
			}
		}
	}
	for key, d := range m.byName {
		d.Partial = d.Partial || names[key.Name] || m.Mentions[key.Name] && (arities[key.Arity] || arities[-1])
	}
}

// neighbour returns the nearest written function before or after an index, or nil.
func (m *module) neighbour(index, step int) *definition {
	const reach = 16
	for i := index + min(step, 0); i >= 0 && i < len(m.definitions) && (i-index)*step < reach; i += step {
		if d := m.definitions[i]; !d.Hidden() && d.Kind != ir.FuncDefaults {
			return d
		}
	}
	return nil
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

// defineDefaults declares the lower arities that the default arguments of a head give.
func (l *lowerer) defineDefaults(full *definition, h head) {
	arity := len(h.params)
	for _, param := range h.params {
		if !isBinary(param, `\\`) {
			continue
		}
		arity--
		key := ir.NameArity{Name: h.name, Arity: arity}
		if other := l.mod.byName[key]; other != nil {
			other.Partial = true
			continue
		}
		d := l.addDefinition(ir.Func{
			Name: h.name, Arity: arity, Kind: ir.FuncDefaults, Private: full.Private, Impl: full.Impl,
			Span: h.span, NameSpans: []ir.Span{h.nameSpan}, Doc: full.Doc, Broken: full.Broken,
		})
		l.mod.byName[key] = d
		if full.Kind == ir.FuncMacro {
			d.Kind = ir.FuncMacro
		} else {
			d.build = func(d *definition) { l.defaultsClause(d, h) }
		}
	}
}

func (l *lowerer) defaultsClause(d *definition, h head) {
	hasDefault := func(param *node) bool { return isBinary(param, `\\`) }
	// The arguments that are given fill the optional parameters from the left.
	given := d.Arity - len(slices.DeleteFunc(slices.Clone(h.params), hasDefault))
	clause := l.heads.put(ir.Clause{Node: l.at(startOf(h.span)), Generated: true})
	args := l.exprs.many(len(h.params))
	for i, param := range h.params {
		if hasDefault(param) {
			if given--; given < 0 {
				args[i] = l.generator(l.valueOf(param))
				continue
			}
		}
		var pattern ir.Expr
		pattern, args[i] = l.passOn(param, startOf(param.Span))
		clause.Patterns = append(clause.Patterns, pattern)
	}
	clause.Body = l.named("", h.name, h.span, h.nameSpan, args)
	d.Clauses = append(d.Clauses, clause)
	l.hashSource(h.span)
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
