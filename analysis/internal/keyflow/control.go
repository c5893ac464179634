package keyflow

import "github.com/rowls/rowls/analysis/internal/ir"

// control builds the forms that branch.
func (b *builder) control(e ir.Expr) *node {
	switch e := e.(type) {
	case *ir.Case:
		return b.clauses(e.Clauses, []*node{b.expr(e.Subject)}, e.Subject)
	case *ir.If:
		b.expr(e.Cond)
		then := b.branch(func() *node {
			b.assume(e.Cond)
			return b.expr(e.Then)
		})
		return b.either(then, b.branch(func() *node { return b.expr(e.Else) }))
	case *ir.Logic:
		left := b.expr(e.Left)
		right := b.branch(func() *node { return b.expr(e.Right) })
		if e.Or {
			return b.either(left, right)
		}
		return right
	case *ir.With:
		return b.with(e)
	case *ir.For:
		return b.comprehension(e)
	case *ir.Try:
		return b.try(e)
	case *ir.Receive:
		b.expr(e.Timeout)
		message := b.unknown(b.place(e), "a message")
		return b.either(b.clauses(e.Clauses, []*node{message}, nil), b.expr(e.After))
	}
	return nil
}

// clauses tries each clause on the values. subject is the expression of the only value, if known.
func (b *builder) clauses(clauses []*ir.Clause, values []*node, subject ir.Expr) *node {
	result := b.node()
	for _, c := range clauses {
		flow(b.clause(c, values, subject), result)
		if len(values) == 1 && len(c.Patterns) == 1 && len(c.Guards) == 0 && !c.Generated {
			values = []*node{unmatched(c.Patterns[0], values[0])}
		}
	}
	return result
}

func (b *builder) clause(c *ir.Clause, values []*node, subject ir.Expr) *node {
	return b.branch(func() *node {
		for i, pattern := range c.Patterns {
			var value *node
			if i < len(values) {
				value = values[i]
			}
			b.match(pattern, value, subject)
		}
		b.guards(c.Guards)
		return b.expr(c.Body)
	})
}

func (b *builder) guards(guards []ir.Expr) {
	if len(guards) == 1 {
		b.assume(guards[0])
	}
	b.exprs(guards)
}

// assume narrows the variables that a condition shows to be a struct, or to hold no map.
func (b *builder) assume(condition ir.Expr) {
	switch e := condition.(type) {
	case *ir.Logic:
		if !e.Or {
			b.assume(e.Left)
			b.assume(e.Right)
		}
	case *ir.Call:
		if len(e.Args) == 0 || e.Module != "" && e.Module != kernel {
			return
		}
		v, ok := e.Args[0].(*ir.Var)
		if !ok {
			return
		}
		switch e.Name {
		case "is_atom", "is_binary", "is_bitstring", "is_boolean", "is_float", "is_integer", "is_nil", "is_number":
			b.narrow(v.Slot, nil)
		case "is_struct", "is_exception":
			if name := b.moduleOf(e.Args[len(e.Args)-1]); name != "" {
				b.narrow(v.Slot, b.asStruct(b.slots[v.Slot], name, b.place(e)))
			}
		}
	}
}

func (b *builder) with(e *ir.With) *node {
	failed := b.node()
	body := b.branch(func() *node {
		for _, step := range e.Steps {
			value := b.expr(step.Value)
			if step.Pattern == nil {
				continue
			}
			b.match(step.Pattern, value, step.Value)
			b.guards(step.Guards)
			if len(step.Guards) == 0 {
				value = unmatched(step.Pattern, value)
			}
			flow(value, failed)
		}
		return b.expr(e.Body)
	})
	if len(e.Else) > 0 {
		failed = b.clauses(e.Else, []*node{failed}, nil)
	}
	return b.either(body, failed)
}

func (b *builder) comprehension(e *ir.For) *node {
	result := b.either(b.expr(e.Into), b.expr(e.Reduce))
	return b.branch(func() *node {
		for _, step := range e.Steps {
			value := b.expr(step.Value)
			if step.Pattern == nil {
				b.assume(step.Value)
				continue
			}
			b.graph.drain(value, mark{kind: markKeysRead, place: b.place(step.Value), text: "for"})
			b.pattern(step.Pattern, load(value, element))
			b.guards(step.Guards)
		}
		if e.Body == nil {
			flow(b.clauses(e.Clauses, []*node{result}, nil), result)
		} else {
			store(b.expr(e.Body), element, result)
			flow(b.keysMade(b.place(e), "for"), result)
		}
		return result
	})
}

func (b *builder) try(e *ir.Try) *node {
	body := b.branch(func() *node { return b.expr(e.Body) })
	if len(e.Else) > 0 {
		body = b.clauses(e.Else, []*node{body}, nil)
	}
	result, at := b.either(body), b.place(e)
	for _, rescue := range e.Rescues {
		if rescue.Bind != nil {
			b.slots[rescue.Bind.Slot] = b.rescued(rescue)
		}
		flow(b.branch(func() *node { return b.expr(rescue.Body) }), result)
	}
	flow(b.clauses(e.Catches, []*node{nil, b.unknown(at, "a throw or an exit")}, nil), result)
	b.expr(e.After)
	return result
}

func (b *builder) rescued(rescue ir.Rescue) *node {
	at := b.place(rescue.Bind)
	raised := b.unknown(at, "a raise")
	if len(rescue.Modules) == 0 {
		return raised
	}
	exception := b.node()
	for _, name := range rescue.Modules {
		flow(b.asStruct(raised, b.graph.project.Expand(b.fn.Module, name), at), exception)
	}
	return exception
}
