package resolve

import (
	"fmt"

	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// operator is an operation on map types that is written as a call.
type operator uint8

const (
	noOperator operator = iota
	putKey
	deleteKey
	forgetKey
	mergeMaps
)

func (b *builder) operate(op operator, e *grammar.TypeExpr) *typesys.Type {
	subject := b.mapOperand(e, e.Args[0])
	if op == mergeMaps {
		return b.solver.Merge(subject, b.mapOperand(e, e.Args[1]))
	}
	written := b.solver.Unfold(b.value(e.Args[1]))
	key, single := written.AsKey()
	if !single || written.HasVars() {
		return b.fail(e.Args[1].Span, "`%s` needs one key here: an atom, a string or an integer", writtenName(e))
	}
	switch op {
	case putKey:
		return b.solver.Put(subject, key, b.field(e.Args[2]))
	case deleteKey:
		return b.solver.Put(subject, key, typesys.Absent())
	}
	return b.solver.Forget(subject, key)
}

func (b *builder) mapOperand(call, e *grammar.TypeExpr) *typesys.Type {
	t := b.value(e)
	if !b.quiet && !b.solver.Compatible(t, anyMap) {
		return b.fail(e.Span, "`%s` needs a map, and this may not be one%s", writtenName(call), boundAdvice(e, "map()"))
	}
	return t
}

// selection resolves `r.k`.
func (b *builder) selection(e *grammar.TypeExpr) *typesys.Type {
	subject, key := b.value(e.Args[0]), typesys.AtomKey(e.Text)
	if !b.quiet && !b.solver.Compatible(subject, typesys.HasField(key, typesys.Term())) {
		return b.fail(e.Span, "`.%s` needs a map that always has the key :%s%s", e.Text, e.Text, boundAdvice(e, "term()"))
	}
	return b.solver.Field(subject, key).Without(typesys.KindAbsent)
}

// boundAdvice says which bound would make e, a variable or a path from one, a subtype of wanted.
func boundAdvice(e *grammar.TypeExpr, wanted string) string {
	for ; e.Form == grammar.FormSelect; e = e.Args[0] {
		wanted = fmt.Sprintf("%%{..., %s: %s}", e.Text, wanted)
	}
	if e.Form != grammar.FormVar {
		return ""
	}
	return fmt.Sprintf("; add the bound `%s: %s`", e.Text, wanted)
}
