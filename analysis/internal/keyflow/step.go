package keyflow

import (
	"strconv"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// step is a way into a container: a key, or what Access.all/0 and its kin stand for.
type step struct {
	label   label
	key     Key // zero unless it is a literal atom or string
	place   Place
	through *ir.Func // the attribute that the literal is in
	keyword bool
	many    bool  // it selects a list of values
	test    *node // a function that is shown each value
}

func (s step) isLiteral() bool { return s.label.kind == labelField && s.label.name != "" }

// constant looks through module attributes, and returns an expression with the function that has it.
func (b *builder) constant(in *ir.Func, e ir.Expr) (*ir.Func, ir.Expr) {
	for range 8 {
		call, ok := e.(*ir.Call)
		if !ok || len(call.Args) > 0 {
			break
		}
		f := b.graph.project.Resolve(in, call).Func
		if f == nil || f.Kind != ir.FuncAttribute || len(f.Clauses) != 1 {
			break
		}
		in, e = f, f.Clauses[0].Body
	}
	return in, e
}

func (b *builder) literalStep(in *ir.Func, e ir.Expr) (step, bool) {
	in, e = b.constant(in, e)
	literal, ok := e.(*ir.Literal)
	if !ok {
		return step{}, false
	}
	s := step{place: names.In(in.Module.File, in.Spans[literal.ID])}
	switch {
	case literal.Kind == ir.Integer:
		s.label = field(Key{Name: "\x00" + strconv.FormatInt(literal.Int, 10)})
	case (literal.Kind == ir.Atom || literal.Kind == ir.String) && literal.Text != "":
		s.key = Key{Name: literal.Text, IsString: literal.Kind == ir.String}
		s.label = field(s.key)
	default:
		return step{}, false
	}
	if in != b.fn {
		s.through = in
	}
	return s, true
}

// step reads an expression that is used as a key.
func (b *builder) step(e ir.Expr) step {
	if s, ok := b.literalStep(b.fn, e); ok {
		return s
	}
	b.graph.drain(b.expr(e), mark{kind: markSink, place: b.place(e), text: "another map, as a key"})
	return step{label: anyField, place: b.place(e)}
}

// literalSteps reads a list of literal keys.
func (b *builder) literalSteps(e ir.Expr) ([]step, bool) {
	in, e := b.constant(b.fn, e)
	list, ok := e.(*ir.List)
	if !ok || list.Tail != nil {
		return nil, false
	}
	steps := make([]step, len(list.Elems))
	for i, elem := range list.Elems {
		if steps[i], ok = b.literalStep(in, elem); !ok {
			return nil, false
		}
	}
	return steps, true
}

// note records that a key is used on a map, which is the result of the use or else its subject.
func (b *builder) note(s step, on *node, role Role, onResult bool, owner string) {
	switch {
	case s.key.Name != "":
		if on == nil {
			on = b.node()
		}
		site := newSite(s.key, s.place, role)
		site.node, site.onResult, site.keyword, site.through = on, onResult, s.keyword, s.through
		// A module used as a key is renamed as a module.
		if !site.implicit || !isModuleKey(s.key) {
			b.graph.register(site, owner)
		}
	case s.label == anyField && onResult:
		flow(b.keysMade(s.place, "an expression"), on)
	case s.label == anyField:
		b.graph.drain(on, mark{kind: markKeysRead, place: s.place, text: "a lookup with a computed key"})
	}
}

func isModuleKey(k Key) bool { return !k.IsString && names.Short(k.Name)[0] != ':' }

func (b *builder) get(container *node, s step) *node {
	b.note(s, container, Reads, false, "")
	value := load(container, s.label)
	apply(s.test, value)
	return value
}

func (b *builder) remove(container *node, s step) *node {
	b.note(s, container, Reads, false, "")
	if s.isLiteral() {
		return derive(container, without, s.label)
	}
	return container
}

func (b *builder) put(container *node, s step, value *node, role Role) *node {
	result := b.node()
	b.note(s, container, role, false, "")
	b.note(s, result, role, true, "")
	if s.isLiteral() {
		container = derive(container, without, s.label)
	}
	flow(container, result)
	store(value, s.label, result)
	return result
}
