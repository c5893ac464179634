package keyflow

import (
	"context"
	"errors"
)

// maxStates bounds the time and memory of one search.
const maxStates = 400_000

var errTooFar = errors.New("the map goes to too many places to follow them all")

// state says that the map being followed is at path inside the value of node.
type state struct {
	node      *node
	path      *path
	frame     *frame // nil if the search began in this unit, and so may leave it for any caller
	direction direction
	// seeksOrigin tells a search for where the map comes from, from one for where it goes. It
	// differs from direction while a function is followed for the sake of its argument.
	seeksOrigin bool
}

// frame is one way of entering a unit. What leaves it goes back only to those who entered that way.
type frame struct {
	entries []entry
	exits   []state
}

type entry struct {
	call  *callSite
	frame *frame
}

// observer is told what a search comes to.
type observer interface {
	// notice is called for each mark of a state's node.
	notice(s state, m *mark)
	// leave is called when the search goes from a function to all of its callers.
	leave(s state, p *port)
}

// search visits each state that can be reached from those it is given.
type search struct {
	graph    *Graph
	key      Key
	observer observer
	paths    *paths
	seen     map[state]struct{}
	queue    []state
	frames   map[state]*frame
}

func newSearch(g *Graph, key Key, o observer) *search {
	return &search{graph: g, key: key, observer: o, paths: newPaths(), seen: map[state]struct{}{}, frames: map[state]*frame{}}
}

func (w *search) add(s state) {
	if s.node == nil {
		return
	}
	if s.node.hub != nil {
		s.frame = nil
	}
	if _, seen := w.seen[s]; !seen {
		w.seen[s] = struct{}{}
		w.queue = append(w.queue, s)
	}
}

func (w *search) findUses(n *node) { w.add(state{node: n, direction: forward}) }

func (w *search) findOrigins(n *node) { w.add(state{node: n, direction: backward, seeksOrigin: true}) }

// turn goes from where a map first comes into sight to all else that uses it.
func (w *search) turn(s state) {
	s.direction, s.seeksOrigin = s.direction.reversed(), false
	w.add(s)
}

// run goes breadth first, so that what is nearest is noticed first.
func (w *search) run(ctx context.Context) error {
	for steps := 0; len(w.queue) > 0; steps++ {
		if steps%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if len(w.seen) > maxStates {
			return errTooFar
		}
		s := w.queue[0]
		w.queue = w.queue[1:]
		w.visit(s)
	}
	return nil
}

func (w *search) visit(s state) {
	n := s.node
	if n.hub != nil {
		w.graph.buildHub(n)
	}
	for i := range n.marks {
		w.observer.notice(s, &n.marks[i])
	}
	for i := range n.moves[s.direction] {
		w.take(s, &n.moves[s.direction][i])
	}
	if n.port != nil && n.port.exit == s.direction {
		w.exit(s)
	}
}

func (w *search) take(s state, m *move) {
	next := s
	next.node, next.direction = m.to, m.then
	switch m.op {
	case push:
		next.path = w.paths.push(m.label, s.path)
		w.add(next)
	case pop:
		if s.path != nil {
			w.paths.pop(s.path, m.label, func(rest *path) { w.add(next.at(rest)) })
		}
	case rekey:
		if s.path != nil {
			w.paths.rekey(s.path, m.then == forward, func(p *path) { w.add(next.at(p)) })
		}
	case enter:
		w.enter(next, entry{m.call, s.frame})
	default:
		if m.passes(s.path, w.key) {
			w.add(next)
		}
	}
}

func (s state) at(p *path) state {
	s.path = p
	return s
}

func (w *search) enter(s state, from entry) {
	s.frame = nil
	f := w.frames[s]
	if f == nil {
		w.graph.build(from.call.callee)
		f = &frame{}
		w.frames[s] = f
		s.frame = f
		w.add(s)
	}
	f.entries = append(f.entries, from)
	for _, exit := range f.exits {
		w.resume(exit, from)
	}
}

func (w *search) exit(s state) {
	if f := s.frame; f != nil {
		f.exits = append(f.exits, s)
		for _, from := range f.entries {
			w.resume(s, from)
		}
		return
	}
	p := s.node.port
	w.graph.buildCallers(p.unit)
	for _, call := range p.unit.callers {
		w.resume(s, entry{call: call})
	}
	if p.unit.fn != nil {
		w.observer.leave(s, p)
	}
}

func (w *search) resume(exit state, to entry) {
	exit.node, exit.frame = to.call.nodes[exit.node.port.index], to.frame
	w.add(exit)
}
