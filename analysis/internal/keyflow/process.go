package keyflow

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

const genServer = "Elixir.GenServer"

func isServer(m *ir.Module) bool {
	return m != nil && (slices.Contains(m.Uses, genServer) || slices.Contains(m.Behaviours, genServer))
}

// stateParameter tells which parameter of each GenServer callback is the state.
var stateParameter = map[ir.NameArity]int{
	{Name: "handle_call", Arity: 3}:     2,
	{Name: "handle_cast", Arity: 2}:     1,
	{Name: "handle_info", Arity: 2}:     1,
	{Name: "handle_continue", Arity: 2}: 1,
	{Name: "terminate", Arity: 2}:       1,
	{Name: "code_change", Arity: 3}:     1,
}

// statePositions is where a callback's result has the next state.
var statePositions = []label{
	position(1, 0, "ok"), position(1, 0, "noreply"), position(2, 0, "reply"), position(2, 3, "stop"), position(3, 4, "stop"),
}

// moduleHub is shared by the public functions of a module, and by those that make requests of it.
func (g *Graph) moduleHub(m *ir.Module, name string) *node {
	return g.hub(m, name, hub{users: func() []*ir.Func {
		return slices.DeleteFunc(slices.Clone(m.Funcs), func(f *ir.Func) bool {
			return f.Private && !slices.ContainsFunc(f.Calls, func(c *ir.Call) bool { return c.Name == "call" || c.Name == "cast" })
		})
	}})
}

// namedHub is shared by the functions that mention an atom.
func (g *Graph) namedHub(m *ir.Module, kind, atom string, orphan mark) *node {
	return g.hub(m, kind+" "+atom, hub{orphan: &orphan, users: func() (users []*ir.Func) {
		mentioning := g.usersOfModule
		if !strings.HasPrefix(atom, "Elixir.") {
			mentioning = g.usersOfWord
		}
		for _, s := range mentioning(atom) {
			switch {
			case s.fn == nil:
			case s.fn.Kind == ir.FuncAttribute:
				users = append(users, s.module.Funcs...)
			default:
				users = append(users, s.fn)
			}
		}
		if m != nil {
			users = append(users, m.Funcs...)
		}
		return users
	}})
}

func (g *Graph) startArgument(m *ir.Module) *node {
	orphan := mark{kind: markSource, place: names.In(m.File, m.NameSpan), text: "whoever starts " + names.Short(m.Name)}
	return g.namedHub(m, "start", m.Name, orphan)
}

// serverCallback builds a GenServer's callback, whose state goes round through all the others.
func (b *builder) serverCallback(params []*node, result *node) bool {
	f, g := b.fn, b.graph
	at, hasState := stateParameter[arityName(f)]
	if !isServer(f.Module) || f.Private || !hasState && (f.Name != "init" || f.Arity != 1) {
		return false
	}
	for _, p := range b.unit.ports {
		p.port.unseen = "a message"
	}
	b.unit.ports[at].port.served, b.unit.ports[f.Arity].port.served = true, true
	state, continuation := g.moduleHub(f.Module, "state"), g.moduleHub(f.Module, "continue")
	if hasState {
		flow(state, params[at])
	} else {
		flow(g.startArgument(f.Module), params[0])
	}
	if f.Name == "handle_continue" {
		b.unit.ports[0].port.served = true
		flow(continuation, params[0])
	}
	if f.Name != "terminate" {
		for _, l := range statePositions {
			flow(load(result, l), state)
		}
	}
	for _, l := range []label{position(2, 3, "ok"), position(2, 3, "noreply"), position(3, 4, "reply")} {
		flow(load(load(result, l), position(1, 2, "continue")), continuation)
	}
	for _, c := range f.Clauses {
		flow(b.serverClause(c, slices.Clone(params)), result)
	}
	return true
}

// serverClause joins a clause to the requests with its tag that its own module makes.
func (b *builder) serverClause(c *ir.Clause, params []*node) *node {
	f, name := b.fn, b.fn.Name+" "+messageTag(c.Patterns[0])
	if f.Name != "handle_call" && f.Name != "handle_cast" {
		return b.clause(c, params, nil)
	}
	params[0] = b.either(params[0], b.graph.moduleHub(f.Module, name))
	result := b.clause(c, params, nil)
	if f.Name == "handle_call" {
		reply := b.either(load(result, position(1, 0, "reply")), load(result, position(2, 4, "stop")))
		flow(reply, b.graph.moduleHub(f.Module, "reply to "+name))
		b.unknown(b.place(c), "another process, in a reply", reply)
	}
	return result
}

func messageTag(e ir.Expr) string {
	switch e := e.(type) {
	case *ir.Tuple:
		return tagOf(e)
	case *ir.Match:
		return messageTag(e.Pattern) + messageTag(e.Value)
	}
	return atomOf(e)
}

func (c *libraryCall) genServer() (*node, bool) {
	g, m := c.graph, c.fn.Module
	switch c.name {
	case "start", "start_link":
		server := g.project.ModuleFrom(m, c.moduleOf(c.syntax(0)))
		if !g.owns(server) || !isServer(server) {
			return nil, false
		}
		flow(c.either(c.value(1)), g.startArgument(server))
		c.unknown(c.at, c.who, c.value(2))
		return nil, true
	case "call", "cast":
		// The process is most likely this module's, but nothing says so: the doubt stays.
		reply := c.unknown(c.at, "another process, through "+c.who, c.value(1))
		if tag := messageTag(c.syntax(1)); tag != "" && isServer(m) {
			name := "handle_" + c.name + " " + tag
			flow(c.value(1), g.moduleHub(m, name))
			reply = c.either(reply, g.moduleHub(m, "reply to "+name))
		}
		return reply, true
	}
	return nil, false
}

// agent builds an Agent as a cell, which is found by its pid or by its literal name.
func (c *libraryCall) agent() (*node, bool) {
	if c.name == "start" || c.name == "start_link" {
		return c.startAgent()
	}
	if c.arity() < 2 || c.arity() > 3 || !slices.Contains([]string{"get", "update", "cast", "get_and_update"}, c.name) {
		return nil, false
	}
	agent := c.value(0)
	if name := c.agentName(c.syntax(0)); name != "" {
		agent = c.either(c.namedAgent(name))
	} else if _, isVariable := c.syntax(0).(*ir.Var); !isVariable {
		agent = c.either(agent, c.unknown(c.at, "an agent that is found by a computed name"))
	}
	result := apply(c.value(1), load(agent, cell))
	switch c.name {
	case "get":
		return result, true
	case "get_and_update":
		supply(load(result, position(1, 2, "")), cellWrite, agent)
		return load(result, position(0, 2, "")), true
	}
	supply(result, cellWrite, agent)
	return nil, true
}

func (c *libraryCall) startAgent() (*node, bool) {
	if c.arity() > 2 {
		return nil, false
	}
	agent := c.node()
	store(c.either(apply(c.value(0)), receive(agent, cellWrite)), cell, agent)
	if c.arity() == 2 {
		name := ""
		if options, ok := c.syntax(1).(*ir.List); ok {
			for _, option := range options.Elems {
				if key, value, ok := c.keywordPair(option); ok && key.key.Name == "name" {
					name = c.agentName(value)
				}
			}
		}
		if name != "" {
			flow(agent, c.namedAgent(name))
		} else {
			c.unknown(c.at, "an agent that is found by a computed name", agent)
		}
		c.unknown(c.at, c.who, c.value(1))
	}
	return c.tupleOf("ok", nil, agent), true
}

func (c *libraryCall) agentName(e ir.Expr) string {
	_, e = c.constant(c.fn, e)
	return c.moduleOf(e)
}

func (c *libraryCall) namedAgent(name string) *node {
	return c.graph.namedHub(nil, "agent", name, mark{kind: markSource, place: c.at, text: "an agent that is started elsewhere"})
}
