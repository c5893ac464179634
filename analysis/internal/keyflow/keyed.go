package keyflow

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// keyed builds the functions of Map, Keyword and Access that take keys, or keep them.
func (c *libraryCall) keyed() (*node, bool) {
	if result, ok := c.wholeMap(); ok {
		return result, true
	}
	if c.arity() < 2 {
		return nil, false
	}
	m := c.value(0)
	switch c.name {
	case "get", "fetch!":
		return c.either(c.get(m, c.key(1)), c.value(2)), true
	case "get_lazy":
		return c.either(c.get(m, c.key(1)), apply(c.value(2))), true
	case "get_values":
		return wrap(c.get(m, c.key(1)), element), true
	case "fetch":
		return c.tupleOf("ok", nil, c.get(m, c.key(1))), true
	case "has_key?":
		c.get(m, c.key(1))
		return nil, true
	case "delete", "delete_first":
		return c.remove(m, c.key(1)), true
	case "pop", "pop!", "pop_first", "pop_lazy":
		key, fallback := c.key(1), c.value(2)
		if c.name == "pop_lazy" {
			fallback = apply(fallback)
		}
		return c.tupleOf("", c.either(load(m, key.label), fallback), c.remove(m, key)), true
	case "take", "drop", "split":
		return c.partition(m), true
	}
	return c.keyedUpdate(m)
}

func (c *libraryCall) keyedUpdate(m *node) (*node, bool) {
	if pair := c.pairOf(c.syntax(1), c.syntax(2)); pair != nil && slices.Contains([]string{"put", "put_new", "replace", "replace!"}, c.name) {
		return c.either(c.put(m, c.key(1), nil, Puts), derive(pair, rekey, label{})), true
	}
	switch c.name {
	case "put":
		return c.put(m, c.key(1), c.value(2), Puts), true
	case "replace", "replace!":
		return c.put(m, c.key(1), c.value(2), Updates), true
	case "put_new", "put_new_lazy":
		key, value := c.key(1), c.value(2)
		if c.name == "put_new_lazy" {
			value = apply(value)
		}
		return c.put(m, key, c.either(load(m, key.label), value), Puts), true
	case "update":
		key := c.key(1)
		return c.put(m, key, c.either(c.value(2), apply(c.value(3), load(m, key.label))), Puts), true
	case "update!", "replace_lazy":
		key := c.key(1)
		return c.put(m, key, apply(c.value(2), load(m, key.label)), Updates), true
	case "get_and_update", "get_and_update!":
		key := c.key(1)
		pair := apply(c.value(2), load(m, key.label))
		return c.tupleOf("", load(pair, position(0, 2, "")), c.put(m, key, load(pair, position(1, 2, "")), Puts)), true
	}
	return nil, false
}

func (c *libraryCall) wholeMap() (*node, bool) {
	if c.module == "Elixir.Access" {
		return nil, false
	}
	switch c.name {
	case "new":
		if c.arity() == 2 {
			return c.mapped(c.value(0), c.value(1)), true
		}
		return c.entries(0), true
	case "from_struct", "to_list":
		if c.name == "to_list" {
			c.elements(c.value(0))
		}
		return c.value(0), true
	case "keys":
		c.elements(c.value(0))
		return nil, true
	case "values":
		return wrap(load(c.value(0), anyField), element), true
	case "equal?":
		c.graph.meet(markCompared, c.value(0), c.value(1))
		return nil, true
	case "filter", "reject":
		apply(c.value(1), c.elements(c.value(0)))
		return c.value(0), true
	case "merge", "intersect":
		left, right := c.value(0), c.value(1)
		c.graph.meet(markMerged, left, right)
		merged := c.either(left, right)
		if c.arity() == 3 {
			c.elements(merged)
			store(apply(c.value(2), nil, load(left, anyField), load(right, anyField)), anyField, merged)
		}
		return merged, true
	}
	return nil, false
}

// partition builds take, drop and split.
func (c *libraryCall) partition(m *node) *node {
	taken, left := m, m
	if steps, ok := c.literalSteps(c.syntax(1)); ok {
		c.done[1], taken = true, c.node()
		for _, s := range steps {
			link(m, taken, only, s.label)
			c.note(s, m, Reads, false, "")
			left = derive(left, without, s.label)
		}
	} else {
		c.elements(m)
	}
	switch c.name {
	case "take":
		return taken
	case "drop":
		return left
	}
	return c.tupleOf("", taken, left)
}

// erlangMaps builds the functions of :maps as those of Map, whose arguments are in another order.
func (c *libraryCall) erlangMaps() (*node, bool) {
	type twin struct {
		name  string
		order []int
	}
	t, ok := map[ir.NameArity]twin{
		{Name: "get", Arity: 2}:       {"fetch!", []int{1, 0}},
		{Name: "get", Arity: 3}:       {"get", []int{1, 0, 2}},
		{Name: "find", Arity: 2}:      {"fetch", []int{1, 0}},
		{Name: "is_key", Arity: 2}:    {"has_key?", []int{1, 0}},
		{Name: "put", Arity: 3}:       {"put", []int{2, 0, 1}},
		{Name: "update", Arity: 3}:    {"replace!", []int{2, 0, 1}},
		{Name: "remove", Arity: 2}:    {"delete", []int{1, 0}},
		{Name: "with", Arity: 2}:      {"take", []int{1, 0}},
		{Name: "without", Arity: 2}:   {"drop", []int{1, 0}},
		{Name: "merge", Arity: 2}:     {"merge", []int{0, 1}},
		{Name: "from_list", Arity: 1}: {"new", []int{0}},
	}[ir.NameArity{Name: c.name, Arity: c.arity()}]
	if !ok || c.args == nil {
		return nil, false
	}
	written := c.args
	c.name, c.args = t.name, nil
	for _, i := range t.order {
		c.args = append(c.args, written[i])
	}
	return c.keyed()
}

// nested builds get_in and its kin, with a list of keys or with a chain of selections.
func (c *libraryCall) nested() (*node, bool) {
	arguments := 2
	if c.name == "get_in" || c.name == "pop_in" {
		arguments = 1
	}
	var root *node
	var steps []step
	switch {
	case c.args == nil:
		return nil, false
	case c.arity() == arguments:
		root, steps = c.chain(c.args[0])
		c.done[0] = true
	default:
		var ok bool
		if steps, ok = c.accessPath(c.args[1]); !ok {
			return nil, false
		}
		root, c.done[1] = c.value(0), true
	}
	containers := []*node{root}
	for i, s := range steps {
		containers = append(containers, c.get(containers[i], s))
	}
	leaf := containers[len(steps)]
	rebuild := func(value *node, last Role) *node {
		for i, s := range slices.Backward(steps) {
			value, last = c.put(containers[i], s, value, last), Updates
		}
		return value
	}
	gather := func(value *node) *node {
		for _, s := range steps {
			if s.many {
				value = wrap(value, element)
			}
		}
		return value
	}
	switch c.name {
	case "get_in":
		return gather(leaf), true
	case "pop_in":
		return c.tupleOf("", gather(leaf), root), true
	case "put_in":
		return rebuild(c.value(c.arity()-1), Puts), true
	case "update_in":
		return rebuild(apply(c.value(c.arity()-1), leaf), Updates), true
	}
	pair := apply(c.value(c.arity()-1), leaf)
	return c.tupleOf("", gather(load(pair, position(0, 2, ""))), rebuild(load(pair, position(1, 2, "")), Updates)), true
}

// chain takes apart `root.a[b].c`.
func (b *builder) chain(e ir.Expr) (*node, []step) {
	switch e := e.(type) {
	case *ir.Select:
		root, steps := b.chain(e.Subject)
		return root, append(steps, b.step(e.Key))
	case *ir.Call:
		if e.Brackets && len(e.Args) == 2 {
			root, steps := b.chain(e.Args[0])
			return root, append(steps, b.accessStep(e.Args[1]))
		}
	}
	return b.expr(e), nil
}

func (b *builder) accessPath(e ir.Expr) ([]step, bool) {
	if steps, ok := b.literalSteps(e); ok {
		return steps, true
	}
	list, ok := e.(*ir.List)
	if !ok || list.Tail != nil {
		return nil, false
	}
	var steps []step
	for _, elem := range list.Elems {
		steps = append(steps, b.accessStep(elem))
	}
	return steps, true
}

// accessStep reads a key, or one of the accessors of Access.
func (b *builder) accessStep(e ir.Expr) step {
	call, ok := e.(*ir.Call)
	if !ok || call.Brackets || call.Capture || call.Module != "Elixir.Access" {
		return b.step(e)
	}
	switch call.Name {
	case "key", "key!":
		if len(call.Args) > 0 {
			b.unknown(b.place(call), "Access.key/2, as a default", b.exprs(call.Args[1:])...)
			return b.step(call.Args[0])
		}
	case "all", "at", "at!", "slice":
		b.exprs(call.Args)
		return step{label: element, many: call.Name == "all" || call.Name == "slice"}
	case "filter", "find":
		if len(call.Args) == 1 {
			return step{label: element, many: call.Name == "filter", test: b.expr(call.Args[0])}
		}
	case "elem":
		if len(call.Args) == 1 {
			if index, ok := call.Args[0].(*ir.Literal); ok {
				return step{label: position(int(index.Int), 0, "")}
			}
		}
	}
	b.unknown(b.place(call), "Access."+call.Name, b.exprs(call.Args)...)
	return step{label: anyField, place: b.place(call)}
}
