package keyflow

import (
	"context"
	"errors"
	"slices"
)

// These bound the time and memory of a search. A probe that runs out just answers "unknown".
const (
	maxStates      = 400_000
	maxProbeStates = 100_000
)

// maxDemandDepth is how deep in a value of unknown origin a struct is recognised by its use.
const maxDemandDepth = 2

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
	motive      motive
}

// motive is why a search is where it is.
type motive uint8

const (
	plain    motive = iota
	compared        // the map was only compared with this value, which says too little to turn on
	demanded        // the value has to be the struct, which is news only if its origin is unknown
	turned          // the value is of unknown origin
)

// stateKey is a state packed for hashing.
type stateKey struct {
	node *node
	way  uint64
}

// way packs all of a state but its node.
func (s state) way() uint64 {
	way := uint64(s.direction) | uint64(s.motive)<<2
	if s.seeksOrigin {
		way |= 2
	}
	if s.frame != nil {
		way |= s.frame.id << 4
	}
	if s.path != nil {
		way |= s.path.id << 32
	}
	return way
}

// frame is one way of entering a unit. What leaves it goes back only to those who entered that way.
type frame struct {
	id      uint64 // from 1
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
	// guess is called when the search does not assume that a computed key is field.
	guess(s state, field Key)
}

// search visits each state that can be reached from those it is given.
type search struct {
	graph    *Graph
	key      Key
	observer observer
	limit    int
	paths    *paths
	states   int               // how many have been reached
	crowded  map[stateKey]bool // those that their nodes have no room for
	queue    []state
	later    []state // at far hubs
	stopped  bool    // an observer wants the states that wait to be dropped
	frames   map[stateKey]*frame
}

func newSearch(g *Graph, key Key, o observer, limit int) *search {
	return &search{graph: g, limit: limit, key: key, observer: o, paths: newPaths(), crowded: map[stateKey]bool{}, frames: map[stateKey]*frame{}}
}

func (w *search) add(s state) {
	if s.node == nil || s.motive == demanded && !s.path.isDefinite(maxDemandDepth) {
		return
	}
	if s.node.hub != nil {
		s.frame = nil
	}
	if !w.isNew(s) {
		return
	}
	w.states++
	if s.node.hub != nil && s.node.hub.far {
		w.later = append(w.later, s)
	} else {
		w.queue = append(w.queue, s)
	}
}

// maxVisits is how many states a node holds itself, where they are quicker to find than in a map.
const maxVisits = 16

// isNew notes a state, and reports whether that is the first time. Searches of one graph do not take turns.
func (w *search) isNew(s state) bool {
	n, way := s.node, s.way()
	if n.visitor != w {
		n.visitor, n.visits = w, n.visits[:0]
	}
	switch {
	case slices.Contains(n.visits, way):
		return false
	case len(n.visits) < maxVisits:
		n.visits = n.arena.visits.grown(n.visits, way)
		return true
	}
	before := len(w.crowded)
	w.crowded[stateKey{n, way}] = true
	return len(w.crowded) > before
}

func (w *search) findUses(n *node) { w.add(state{node: n, direction: forward}) }

func (w *search) findOrigins(n *node) { w.add(state{node: n, direction: backward, seeksOrigin: true}) }

// run goes breadth first, so that what is nearest is noticed first.
func (w *search) run(ctx context.Context) error {
	var level []state
	for len(w.queue)+len(w.later) > 0 {
		if len(w.queue) == 0 {
			w.queue, w.later = w.later, nil
		}
		level, w.queue = w.queue, level[:0]
		for i, s := range level {
			if i%1024 == 0 && ctx.Err() != nil {
				return ctx.Err()
			}
			if w.states > w.limit {
				return errTooFar
			}
			if w.visit(s); w.stopped {
				w.stopped, w.queue = false, nil
				break
			}
		}
	}
	return nil
}

func (w *search) visit(s state) {
	n := s.node
	if h := n.hub; h != nil && h.far && h.users != nil && w.states+len(h.users()) > w.limit {
		w.limit = 0 // Its users alone would use up the search, so they are not worth building.
		return
	}
	if n.hub != nil {
		w.graph.buildHub(n)
	} else if n.port != nil {
		w.graph.build(n.port.unit)
	}
	if n.fields != nil && s.path != nil && !n.fields.admits(s.path.top) {
		return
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
			w.pop(s, m.label, func(rest *path) { w.add(next.at(rest)) })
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

// pop yields what is left of a state's path inside the place l. A map and a list of pairs stand
// for each other.
func (w *search) pop(s state, l label, yield func(*path)) {
	switch p := s.path; {
	case p.top.mayBe(l):
		// Going forward, a pair that was taken out of a map is known to be what the pattern gets.
		if p.top.ofPair && s.direction == forward || !w.isGuess(s, p.top, l) {
			p.eachTail(yield)
		}
	case p.top.kind == labelField && l.kind == labelElement:
		p.eachTail(func(tail *path) { yield(w.paths.push(pairValue(p.top), tail)) })
	case p.top.kind == labelElement && l.kind == labelField:
		p.eachTail(func(pair *path) {
			if pair != nil && pair.top.mayBe(pairValue(l)) && !w.isGuess(s, pair.top, pairValue(l)) {
				pair.eachTail(yield)
			}
		})
	}
}

// isGuess reports, and tells the observer, when a computed key meets the name of a struct's field.
// Following that would put the map in every field of the struct, and from there almost everywhere.
func (w *search) isGuess(s state, a, b label) bool {
	if a.name == "" {
		a, b = b, a
	}
	if b.name != "" || a.isString || a.kind != labelField && !a.ofPair || !w.graph.isField(a.name) {
		return false
	}
	w.observer.guess(s, Key{Name: a.name})
	return true
}

func (s state) at(p *path) state {
	s.path = p
	return s
}

func (w *search) enter(s state, from entry) {
	s.frame = nil
	entrance := stateKey{s.node, s.way()}
	f := w.frames[entrance]
	if f == nil {
		f = &frame{id: uint64(len(w.frames)) + 1}
		w.frames[entrance] = f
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
