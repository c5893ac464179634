package keyflow

import "github.com/rowls/rowls/analysis/internal/ir"

type direction uint8

const (
	forward direction = iota
	backward
)

func (d direction) reversed() direction { return 1 - d }

// node is a value. A nil node is one that can hold no map, such as a number.
type node struct {
	moves  [2][]move // by the direction in which the node was reached
	marks  []mark
	port   *port
	hub    *hub
	fields *structFields // set if it is a struct whose fields are all known
	arena  *arena

	visitor *search  // the last to get here
	visits  []uint64 // the first few ways in which it did
}

func (n *node) addMove(d direction, m move) { n.moves[d] = n.arena.moves.grown(n.moves[d], m) }

// move is one way to go on from a node.
type move struct {
	to    *node
	op    operation
	then  direction
	label label
	call  *callSite // for enter, whose callee has the node to
}

// operation is what a move does to the path, or asks of it.
type operation uint8

const (
	same       operation = iota
	push                 // the value goes into a container, at label
	pop                  // it comes out
	without              // all but the key of label goes on
	only                 // the key of label alone goes on
	contents             // what the map holds goes on, and its own keys do not
	ifShaped             // only tuples of label's size and tag go on
	ifUnshaped           // all but those go on
	rekey                // a {key, value} pair goes into a map under its own key
	enter
)

// mark is something that a search notices at a node.
type mark struct {
	kind  markKind
	site  *site
	other *node
	text  string // a struct's name, or what to tell the user
	place Place
	typed *Typed
}

type markKind uint8

const (
	markSite        markKind = iota
	markSource               // the value comes from code that we cannot see
	markSink                 // it goes there
	markKeysMade             // its keys are computed
	markDecoded              // its keys, at any depth, are atoms made from data
	markKeysRead             // its keys are used as data
	markOptionsRead          // the same, if it is a keyword list
	markStruct               // it is a struct
	markDemanded             // it has to be a struct
	markFieldsOf             // its keys name the fields of a struct
	markMerged               // its keys override other's, or are overridden
	markTyped                // inference may know its type
	markCompared             // it is compared with other
)

// site is one thing that an occurrence does. Map.put has two: on the map given, and on the result.
type site struct {
	Occurrence
	key      Key
	node     *node
	onResult bool     // node is the map that results, which is followed forward
	owner    string   // the struct that it names a field of, if that is written
	keyword  bool     // it is in a keyword list
	implicit bool     // the name is not written at its place
	through  *ir.Func // the module attribute that holds it
}

// unit is the graph of a function, a named type or a callback.
type unit struct {
	module  *ir.Module
	fn      *ir.Func
	decl    *ir.TypeDecl
	ports   []*node
	callers []*callSite

	built, callersBuilt bool
}

// port is where values enter or leave a unit.
type port struct {
	unit   *unit
	index  int
	exit   direction // a search leaves the unit when it gets here in this direction
	unseen string    // who else is on the other side, if anyone
	// served is set when the other side is in the graph, or a type says which struct it gives.
	served bool
}

// callSite is one use of a unit.
type callSite struct {
	caller, callee *unit
	nodes          []*node // by port
}

// hub is a node that several functions share, such as a server's state.
type hub struct {
	users  func() []*ir.Func // built when a search first gets here
	far    bool              // it has so many users that a search tries all else first
	orphan *mark             // holds if none of them puts anything in
}

type hubName struct {
	module *ir.Module
	name   string
}

func link(from, to *node, op operation, l label) {
	if from == nil || to == nil {
		return
	}
	back := op
	switch op {
	case push:
		back = pop
	case pop:
		back = push
	}
	from.addMove(forward, move{to: to, op: op, label: l, then: forward})
	to.addMove(backward, move{to: from, op: back, label: l, then: backward})
}

func flow(from, to *node) { link(from, to, same, label{}) }

func store(value *node, l label, container *node) { link(value, container, push, l) }

func derive(from *node, op operation, l label) *node {
	if from == nil {
		return nil
	}
	to := from.arena.node()
	link(from, to, op, l)
	return to
}

func load(container *node, l label) *node { return derive(container, pop, l) }

func wrap(value *node, l label) *node { return derive(value, push, l) }

func (a *arena) either(values ...*node) *node {
	result := a.node()
	for _, value := range values {
		flow(value, result)
	}
	return result
}

func (a *arena) tupleOf(tag string, elems ...*node) *node {
	result := a.node()
	for i, elem := range elems {
		store(elem, position(i, len(elems), tag), result)
	}
	return result
}

// supply gives an argument to a function value. An argument travels against the function, back to
// where that was made, and there receive turns it round again.
func supply(argument *node, l label, fun *node) {
	if argument == nil || fun == nil {
		return
	}
	argument.addMove(forward, move{to: fun, op: push, label: l, then: backward})
	fun.addMove(forward, move{to: argument, op: pop, label: l, then: backward})
}

// receive returns a parameter of the function that is made at fun.
func receive(fun *node, l label) *node {
	param := fun.arena.node()
	fun.addMove(backward, move{to: param, op: pop, label: l, then: forward})
	param.addMove(backward, move{to: fun, op: push, label: l, then: forward})
	return param
}

func apply(fun *node, arguments ...*node) *node {
	for i, argument := range arguments {
		supply(argument, parameter(i), fun)
	}
	return load(fun, returned)
}

func (n *node) mark(m mark) *node {
	if n != nil {
		n.marks = n.arena.marks.grown(n.marks, m)
	}
	return n
}

// drain sends a value to a mark. The mark has its own node, which only that value gets to.
// A likely graph needs none, since no search of it asks where a value goes.
func (g *Graph) drain(value *node, m mark) {
	if value != nil && !g.likely {
		derive(value, same, label{}).mark(m)
	}
}

func (g *Graph) meet(kind markKind, a, b *node) {
	if a != nil && b != nil {
		g.drain(a, mark{kind: kind, other: b})
		g.drain(b, mark{kind: kind, other: a})
	}
}

// connect uses a unit, with one node for each of its ports.
func connect(caller, callee *unit, nodes []*node) {
	call := &callSite{caller: caller, callee: callee, nodes: nodes}
	callee.callers = append(callee.callers, call)
	for i, n := range nodes {
		if n != nil {
			inward := callee.ports[i].port.exit.reversed()
			n.addMove(inward, move{to: callee.ports[i], op: enter, then: inward, call: call})
		}
	}
}
