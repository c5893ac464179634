package lower

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// defineDefaults declares the lower arities that the default arguments of a head give.
func (l *lowerer) defineDefaults(full *definition, h head) {
	arity := len(h.params)
	for _, param := range h.params {
		if !isBinary(param, `\\`) {
			continue
		}
		arity--
		key := ir.NameArity{Name: h.name, Arity: arity}
		if other := l.mod.byName[key]; other != nil {
			other.Partial = true
			continue
		}
		d := l.addDefinition(ir.Func{
			Name: h.name, Arity: arity, Kind: ir.FuncDefaults, Private: full.Private, Impl: full.Impl,
			Span: h.span, NameSpans: []ir.Span{h.nameSpan}, Doc: full.Doc, Broken: full.Broken,
		})
		l.mod.byName[key] = d
		if full.Kind == ir.FuncMacro {
			d.Kind = ir.FuncMacro
		} else {
			d.build = func(d *definition) { l.defaultsClause(d, h) }
		}
	}
}

func (l *lowerer) defaultsClause(d *definition, h head) {
	hasDefault := func(param *node) bool { return isBinary(param, `\\`) }
	// The arguments that are given fill the optional parameters from the left.
	given := d.Arity - len(slices.DeleteFunc(slices.Clone(h.params), hasDefault))
	clause := l.heads.put(ir.Clause{Node: l.at(startOf(h.span)), Generated: true})
	args := l.exprs.many(len(h.params))
	for i, param := range h.params {
		if hasDefault(param) {
			if given--; given < 0 {
				args[i] = l.generator(l.valueOf(param))
				continue
			}
		}
		var pattern ir.Expr
		pattern, args[i] = l.passOn(param, startOf(param.Span))
		clause.Patterns = append(clause.Patterns, pattern)
	}
	clause.Body = l.named("", h.name, h.span, h.nameSpan, args)
	d.Clauses = append(d.Clauses, clause)
	l.hashSource(h.span)
}
