package keyflow

import (
	"fmt"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

const kernel = "Elixir.Kernel"

// libraryCall is a call of a function that is not the project's. Its arguments are built when they
// are first asked for, since a rule may read one as keys instead.
type libraryCall struct {
	*builder
	module, name string
	who          string
	at           Place
	args         []ir.Expr // nil in a capture
	values       []*node
	done         []bool
}

func (c *libraryCall) arity() int { return len(c.values) }

func (c *libraryCall) value(i int) *node {
	if i >= c.arity() {
		return nil
	}
	if c.args != nil && !c.done[i] {
		c.done[i], c.values[i] = true, c.expr(c.args[i])
	}
	return c.values[i]
}

// entries is value for an argument that is made into a map.
func (c *libraryCall) entries(i int) *node {
	if list, ok := c.syntax(i).(*ir.List); ok && !c.done[i] && c.module != "Elixir.Keyword" {
		c.done[i], c.values[i] = true, c.list(list, false)
	}
	return c.value(i)
}

func (c *libraryCall) all() []*node {
	for i := range c.values {
		c.value(i)
	}
	return c.values
}

// syntax returns an argument as written, or nil.
func (c *libraryCall) syntax(i int) ir.Expr {
	if i >= len(c.args) {
		return nil
	}
	return c.args[i]
}

func (c *libraryCall) key(i int) step {
	if c.args == nil {
		return step{label: anyField, place: c.at}
	}
	c.done[i] = true
	s := c.step(c.args[i])
	s.keyword = c.module == "Elixir.Keyword"
	return s
}

func (b *builder) call(e *ir.Call) *node {
	if e.Capture {
		return b.closure(e.Arity(), func(params []*node) *node { return b.callWith(e, params) })
	}
	return b.callWith(e, nil)
}

// callWith builds a call. For a capture, params stands for its arguments.
func (b *builder) callWith(e *ir.Call, params []*node) *node {
	target := names.Resolve(b.graph.project, b.fn, e)
	if f := target.Func; target.Kind == index.Function && b.graph.owns(f.Module) {
		if !e.Capture {
			params = b.exprs(e.Args)
		}
		return b.invoke(f, params)
	}
	c := &libraryCall{builder: b, module: target.Module, name: e.Name, values: params}
	c.at = names.In(b.fn.Module.File, b.fn.Spans[e.NameID])
	if !b.graph.likely { // no origin is told by name
		c.who = calleeName(c.module, e)
	}
	if !e.Capture {
		c.args, c.values, c.done = e.Args, make([]*node, len(e.Args)), make([]bool, len(e.Args))
	}
	if result, ok := c.byRule(); ok {
		c.all()
		return result
	}
	if c.fillBag() {
		return c.value(0)
	}
	if f := target.Func; target.Kind == index.Function && len(f.Signatures) > 0 {
		return b.typed(e, c.bySignature(f))
	}
	return b.typed(e, c.decoded(b.unknown(c.at, c.who, c.all()...)))
}

func calleeName(module string, e *ir.Call) string {
	if module == "" || module == kernel {
		return fmt.Sprintf("%s/%d", e.Name, e.Arity())
	}
	return fmt.Sprintf("%s.%s/%d", names.Short(module), e.Name, e.Arity())
}

func (b *builder) invoke(f *ir.Func, arguments []*node) *node {
	nodes := make([]*node, f.Arity+1)
	copy(nodes, arguments)
	nodes[f.Arity] = b.node()
	connect(b.unit, b.graph.function(f), nodes)
	return nodes[f.Arity]
}

// byRule builds the calls whose flow a signature cannot tell.
func (c *libraryCall) byRule() (*node, bool) {
	if c.arity() == 0 {
		return nil, false
	}
	switch c.module {
	case "Elixir.Map", "Elixir.Keyword", "Elixir.Access":
		return c.keyed()
	case "maps":
		return c.erlangMaps()
	case kernel:
		return c.kernel()
	case "Elixir.Enum", "Elixir.List", "Elixir.MapSet":
		return c.collection()
	case "Elixir.GenServer":
		return c.genServer()
	case "Elixir.Agent":
		return c.agent()
	case "Elixir.ExUnit.Assertions", "":
		if c.name == "assert" || c.name == "refute" {
			return c.value(0), true
		}
	}
	return nil, false
}

func (c *libraryCall) kernel() (*node, bool) {
	switch c.name {
	case "==", "!=", "===", "!==":
		c.graph.meet(markCompared, c.value(0), c.value(1))
		return nil, true
	case "in":
		c.graph.meet(markCompared, c.value(0), load(c.value(1), element))
		return nil, true
	case "++":
		c.graph.meet(markMerged, c.value(0), c.value(1))
		return c.either(c.all()...), true
	case "--":
		c.graph.meet(markCompared, c.value(0), c.value(1))
		return c.value(0), true
	case "tl", "dbg":
		return c.value(0), true
	case "is_map_key":
		c.get(c.value(0), c.key(1))
		return nil, true
	case "elem", "put_elem":
		index, ok := c.syntax(1).(*ir.Literal)
		if !ok || index.Kind != ir.Integer {
			return nil, false
		}
		at := position(int(index.Int), 0, "")
		if c.name == "elem" {
			return load(c.value(0), at), true
		}
		return c.either(c.value(0), wrap(c.value(2), at)), true
	case "struct", "struct!":
		return c.fillStruct(), true
	case "raise", "reraise":
		raised := c.value(0)
		if c.moduleOf(c.syntax(0)) != "" && c.arity() == map[string]int{"raise": 2, "reraise": 3}[c.name] {
			raised = c.exception()
		}
		c.unknown(c.at, "whoever rescues it", derive(raised, contents, label{}))
		return nil, true
	case "send", "throw", "exit":
		who := "whoever catches it"
		if c.name == "send" {
			who = "another process, in a message"
		}
		c.unknown(c.at, who, c.value(c.arity()-1))
		return c.value(1), true
	case "get_in", "put_in", "update_in", "pop_in", "get_and_update_in":
		return c.nested()
	}
	return nil, false
}

// exception builds `raise Module, fields`.
func (c *libraryCall) exception() *node {
	m := c.graph.project.ModuleFrom(c.fn.Module, c.moduleOf(c.syntax(0)))
	if !c.graph.owns(m) {
		return c.unknown(c.at, c.who, c.value(1))
	}
	if custom := c.graph.project.Func(m, "exception", 1); custom != nil {
		return c.invoke(custom, []*node{c.value(1)})
	}
	return c.fillStruct()
}

// fillStruct builds struct/2, whose second argument's keys are fields of the first.
func (c *libraryCall) fillStruct() *node {
	name, fields := c.moduleOf(c.syntax(0)), c.entries(1)
	if name == "" {
		c.graph.meet(markMerged, c.value(0), fields)
		c.graph.drain(fields, mark{kind: markKeysRead, place: c.at, text: c.who + " for a struct that is computed"})
		return c.either(c.value(0), fields, c.keysMade(c.at, c.who))
	}
	if filler := derive(fields, same, label{}); filler != nil {
		filler.mark(mark{kind: markFieldsOf, text: name, place: c.at})
		c.graph.usesOf(name).fillers = append(c.graph.usesOf(name).fillers, filler)
	}
	values := derive(load(fields, element), rekey, label{})
	if m := c.graph.project.ModuleFrom(c.fn.Module, name); c.graph.owns(m) {
		values = c.either(values, c.defaults(m))
	}
	return c.asStruct(values, name, c.at)
}

// collection builds the calls whose signatures lose sight of their elements.
func (c *libraryCall) collection() (*node, bool) {
	first := c.value(0)
	switch names.Short(c.module) + "." + c.name {
	case "Enum.into":
		if c.arity() == 3 {
			first = c.mapped(first, c.value(2))
		}
		c.graph.meet(markMerged, first, c.value(1))
		return c.either(first, c.value(1)), true
	case "Enum.member?", "MapSet.member?", "List.delete", "MapSet.delete":
		c.graph.meet(markCompared, c.elements(first), c.value(1))
		if c.name == "member?" {
			return nil, true
		}
		return first, true
	case "List.flatten":
		nested := c.either(c.all()...)
		flow(load(nested, element), nested)
		return wrap(nested, element), true
	case "List.wrap":
		return c.either(first, wrap(first, element)), true
	case "MapSet.new":
		if c.arity() == 2 {
			return c.mapped(first, c.value(1)), true
		}
		return wrap(c.elements(first), element), true
	case "MapSet.put":
		return c.either(first, wrap(c.value(1), element)), true
	case "MapSet.to_list", "MapSet.union", "MapSet.difference", "MapSet.intersection":
		return c.either(c.all()...), true
	}
	return nil, false
}

func (c *libraryCall) elements(enumerable *node) *node {
	c.graph.drain(enumerable, mark{kind: markKeysRead, place: c.at, text: c.who})
	return load(enumerable, element)
}

func (c *libraryCall) mapped(enumerable, fun *node) *node {
	return c.either(wrap(apply(fun, c.elements(enumerable)), element), c.keysMade(c.at, c.who))
}
