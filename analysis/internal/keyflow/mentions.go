package keyflow

import (
	"hash/maphash"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// mentions says which units of one file to build for a name, so that no others need be.
type mentions struct {
	file       *ir.File
	shape      uint64              // of the project that the names were resolved in
	words      map[string][]source // atoms and strings
	modules    map[string][]source
	types      map[string][]source // by the name of a type of the project
	calls      map[ir.NameArity][]callIn
	computed   map[ir.NameArity][]source // who calls each on a module that is computed
	passed     map[[2]string]bool        // a module followed by an atom, as in {M, :f, args}
	called     nameFilter                // of calls and computed
	defined    nameFilter                // of its functions
	unfollowed []Place
}

// nameFilter rules out most files faster than their maps can.
type nameFilter [16]uint64

var filterSeed = maphash.MakeSeed()

func bitOf(name ir.NameArity) uint64 {
	return (maphash.String(filterSeed, name.Name) + uint64(name.Arity)) % uint64(64*len(nameFilter{}))
}

func (f *nameFilter) add(bit uint64) { f[bit/64] |= 1 << (bit % 64) }

func (f *nameFilter) has(bit uint64) bool { return f[bit/64]&(1<<(bit%64)) != 0 }

type callIn struct {
	from *ir.Func
	call *ir.Call
}

// mentionReader fills in the mentions of a file.
type mentionReader struct {
	*mentions
	graph *Graph
}

func (g *Graph) readMentions(file *ir.File) *mentions {
	x := mentionReader{graph: g, mentions: &mentions{
		file:     file,
		shape:    g.project.ShapeHash(),
		words:    map[string][]source{},
		modules:  map[string][]source{},
		types:    map[string][]source{},
		calls:    map[ir.NameArity][]callIn{},
		computed: map[ir.NameArity][]source{},
		passed:   map[[2]string]bool{},
	}}
	for _, m := range file.Modules {
		x.addModule(m)
	}
	for name := range x.calls {
		x.called.add(bitOf(name))
	}
	for name := range x.computed {
		x.called.add(bitOf(name))
	}
	return x.mentions
}

func note[K comparable](table map[K][]source, key K, s source) {
	if list := table[key]; len(list) == 0 || list[len(list)-1] != s {
		table[key] = append(list, s)
	}
}

func (x mentionReader) addModule(m *ir.Module) {
	for _, f := range funcsOf(m) {
		x.defined.add(bitOf(arityName(f)))
		x.addFunc(f)
	}
	for _, decl := range m.Types {
		x.addType(source{module: m, decl: decl}, m, decl.Scope, decl.Body)
	}
	for _, spec := range m.Callbacks {
		x.addType(source{module: m, callback: spec}, m, spec.Scope, spec.Type)
	}
}

func (x mentionReader) addFunc(f *ir.Func) {
	m := f.Module
	s := source{module: m, fn: f}
	for _, name := range m.ImplementsFor {
		note(x.modules, name, s)
	}
	if isExceptionMessage(f) {
		note(x.modules, m.Name, s)
	}
	for _, call := range f.Calls {
		name := ir.NameArity{Name: call.Name, Arity: call.Arity()}
		x.calls[name] = append(x.calls[name], callIn{f, call})
	}
	for _, spec := range specsOf(f) {
		x.addType(s, m, spec.Scope, spec.Type)
	}
	behaviour, specs := x.graph.callbackSpecs(f)
	for _, spec := range specs {
		x.addType(s, behaviour, spec.Scope, spec.Type)
	}
	names.Walk(f, func(e ir.Expr) { x.addExpr(s, e) })
}

func (x mentionReader) addExpr(s source, e ir.Expr) {
	switch e := e.(type) {
	case *ir.Literal:
		if e.Kind == ir.Atom && strings.HasPrefix(e.Text, "Elixir.") {
			note(x.modules, x.graph.project.Expand(s.module, e.Text), s)
		} else if e.Kind == ir.Atom || e.Kind == ir.String {
			note(x.words, e.Text, s)
		}
	case *ir.Apply:
		note(x.computed, ir.NameArity{Name: e.Name, Arity: len(e.Args)}, s)
	case *ir.Tuple:
		x.addPassed(s.module, e.Elems)
	case *ir.Call:
		x.addPassed(s.module, e.Args)
		if e.Name == "apply" && len(e.Args) == 3 && atomOf(e.Args[0]) == "" {
			x.passed[[2]string{"", atomOf(e.Args[1])}] = true
		}
	case *ir.Try:
		for _, rescue := range e.Rescues {
			for _, name := range rescue.Modules {
				note(x.modules, x.graph.project.Expand(s.module, name), s)
			}
		}
	case *ir.Opaque:
		x.unfollowed = append(x.unfollowed, names.Unfollowed(s.fn, e)...)
	}
}

func (x mentionReader) addPassed(from *ir.Module, exprs []ir.Expr) {
	for i := 1; i < len(exprs); i++ {
		if module, name := atomOf(exprs[i-1]), atomOf(exprs[i]); name != "" && strings.HasPrefix(module, "Elixir.") {
			x.passed[[2]string{x.graph.project.Expand(from, module), name}] = true
		}
	}
}

func (x mentionReader) addType(s source, m *ir.Module, scope *ir.Scope, t *grammar.TypeExpr) {
	names.WalkType(t, func(t *grammar.TypeExpr) {
		switch t.Form {
		case grammar.FormAtom, grammar.FormString, grammar.FormSelect:
			note(x.words, t.Text, s)
		case grammar.FormMap:
			if t.Module != "" {
				note(x.modules, names.Module(x.graph.project, m, scope, t.Module), s)
			}
		case grammar.FormName:
			if _, decl := names.Type(x.graph.project, m, scope, t); decl != nil {
				note(x.types, decl.Name, s)
			}
		}
	})
}

// funcsOf returns all of a module's functions, with its struct's defaults.
func funcsOf(m *ir.Module) []*ir.Func {
	if m.Struct == nil || m.Struct.Defaults == nil || slices.Contains(m.Funcs, m.Struct.Defaults) {
		return m.Funcs
	}
	return append(slices.Clip(m.Funcs), m.Struct.Defaults)
}

func specsOf(f *ir.Func) []*ir.Spec { return slices.Concat(f.Signatures, f.Specs) }

// callbackSpecs returns the project's own @callback that f implements.
func (g *Graph) callbackSpecs(f *ir.Func) (*ir.Module, []*ir.Spec) {
	if f.Module.Implements != "" || len(f.Module.Behaviours)+len(f.Module.Uses) == 0 {
		return nil, nil
	}
	if behaviour, specs := g.project.Callback(f); g.owns(behaviour) {
		return behaviour, specs
	}
	return nil, nil
}

func atomOf(e ir.Expr) string {
	if literal, ok := e.(*ir.Literal); ok && literal.Kind == ir.Atom {
		return literal.Text
	}
	return ""
}
