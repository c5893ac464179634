package keyflow

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// NewLikely returns a graph that also has the flows which libraries most likely make: of assigns,
// of a callback's state, and of calls on a computed module. They join too much for a rename,
// and the graph answers only EachOrigin and Callers. It is to be closed.
func NewLikely(p *index.Project, memory *Memory) *Graph {
	g := newGraph(p, memory, spareArenas.Get().(*arena))
	g.likely = true
	return g
}

// Close ends the use of a graph from NewLikely, whose memory then serves the next.
func (g *Graph) Close() {
	g.arena.release()
	g.arena = nil
}

// bagWriter is a function that puts its second argument, or that key, in a map that a socket or a
// connection carries.
type bagWriter struct {
	ir.NameArity
	bag  string
	lazy bool // the third argument is a function that gives the value
}

var bagWriters = []bagWriter{
	{ir.NameArity{Name: "assign", Arity: 2}, "assigns", false},
	{ir.NameArity{Name: "assign", Arity: 3}, "assigns", false},
	{ir.NameArity{Name: "assign_new", Arity: 3}, "assigns", true},
	{ir.NameArity{Name: "merge_assigns", Arity: 2}, "assigns", false},
	{ir.NameArity{Name: "send_update", Arity: 2}, "assigns", false},
	{ir.NameArity{Name: "put_private", Arity: 3}, "private", false},
}

// bag returns all that a module, or with nil the whole project, puts in the assigns or the private
// map of anything.
func (g *Graph) bag(m *ir.Module, name string) *node {
	return g.hub(m, "bag "+name, hub{far: m == nil, users: func() (users []*ir.Func) {
		for _, writer := range bagWriters {
			if writer.bag == name {
				users = append(users, g.usersOfFunction(m, writer.NameArity)...)
			}
		}
		return users
	}})
}

// fillBag builds a call of a bagWriter, and reports whether it is one.
func (c *libraryCall) fillBag() bool {
	i := slices.IndexFunc(bagWriters, func(w bagWriter) bool { return w.Name == c.name && w.Arity == c.arity() })
	if !c.graph.likely || i < 0 {
		return false
	}
	writer := bagWriters[i]
	var entries *node
	switch {
	case writer.Arity == 2:
		entries = c.entries(1)
	case writer.lazy:
		entries = c.put(nil, c.key(1), apply(c.value(2)), Puts)
	default:
		entries = c.put(nil, c.key(1), c.value(2), Puts)
	}
	flow(entries, c.graph.bag(c.fn.Module, writer.bag))
	flow(entries, c.graph.bag(nil, writer.bag))
	c.all()
	return true
}

// orBag adds the bag of that name to a value that is selected, or bound to a variable.
func (b *builder) orBag(name string, value *node) *node {
	if !b.graph.likely || !slices.ContainsFunc(bagWriters, func(w bagWriter) bool { return w.bag == name }) {
		return value
	}
	result := b.either(value, b.graph.bag(b.fn.Module, name), b.graph.bag(nil, name))
	for _, attr := range b.fn.Module.Attrs {
		b.note(step{key: Key{Name: attr.Name}, place: names.In(b.fn.Module.File, attr.Span)}, result, Puts, true, "")
	}
	return result
}

// threadState makes what a callback returns in a tuple reach the parameters of its module's callbacks.
func (b *builder) threadState(params []*node, result *node) {
	const longestReply = 4
	f := b.fn
	if !b.graph.likely || f.Private || f.Hidden() || len(f.Module.Behaviours)+len(f.Module.Uses) == 0 {
		return
	}
	state := b.graph.moduleHub(f.Module, "likely state")
	for i := 1; i < longestReply; i++ {
		flow(load(result, position(i, 0, "")), state)
	}
	if b.unit.ports[0].port.unseen != "" || !b.graph.isNameCalled(f) {
		for _, param := range params {
			flow(state, param)
		}
	}
}

// callComputed joins `module.name(…)` to every public function of that name.
func (b *builder) callComputed(name string, arguments []*node, result *node) {
	if !b.graph.likely {
		return
	}
	for _, s := range b.graph.functionsNamed(ir.NameArity{Name: name, Arity: len(arguments)}) {
		if !s.fn.Private {
			flow(b.invoke(s.fn, arguments), result)
		}
	}
}

// typed marks a value that comes from outside the graph, of which inference may know more.
func (b *builder) typed(e ir.Expr, value *node) *node {
	if b.graph.likely {
		value.mark(mark{kind: markTyped, typed: &Typed{Func: b.fn, Node: e.NodeID()}, place: b.place(e)})
	}
	return value
}

// decoded marks the result of a call that has an option such as `keys: :atoms` or `atoms: true`.
func (c *libraryCall) decoded(result *node) *node {
	if !c.graph.likely || len(c.args) == 0 {
		return result
	}
	_, last := c.constant(c.fn, c.args[len(c.args)-1])
	if options, ok := last.(*ir.List); ok && slices.ContainsFunc(options.Elems, func(option ir.Expr) bool {
		pair, ok := option.(*ir.Tuple)
		return ok && slices.ContainsFunc(pair.Elems, func(e ir.Expr) bool { return strings.Contains(atomOf(e), "atom") })
	}) {
		result.mark(mark{kind: markDecoded})
	}
	return result
}
