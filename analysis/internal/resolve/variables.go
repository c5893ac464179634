package resolve

import (
	"maps"
	"slices"
	"strconv"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// sort is what a variable ranges over.
type sort uint8

const (
	typeSort sort = iota
	rowSort
	fieldSort
)

func sortOf(bound *grammar.TypeExpr) sort {
	switch {
	case bound != nil && isCall(bound, "fields"):
		return rowSort
	case bound != nil && isCall(bound, "field"):
		return fieldSort
	}
	return typeSort
}

// variables holds what one `when`, or one declaration's parameters, bring into scope.
type variables struct {
	byName map[string]*binding
	outer  *variables
}

// binding is a variable, or a parameter with its argument.
type binding struct {
	sort     sort
	variable *typesys.Var  // nil for a parameter
	value    *typesys.Type // for a row, the maps that it stands for; nil until its bound is resolved
	bound    func() *typesys.Type
	except   []typesys.Key // for a row variable, the keys that it never holds
}

func (v *variables) find(name string) *binding {
	for ; v != nil; v = v.outer {
		if found := v.byName[name]; found != nil {
			return found
		}
	}
	return nil
}

func (v *variables) names() (names []string) {
	for ; v != nil; v = v.outer {
		names = slices.AppendSeq(names, maps.Keys(v.byName))
	}
	return names
}

// get resolves the bound on first use, so that bounds may refer to each other in any order.
func (v *binding) get() *typesys.Type {
	if v.value == nil {
		v.value = v.variable.Type() // what it means within its own bound
		v.value = typesys.Inter(v.value, v.bound())
	}
	return v.value
}

// declare brings the variables of a `when` over body into scope.
func (b *builder) declare(decls []grammar.TypeVarDecl, body *grammar.TypeExpr) []*typesys.Var {
	binder := b.binder + "@" + strconv.Itoa(b.binders)
	b.binders++
	scope := &variables{byName: map[string]*binding{}, outer: b.vars}
	b.vars = scope
	var declared []*typesys.Var
	for _, decl := range decls {
		if scope.byName[decl.Name] != nil {
			b.fail(decl.Span, "the variable `%s` is declared twice", decl.Name)
			continue
		}
		v := &binding{sort: sortOf(decl.Bound), variable: typesys.NewVar(binder, decl.Name)}
		switch v.sort {
		case rowSort:
			use := b.keysBeside(decl.Name, &grammar.TypeExpr{Vars: decls, Result: body})
			v.except, v.variable = use.beside, v.variable.Beside(use.domains)
			v.value = typesys.Map(typesys.MapSpec{Rows: []typesys.Row{{Var: v.variable, Except: v.except}}})
		case fieldSort:
			v.value = v.variable.Field()
		default:
			v.bound = func() *typesys.Type { return b.within(scope, decl.Bound) }
		}
		scope.byName[decl.Name] = v
		declared = append(declared, v.variable)
	}
	for _, decl := range decls {
		scope.byName[decl.Name].get()
	}
	return declared
}

func (b *builder) within(scope *variables, e *grammar.TypeExpr) *typesys.Type {
	defer b.restore(b.vars)
	b.vars = scope
	return b.value(e)
}

func (b *builder) restore(scope *variables) { b.vars = scope }

// quantified resolves `body when decls`. Each arrow binds the variables that occur in it.
func (b *builder) quantified(decls []grammar.TypeVarDecl, body *grammar.TypeExpr) []typesys.Arrow {
	defer b.restore(b.vars)
	declared := b.declare(decls, body)
	arrows := b.arrows(body)
	for i, arrow := range arrows {
		used := make([]bool, len(declared))
		b.limit(body, typesys.Function(arrow)).EachVar(func(v *typesys.Var, _ bool) {
			if at := slices.IndexFunc(declared, v.Root().Is); at >= 0 {
				used[at] = true
			}
		})
		var bound []*typesys.Var
		for at, v := range declared {
			if used[at] {
				bound = append(bound, v)
			}
		}
		arrows[i].Vars = append(bound, arrow.Vars...)
	}
	return arrows
}

func (b *builder) variable(e *grammar.TypeExpr) *typesys.Type {
	v := b.vars.find(e.Text)
	switch {
	case v == nil:
		return b.undeclared(e, "term()")
	case v.sort == rowSort:
		return b.fail(e.Span, "`%s` is a row, which belongs inside a map; write `%%{%s}`", e.Text, e.Text)
	}
	return v.get()
}

func (b *builder) undeclared(e *grammar.TypeExpr, bound string) *typesys.Type {
	advice := "add `when " + e.Text + ": " + bound + "`"
	if builtins[ir.NameArity{Name: e.Text}] != nil || typeIn(b.module, e.Text, 0) != nil {
		advice = "did you mean `" + e.Text + "()`?"
	} else if near := diag.Nearest(e.Text, b.vars.names()); near != "" {
		advice = "did you mean `" + near + "`?"
	}
	return b.fail(e.Span, "the variable `%s` is not declared; %s", e.Text, advice)
}

// row resolves a row in a map that writes the keys beside it, as the maps that it allows.
func (b *builder) row(e *grammar.TypeExpr, beside []typesys.Key) *typesys.Type {
	if isConnective(e) {
		return b.connective(e, anyMap, func(operand *grammar.TypeExpr) *typesys.Type { return b.row(operand, beside) })
	}
	switch v := b.vars.find(e.Text); {
	case v == nil:
		b.undeclared(e, "fields()")
	case v.sort != rowSort:
		b.fail(e.Span, "`%s` stands for the other keys of a map here; declare it as `%s: fields()`", e.Text, e.Text)
	case v.variable != nil:
		return typesys.Map(typesys.MapSpec{Rows: []typesys.Row{{Var: v.variable, Except: slices.Concat(v.except, beside)}}})
	default:
		return b.solver.Forget(v.value, beside...)
	}
	return typesys.Dynamic(anyMap)
}

// keysBeside returns the keys and domains written beside a row variable anywhere in e, or in the
// declarations that e passes it to.
func (b *builder) keysBeside(name string, e *grammar.TypeExpr) *usage {
	use := &usage{}
	(&survey{site: b.site, watched: map[string]*usage{name: use}, outlineOf: declared.outline}).walk(e, 0)
	return use
}
