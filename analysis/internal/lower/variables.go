package lower

import "github.com/rowls/rowls/analysis/internal/ir"

// variables is the variables in scope, as a stack that can be cut back.
type variables struct {
	bindings []binding
	visible  map[string]int32 // 1 + the index of a name's latest binding
	// patternStart is the first of the bindings that the current pattern makes.
	patternStart int32
}

type binding struct {
	name    string
	slot    ir.Slot
	shadows int32 // what visible held before
}

func (v *variables) push(name string, slot ir.Slot) {
	v.bindings = append(v.bindings, binding{name, slot, v.visible[name]})
	v.visible[name] = int32(len(v.bindings))
}

func (v *variables) cutTo(height int) {
	for i := len(v.bindings) - 1; i >= height; i-- {
		v.visible[v.bindings[i].name] = v.bindings[i].shadows
	}
	v.bindings = v.bindings[:height]
}

// lookup finds a variable, passing over the bindings from index from up to index to.
func (v *variables) lookup(name string, from, to int32) (ir.Slot, bool) {
	i := v.visible[name] - 1
	for i >= from && i < to {
		i = v.bindings[i].shadows - 1
	}
	if i < 0 {
		return 0, false
	}
	return v.bindings[i].slot, true
}

// mark is a place to come back to when a branch ends.
type mark struct {
	height int
	env    *env
}

func (l *lowerer) enter() mark { return mark{len(l.bindings), l.env} }

func (l *lowerer) leave(m mark) {
	l.cutTo(m.height)
	l.env = m.env
}

// bind makes a new variable.
func (l *lowerer) bind(name string, span ir.Span) *ir.Bind {
	slot := ir.Slot(len(l.fn.slots))
	l.fn.slots = append(l.fn.slots, name)
	l.push(name, slot)
	return l.binds.put(ir.Bind{Node: l.at(span), Slot: slot})
}

func (l *lowerer) read(slot ir.Slot, span ir.Span) *ir.Var {
	return l.reads.put(ir.Var{Node: l.at(span), Slot: slot})
}

// siblings lowers expressions that stand side by side, such as arguments. None of them sees what
// another binds, and what follows sees it all.
type siblings struct {
	height int
	held   []binding
}

func (l *lowerer) beginSiblings() siblings { return siblings{height: len(l.bindings)} }

func (l *lowerer) sibling(s *siblings, n *node) ir.Expr {
	e := l.expr(n)
	if len(l.bindings) > s.height {
		s.held = append(s.held, l.bindings[s.height:]...)
		l.cutTo(s.height)
	}
	return e
}

func (l *lowerer) endSiblings(s *siblings) {
	for _, b := range s.held {
		l.push(b.name, b.slot)
	}
}

// arguments lowers nodes as siblings.
func (l *lowerer) arguments(nodes ...*node) []ir.Expr {
	exprs := l.exprs.many(len(nodes))
	s := l.beginSiblings()
	for i, n := range nodes {
		exprs[i] = l.sibling(&s, n)
	}
	l.endSiblings(&s)
	return exprs
}
