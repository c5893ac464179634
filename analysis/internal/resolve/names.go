package resolve

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// named resolves `name(args)` or `Module.name(args)`.
func (b *builder) named(e *grammar.TypeExpr) *typesys.Type {
	d, found := b.findType(e)
	known := b.findBuiltin(e)
	switch {
	case found && d.Private && d.module != b.module:
		return b.fail(e.Span, "the type `%s` is private to %s", writtenName(e), shortName(d.module.Name))
	case found && d.Hint:
		return typesys.Hint(d.hintType(resolveEach(e.Args, b.value)))
	case found && isBroken(d.TypeDecl):
		return dynamic
	case found:
		return b.apply(d, b.arguments(d, e))
	case known == nil:
		return b.unknown(e)
	case known.operator != noOperator:
		return b.operate(known.operator, e)
	}
	return known.build(resolveEach(e.Args, b.value))
}

// arguments resolves what e gives for each of d's parameters, by its sort.
func (b *builder) arguments(d declared, e *grammar.TypeExpr) []*typesys.Type {
	params := headerOf(d.TypeDecl).params
	args := make([]*typesys.Type, len(params))
	for i, param := range params {
		switch sortOf(param.Bound) {
		case rowSort:
			args[i] = b.rowArgument(e.Args[i])
		case fieldSort:
			args[i] = b.field(e.Args[i])
		default:
			args[i] = b.value(e.Args[i])
		}
	}
	if b.quiet {
		return args
	}
	inside := d.enter(b.job, args)
	for i, param := range params {
		if param.Bound == nil || sortOf(param.Bound) != typeSort {
			continue
		}
		if !b.solver.Compatible(args[i], inside.value(param.Bound)) {
			bound := d.source(param.Bound)
			b.fail(e.Args[i].Span, "`%s` takes a subtype of `%s` here%s", writtenName(e), bound, boundAdvice(e.Args[i], bound))
		}
	}
	return args
}

func (b *builder) rowArgument(e *grammar.TypeExpr) *typesys.Type {
	if isConnective(e) {
		return b.connective(e, anyMap, b.rowArgument)
	}
	if e.Form == grammar.FormVar {
		return b.row(e, nil)
	}
	t := b.value(e)
	if !b.quiet && !b.solver.Compatible(t, anyMap) {
		b.fail(e.Span, "this argument stands for the keys of a map, so it must be a row variable or a map type")
	}
	return t
}

// apply returns a `$ type` at the arguments.
func (b *builder) apply(d declared, args []*typesys.Type) *typesys.Type {
	outline := d.outline()
	if outline.cycle != 0 {
		return dynamic
	}
	if outline.recursive {
		return typesys.Recursive(d.name(args), outline.gradual, func(args []*typesys.Type) *typesys.Type {
			return d.expand(newJob(), args).Without(typesys.KindAbsent)
		})
	}
	key := application{decl: d.TypeDecl}
	for _, arg := range args {
		const prime = 1099511628211
		key.args = key.args*prime + arg.Fingerprint()
	}
	if b.expanded[key] == nil {
		t := labelled(d.name(args), d.expand(b.job, args))
		if b.expanded == nil {
			b.expanded = map[application]*typesys.Type{}
		}
		b.expanded[key] = t
	}
	return b.expanded[key]
}

// labelled gives t its name for printing, unless the name would hide a variable that t has lost,
// or that nothing is known.
func labelled(name typesys.Name, t *typesys.Type) *typesys.Type {
	if t.Hash() == dynamic.Hash() || !t.HasVars() && slices.ContainsFunc(name.Args, (*typesys.Type).HasVars) {
		return t
	}
	return typesys.Named(name, t)
}

// enter returns a quiet builder for d's body, with its parameters bound.
func (d declared) enter(shared *job, args []*typesys.Type) *builder {
	b := &builder{site: d.site, job: shared, quiet: true, binder: d.binder()}
	b.vars = &variables{byName: map[string]*binding{}}
	for i, param := range headerOf(d.TypeDecl).params {
		b.vars.byName[param.Name] = &binding{sort: sortOf(param.Bound), value: args[i]}
	}
	return b
}

func (d declared) binder() string {
	return fmt.Sprintf("type %s.%s/%d", d.module.Name, d.Name, len(d.Params))
}

// expand resolves d's body at the arguments. Past a limit it panics with ErrTooComplex.
func (d declared) expand(shared *job, args []*typesys.Type) *typesys.Type {
	defer func() { shared.depth-- }()
	if shared.depth++; shared.depth > maxExpansionDepth {
		panic(typesys.ErrTooComplex)
	}
	shared.solver.Spend(expansionCost)
	b, h := d.enter(shared, args), headerOf(d.TypeDecl)
	for i, use := range d.outline().params {
		if param := b.vars.byName[h.params[i].Name]; param.sort == rowSort {
			param.value = b.solver.Forget(b.solver.ForgetDomains(param.value, use.domains), use.beside...)
		}
	}
	return b.body(h)
}

func (b *builder) body(h header) *typesys.Type {
	if len(h.others) > 0 {
		return functionOf(b.quantified(h.others, h.body))
	}
	return b.limit(h.body, b.field(h.body))
}

// source returns the text of a type that is written in d, on one line.
func (d declared) source(e *grammar.TypeExpr) string {
	words := strings.Fields(d.module.File.Text[e.Span.Start:e.Span.End])
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return strings.Trim(word, "#$") == "" }), " ")
}

func writtenName(e *grammar.TypeExpr) string {
	if e.Module == "" {
		return e.Text + "()"
	}
	return e.Module + "." + e.Text + "()"
}

// unknown explains a name that is neither declared nor built in.
func (b *builder) unknown(e *grammar.TypeExpr) *typesys.Type {
	resolveEach(e.Args, b.field)
	if b.quiet {
		return dynamic
	}
	m := b.findModule(e.Module)
	arities := b.typeArities(m, e.Module)
	if takes := arities[e.Text]; takes != nil {
		slices.Sort(takes)
		takes = slices.Compact(takes)
		choices := count(takes[len(takes)-1], "argument")
		for _, n := range slices.Backward(takes[:len(takes)-1]) {
			choices = fmt.Sprintf("%d or %s", n, choices)
		}
		return b.fail(e.Span, "`%s` takes %s, but has %d here", writtenName(e), choices, len(e.Args))
	}
	switch {
	case sortOf(e) != typeSort:
		return b.fail(e.Span, "`%s` is no type; it can only declare a variable, after `when`", writtenName(e))
	case e.Module != "" && m == nil && strings.HasPrefix(b.moduleName(e.Module), elixirPrefix):
		return b.unknownModule(e)
	}
	if near := diag.Nearest(e.Text, slices.Collect(maps.Keys(arities))); near != "" {
		meant := &grammar.TypeExpr{Module: e.Module, Text: near}
		return b.fail(e.Span, "unknown type `%s`; did you mean `%s`?", writtenName(e), writtenName(meant))
	}
	// We have no Erlang source, and a macro may declare types.
	if e.Module != "" && (m == nil || mayDeclareMore(m)) {
		return dynamic
	}
	return b.fail(e.Span, "unknown type `%s`", writtenName(e))
}

// typeArities returns the arities of each type that can be named after the written module, or "".
func (b *builder) typeArities(m *ir.Module, written string) map[string][]int {
	arities := map[string][]int{}
	prefix := ""
	if written != "" {
		prefix = shortName(b.moduleName(written)) + "."
	}
	for known := range builtins {
		if name, ok := strings.CutPrefix(known.Name, prefix); ok && !strings.Contains(name, ".") {
			arities[name] = append(arities[name], known.Arity)
		}
	}
	if m != nil {
		for _, decl := range m.Types {
			arities[decl.Name] = append(arities[decl.Name], len(decl.Params))
		}
	}
	return arities
}

func (b *builder) unknownModule(e *grammar.TypeExpr) *typesys.Type {
	if b.quiet {
		return dynamic
	}
	var names []string
	for _, name := range prelude.Names() {
		names = append(names, shortName(name))
	}
	for _, file := range b.resolver.project.Files() {
		for _, m := range file.Modules {
			names = append(names, shortName(m.Name))
		}
	}
	name := shortName(b.moduleName(e.Module))
	if slices.Contains(names, name) {
		return dynamic // it is defined twice
	}
	if near := diag.Nearest(name, names); near != "" {
		return b.fail(e.Span, "unknown module `%s`; did you mean `%s`?", name, near)
	}
	return b.fail(e.Span, "unknown module `%s`", name)
}
