package keyflow

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// keepsNothing lists the modules whose functions only look at an argument, unless they return it.
var keepsNothing = []string{
	kernel, "Elixir.Enum", "Elixir.Stream", "Elixir.List", "Elixir.Map", "Elixir.Keyword", "Elixir.MapSet", "Elixir.Tuple",
	"Elixir.String", "Elixir.IO", "Elixir.Logger", "Elixir.Function", "lists", "maps",
}

// maxExpansion bounds how deep named types are unfolded in a signature.
const maxExpansion = 4

// instance reads the flow of one call off a signature: what is found at a variable in the
// parameters may come out wherever that variable is in the result.
type instance struct {
	*libraryCall
	dropped, ignored []*node // arguments, and results of function arguments, that meet no variable
	invents          bool    // something comes out that no variable accounts for
}

// typeScope is where a written type is read.
type typeScope struct {
	module    *ir.Module
	scope     *ir.Scope
	variables map[string]*node
	arguments map[string]typeArgument // of the named type that is being unfolded
	depth     int
	inResult  bool // of a function that is an argument
}

type typeArgument struct {
	t  *grammar.TypeExpr
	in typeScope
}

func (c *libraryCall) bySignature(f *ir.Func) *node {
	x, result, values := &instance{libraryCall: c}, c.node(), c.all()
	for _, spec := range f.Signatures {
		in := typeScope{module: f.Module, scope: spec.Scope, variables: map[string]*node{}}
		eachArrow(spec.Type, func(arrow *grammar.TypeExpr) {
			for i, param := range arrow.Args {
				if i < len(values) {
					x.take(in, param, values[i])
				}
			}
			flow(x.give(in, arrow.Result), result)
		})
	}
	if x.invents {
		x.dropped = append(x.dropped, x.ignored...)
	}
	kind := markOptionsRead
	if x.invents || !slices.Contains(keepsNothing, c.module) {
		kind = markSink
	}
	for _, value := range x.dropped {
		if kind == markSink || value != values[0] { // options never come first
			c.graph.drain(value, mark{kind: kind, place: c.at, text: c.who})
		}
	}
	return result
}

func eachArrow(t *grammar.TypeExpr, visit func(*grammar.TypeExpr)) {
	switch {
	case t == nil:
	case t.Form == grammar.FormArrow:
		visit(t)
	case t.Form == grammar.FormWhen:
		eachArrow(t.Result, visit)
	case t.Form == grammar.FormAnd, t.Form == grammar.FormOr:
		for _, part := range t.Args {
			eachArrow(part, visit)
		}
	}
}

func (x *instance) variable(in typeScope, name string) *node {
	if in.variables[name] == nil {
		in.variables[name] = x.node()
	}
	return in.variables[name]
}

// unfold replaces a named type or a parameter of one by what it stands for.
func (x *instance) unfold(in typeScope, t *grammar.TypeExpr) (typeScope, *grammar.TypeExpr) {
	for in.depth < maxExpansion {
		if argument, ok := in.arguments[t.Text]; ok && t.Form == grammar.FormVar {
			in, t = argument.in, argument.t
			continue
		}
		if t.Form != grammar.FormName {
			break
		}
		m, decl := names.Type(x.graph.project, in.module, in.scope, t)
		if decl == nil || decl.Body == nil {
			break
		}
		inner := typeScope{module: m, scope: decl.Scope, variables: in.variables, arguments: map[string]typeArgument{}, depth: in.depth + 1}
		for i, name := range decl.Params {
			inner.arguments[name] = typeArgument{t.Args[i], in}
		}
		in, t = inner, decl.Body
	}
	return in, t
}

// take follows an argument into the variables of its type.
func (x *instance) take(in typeScope, t *grammar.TypeExpr, value *node) {
	if value == nil {
		return
	}
	switch in, t = x.unfold(in, t); {
	case t.Form == grammar.FormVar:
		flow(value, x.variable(in, t.Text))
	case t.Form == grammar.FormArrow:
		arguments := make([]*node, len(t.Args))
		for i, param := range t.Args {
			arguments[i] = x.give(in, param)
		}
		in.inResult = true
		x.take(in, t.Result, apply(value, arguments...))
	case isScalar(t):
	default:
		parts, known := partsOf(t)
		if !known || t.Form == grammar.FormMap && (t.Open || t.Module != "") && len(parts) == 0 {
			x.drop(in, value)
			return
		}
		x.noteKeysRead(t, parts, value)
		for _, p := range parts {
			x.take(in, p.t, p.from(value))
		}
	}
}

func (x *instance) noteKeysRead(t *grammar.TypeExpr, parts []part, value *node) {
	for _, p := range parts {
		switch {
		case p.key != nil, t.Text == "enumerable" && !isOpaque(p.t):
			x.graph.drain(value, mark{kind: markKeysRead, place: x.at, text: x.who})
		case len(p.path) > 0 && p.path[0] == element, t.Text == "keyword":
			x.graph.drain(value, mark{kind: markOptionsRead, place: x.at, text: x.who})
		}
	}
}

func (x *instance) drop(in typeScope, value *node) {
	if in.inResult {
		x.ignored = append(x.ignored, value)
	} else {
		x.dropped = append(x.dropped, value)
	}
}

// give builds a result from the variables of its type.
func (x *instance) give(in typeScope, t *grammar.TypeExpr) *node {
	switch in, t = x.unfold(in, t); {
	case t.Form == grammar.FormVar:
		return x.variable(in, t.Text)
	case t.Form == grammar.FormArrow:
		return x.closure(len(t.Args), func(params []*node) *node {
			for i, param := range params {
				x.take(in, t.Args[i], param)
			}
			return x.give(in, t.Result)
		})
	case isScalar(t):
		return nil
	}
	parts, known := partsOf(t)
	if !known || t.Open && t.Module == "" {
		x.invents = true
		return x.unknown(x.at, x.who)
	}
	result := x.node()
	if t.Form == grammar.FormMap && t.Module != "" {
		result = x.graph.structValue(names.Module(x.graph.project, in.module, in.scope, t.Module), x.at)
	}
	for _, p := range parts {
		flow(p.into(x.give(in, p.t)), result)
		if len(p.path) > 0 && t.Module == "" && (p.path[0] == element || p.path[0].kind == labelField) {
			flow(x.keysMade(x.at, x.who), result)
		}
	}
	return result
}
