package keyflow

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// match matches a value, and narrows the variable that it was read from, if subject is one.
func (b *builder) match(pattern ir.Expr, value *node, subject ir.Expr) *node {
	matched := b.pattern(pattern, value)
	if v, ok := subject.(*ir.Var); ok && matched != value && value != nil {
		b.narrow(v.Slot, matched)
	}
	return matched
}

// pattern binds the variables of a pattern, and returns as much of the value as can match.
func (b *builder) pattern(pattern ir.Expr, value *node) *node {
	switch p := pattern.(type) {
	case *ir.Literal:
		return nil
	case *ir.Bind:
		if value == nil {
			value = b.node()
		}
		b.narrow(p.Slot, b.orBag(b.fn.Slots[p.Slot], value))
	case *ir.Var, *ir.Call:
		b.graph.meet(markCompared, value, b.expr(p))
	case *ir.Tuple:
		for i, elem := range p.Elems {
			b.pattern(elem, load(value, position(i, len(p.Elems), tagOf(p))))
		}
		b.notePair(p, value)
		return derive(value, ifShaped, position(0, len(p.Elems), tagOf(p)))
	case *ir.List:
		b.listPattern(p, value)
	case *ir.Map:
		return b.mapPattern(p, value)
	case *ir.Binary:
		for _, segment := range p.Segments {
			b.pattern(segment.Value, nil)
			b.expr(segment.Size)
		}
		return nil
	case *ir.Match:
		first, second := p.Pattern, p.Value
		if _, isVariable := first.(*ir.Bind); isVariable {
			first, second = second, first
		}
		return b.pattern(second, b.pattern(first, value))
	case *ir.Opaque:
		b.opaque(p, value)
	}
	return value
}

func (b *builder) notePair(p *ir.Tuple, pair *node) {
	if len(p.Elems) != 2 {
		return
	}
	key, isKey := p.Elems[0].(*ir.Bind)
	value, isValue := p.Elems[1].(*ir.Bind)
	if isKey && isValue {
		if b.pairs == nil {
			b.pairs = map[[2]ir.Slot]*node{}
		}
		b.pairs[[2]ir.Slot{key.Slot, value.Slot}] = pair
	}
}

// pairOf returns the pair whose two halves these variables are, or nil. Putting them together
// again keeps a value under its own key, where otherwise it could be under any.
func (b *builder) pairOf(key, value ir.Expr) *node {
	k, isKey := key.(*ir.Var)
	v, isValue := value.(*ir.Var)
	if !isKey || !isValue {
		return nil
	}
	return b.pairs[[2]ir.Slot{k.Slot, v.Slot}]
}

func (b *builder) listPattern(p *ir.List, list *node) {
	for _, elem := range p.Elems {
		if key, value, ok := b.keywordPair(elem); ok {
			b.pattern(value, b.get(list, key))
		} else {
			b.graph.drain(list, mark{kind: markOptionsRead, place: b.place(p), text: "a list pattern"})
			b.pattern(elem, load(list, element))
		}
	}
	if p.Tail != nil {
		b.pattern(p.Tail, list)
	}
}

func (b *builder) mapPattern(p *ir.Map, value *node) *node {
	owner := b.moduleOf(p.Struct)
	switch {
	case owner != "":
		value = b.asStruct(value, owner, b.place(p))
	case p.Struct != nil:
		b.pattern(p.Struct, nil)
	}
	if value == nil {
		value = b.node()
	}
	for _, pair := range p.Pairs {
		key := b.step(pair.Key)
		b.note(key, value, Reads, false, owner)
		b.pattern(pair.Value, load(value, key.label))
	}
	return value
}

// unmatched returns what is left of a value for the clauses after a pattern.
func unmatched(pattern ir.Expr, value *node) *node {
	switch p := pattern.(type) {
	case *ir.Bind, *ir.Wildcard:
		return nil
	case *ir.Match:
		if _, isVariable := p.Value.(*ir.Bind); isVariable {
			return unmatched(p.Pattern, value)
		}
		if _, isVariable := p.Pattern.(*ir.Bind); isVariable {
			return unmatched(p.Value, value)
		}
	case *ir.Tuple:
		if tag := tagOf(p); tag != "" && !slices.ContainsFunc(p.Elems[1:], mayFail) {
			return derive(value, ifUnshaped, position(0, len(p.Elems), tag))
		}
	}
	return value
}

func mayFail(pattern ir.Expr) bool {
	switch pattern.(type) {
	case *ir.Bind, *ir.Wildcard:
		return false
	}
	return true
}
