package keyflow

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// builder turns one function into nodes and moves.
type builder struct {
	*arena
	graph    *Graph
	unit     *unit
	fn       *ir.Func
	slots    []*node
	narrowed []narrowing
	pairs    map[[2]ir.Slot]*node // what each `{key, value}` pattern matched
}

// narrowing remembers what a variable was before a branch learnt more about it.
type narrowing struct {
	slot ir.Slot
	was  *node
}

func newBuilder(g *Graph, u *unit) *builder {
	return &builder{arena: g.arena, graph: g, unit: u, fn: u.fn, slots: make([]*node, len(u.fn.Slots))}
}

func (b *builder) function() {
	f, g, ports := b.fn, b.graph, b.unit.ports
	unseen := g.unseenCallers(f)
	for _, p := range ports {
		p.port.unseen = unseen
	}
	// What comes in is kept apart from the ports, so that types can add to it.
	values := make([]*node, len(ports))
	for i := range f.Arity {
		values[i] = b.either(ports[i])
	}
	params, result := values[:f.Arity], b.node()
	values[f.Arity] = result
	flow(result, ports[f.Arity])

	for _, spec := range specsOf(f) {
		g.describe(b.unit, f.Module, spec, values)
	}
	behaviour, specs := g.callbackSpecs(f)
	for _, spec := range specs {
		g.describe(b.unit, behaviour, spec, values)
	}
	if f.Kind == ir.FuncTest && !strings.HasPrefix(f.Name, "setup") {
		ports[f.Arity].port.served = true
	}
	if len(f.Module.ImplementsFor) == 1 && f.Arity > 0 && !f.Private && !f.Hidden() {
		b.implementation(params)
	}
	b.noteDemands(params)
	b.threadState(params, result)
	if isExceptionMessage(f) {
		params[0] = b.asStruct(params[0], f.Module.Name, names.Head(f))
	}
	switch {
	case f.Module.Protocol && len(f.Clauses) == 0:
		b.dispatch(values)
	case b.serverCallback(params, result):
	default:
		flow(b.clauses(f.Clauses, params, nil), result)
	}
	if f.Partial && !f.Hidden() {
		who := "clauses of " + nameOf(f) + " that cannot be seen"
		flow(b.unknown(names.Head(f), who, params...), result)
	}
}

// implementation notes that a protocol gives each implementation its own struct.
func (b *builder) implementation(params []*node) {
	m, p := b.fn.Module, b.graph.project
	protocol := p.ModuleFrom(m, m.Implements)
	subject := p.ModuleFrom(m, m.ImplementsFor[0])
	if subject != nil && subject.Struct != nil && (protocol == nil || p.Func(protocol, b.fn.Name, b.fn.Arity) != nil) {
		params[0] = b.asStruct(params[0], subject.Name, names.Head(b.fn))
	}
}

// dispatch makes a protocol's function call each implementation.
func (b *builder) dispatch(values []*node) {
	for _, impl := range b.graph.modulesWhere(func(m *ir.Module) bool { return m.Implements == b.fn.Module.Name }) {
		if f := b.graph.project.Func(impl, b.fn.Name, b.fn.Arity); f != nil {
			connect(b.unit, b.graph.function(f), values)
		}
	}
}

func (b *builder) place(e ir.Expr) Place { return names.In(b.fn.Module.File, b.fn.Spans[e.NodeID()]) }

// unknown hands values to code that we cannot see, and returns what comes back.
func (b *builder) unknown(at Place, who string, values ...*node) *node {
	for _, value := range values {
		b.graph.drain(value, mark{kind: markSink, place: at, text: who})
	}
	return b.node().mark(mark{kind: markSource, place: at, text: who})
}

func (b *builder) narrow(slot ir.Slot, to *node) {
	b.narrowed = append(b.narrowed, narrowing{slot, b.slots[slot]})
	b.slots[slot] = to
}

// branch builds code that may not run, and then forgets what it learnt.
func (b *builder) branch(build func() *node) *node {
	start := len(b.narrowed)
	result := build()
	for i := len(b.narrowed) - 1; i >= start; i-- {
		b.slots[b.narrowed[i].slot] = b.narrowed[i].was
	}
	b.narrowed = b.narrowed[:start]
	return result
}

func (b *builder) exprs(exprs []ir.Expr) []*node {
	values := make([]*node, len(exprs))
	for i, e := range exprs {
		values[i] = b.expr(e)
	}
	return values
}

func (b *builder) expr(e ir.Expr) *node {
	switch e := e.(type) {
	case *ir.Var:
		return b.slots[e.Slot]
	case *ir.Tuple:
		return b.tuple(e)
	case *ir.List:
		return b.list(e, true)
	case *ir.Map:
		return b.mapExpr(e)
	case *ir.Binary:
		for _, segment := range e.Segments {
			b.expr(segment.Value)
			b.expr(segment.Size)
		}
	case *ir.Select:
		return b.orBag(e.Key.Text, b.get(b.expr(e.Subject), b.step(e.Key)))
	case *ir.Call:
		return b.call(e)
	case *ir.Apply:
		fun, arguments := b.expr(e.Fun), b.exprs(e.Args)
		if e.Name != "" {
			result := b.unknown(b.place(e), e.Name+" of a module that is computed", arguments...)
			b.callComputed(e.Name, arguments, result)
			return result
		}
		return apply(fun, arguments...)
	case *ir.Fn:
		return b.closure(len(e.Clauses[0].Patterns), func(params []*node) *node { return b.clauses(e.Clauses, params, nil) })
	case *ir.Block:
		return b.exprs(e.Exprs)[len(e.Exprs)-1]
	case *ir.Match:
		return b.match(e.Pattern, b.expr(e.Value), e.Value)
	case *ir.Opaque:
		return b.opaque(e, nil)
	case *ir.MeantToFail:
		return b.expr(e.Body)
	default:
		return b.control(e)
	}
	return nil
}

func (b *builder) closure(arity int, body func(params []*node) *node) *node {
	fun, params := b.node(), make([]*node, arity)
	for i := range params {
		params[i] = receive(fun, parameter(i))
	}
	store(body(params), returned, fun)
	return fun
}

func (b *builder) tuple(e *ir.Tuple) *node {
	if len(e.Elems) == 2 {
		if pair := b.pairOf(e.Elems[0], e.Elems[1]); pair != nil {
			return derive(pair, ifShaped, position(0, 2, ""))
		}
	}
	return b.tupleOf(tagOf(e), b.exprs(e.Elems)...)
}

func tagOf(t *ir.Tuple) string {
	if len(t.Elems) == 0 {
		return ""
	}
	return atomOf(t.Elems[0])
}

// keywordPair takes apart an element that is written `key: value`.
func (b *builder) keywordPair(e ir.Expr) (step, ir.Expr, bool) {
	if pair, ok := e.(*ir.Tuple); ok && len(pair.Elems) == 2 && tagOf(pair) != "" {
		if name, written := nameIn(b.place(pair.Elems[0]), tagOf(pair)); written && isKeyword(name) {
			s := b.step(pair.Elems[0])
			s.keyword = true
			return s, pair.Elems[1], true
		}
	}
	return step{}, nil, false
}

// list builds a list. One that is at once made into a map does not stay a keyword list.
func (b *builder) list(e *ir.List, staysList bool) *node {
	list, computed := b.either(b.expr(e.Tail)), false
	for _, elem := range e.Elems {
		if key, value, ok := b.keywordPair(elem); ok {
			key.keyword = staysList
			b.note(key, list, Puts, true, "")
			store(b.expr(value), key.label, list)
		} else if value := b.expr(elem); value != nil {
			store(value, element, list)
			computed = true
		}
	}
	if computed {
		flow(b.keysMade(b.place(e), "a list of pairs"), list)
	}
	return list
}

func (b *builder) keysMade(at Place, by string) *node {
	return b.node().mark(mark{kind: markKeysMade, place: at, text: by})
}

func (b *builder) mapExpr(e *ir.Map) *node {
	owner, role := b.moduleOf(e.Struct), Puts
	rest := b.expr(e.Base)
	base := rest
	declared := b.graph.project.ModuleFrom(b.fn.Module, owner)
	if e.Base != nil {
		role = Updates
	} else if b.graph.owns(declared) {
		rest = b.defaults(declared)
	}
	isDefaults := b.fn.Module.Struct != nil && b.fn.Module.Struct.Defaults == b.fn && b.fn.Clauses[0].Body == e
	result := b.node()
	for _, pair := range e.Pairs {
		key := b.step(pair.Key)
		if whole := b.pairOf(pair.Key, pair.Value); whole != nil {
			link(whole, result, rekey, label{})
		} else {
			store(b.expr(pair.Value), key.label, result)
		}
		if key.isLiteral() {
			rest = derive(rest, without, key.label)
		}
		if isDefaults {
			continue
		}
		b.note(key, result, role, true, owner)
		if e.Base != nil && owner == "" {
			b.note(key, base, role, false, "")
		}
	}
	flow(rest, result)
	if owner != "" {
		return b.asStruct(result, owner, b.place(e))
	}
	if e.Struct != nil {
		return b.unknown(b.place(e), "a struct whose name is computed", result)
	}
	return result
}

func (b *builder) defaults(m *ir.Module) *node {
	if m.Struct == nil || m.Struct.Defaults == nil {
		return nil
	}
	return b.invoke(m.Struct.Defaults, nil)
}

// moduleOf returns the module that a literal names, or "".
func (b *builder) moduleOf(e ir.Expr) string {
	if name := atomOf(e); name != "" {
		return b.graph.project.Expand(b.fn.Module, name)
	}
	return ""
}

// asStruct returns a value that is known to be a struct. Its keys are the struct's own, whatever
// else may have been tested for being one, and it has the struct's type t().
func (b *builder) asStruct(value *node, name string, at Place) *node {
	result := b.graph.structValue(name, at)
	link(value, result, contents, label{})
	if m := b.graph.project.ModuleFrom(b.fn.Module, name); b.graph.owns(m) {
		if decl := names.Declared(m, "t", 0); decl != nil {
			promised := b.node()
			link(promised, result, contents, label{})
			connect(b.unit, b.graph.namedType(m, decl), []*node{derive(result, contents, label{}), promised})
		}
	}
	return result
}

func (g *Graph) structValue(name string, at Place) *node {
	value := g.arena.node().mark(mark{kind: markStruct, text: name, place: at})
	if m := g.moduleAt(at, name); g.owns(m) && m.Struct != nil && !m.Struct.Partial {
		value.fields = (*structFields)(m.Struct)
	}
	g.usesOf(name).values = append(g.usesOf(name).values, value)
	return value
}

// opaque gives to unseen code each variable that its text names. matched is set in a pattern.
func (b *builder) opaque(e *ir.Opaque, matched *node) *node {
	at := b.place(e)
	values, who := append(b.exprs(e.Parts), matched), "code that is quoted, or that cannot be read"
	isTemplate := strings.HasPrefix(at.Text(), "~")
	if isTemplate {
		who = "a template"
	}
	if e.Struct != "" {
		return b.graph.structValue(e.Struct, at)
	}
	for _, region := range names.Unfollowed(b.fn, e) {
		for slot, name := range b.fn.Slots {
			if b.slots[slot] != nil && (isTemplate && name == "assigns" || len(names.Variables(region, name)) > 0) {
				values = append(values, b.slots[slot])
			}
		}
	}
	result := b.unknown(at, who, values...)
	for _, bind := range e.Binds {
		b.slots[bind.Slot] = b.unknown(at, who)
	}
	return result
}
