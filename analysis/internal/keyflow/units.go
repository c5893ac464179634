package keyflow

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// source is something that a unit is built from. One field besides module is set.
type source struct {
	module   *ir.Module
	fn       *ir.Func
	decl     *ir.TypeDecl
	callback *ir.Spec
}

func (g *Graph) addPort(u *unit, exit direction) {
	n := g.arena.node()
	n.port = &port{unit: u, index: len(u.ports), exit: exit}
	u.ports = append(u.ports, n)
}

// function returns f's unit, which may not be built yet. Its ports are the parameters, then the result.
func (g *Graph) function(f *ir.Func) *unit {
	u := g.units[f]
	if u == nil {
		u = &unit{fn: f, module: f.Module, ports: make([]*node, 0, f.Arity+1)}
		for range f.Arity {
			g.addPort(u, backward)
		}
		g.addPort(u, forward)
		g.units[f] = u
	}
	return u
}

// namedType returns a type's unit. It takes the values that have the type, and gives the structs
// that the type promises. Each parameter has two more ports, for the same in reverse.
func (g *Graph) namedType(m *ir.Module, decl *ir.TypeDecl) *unit {
	u := g.units[decl]
	if u == nil {
		u = &unit{decl: decl, module: m}
		g.addPort(u, backward)
		g.addPort(u, forward)
		for range decl.Params {
			g.addPort(u, forward)
			g.addPort(u, backward)
		}
		g.units[decl] = u
	}
	return u
}

func (g *Graph) build(u *unit) {
	if u.built {
		return
	}
	u.built = true
	if u.fn != nil {
		newBuilder(g, u).function()
	} else {
		g.buildNamedType(u)
	}
}

func (g *Graph) buildAll(sources []source) {
	for _, s := range sources {
		switch {
		case s.fn != nil:
			g.build(g.function(s.fn))
		case s.decl != nil:
			g.build(g.namedType(s.module, s.decl))
		case g.units[s.callback] == nil:
			u := &unit{module: s.module, built: true}
			g.units[s.callback] = u
			g.describe(u, s.module, s.callback, nil)
		}
	}
}

func (g *Graph) buildCallers(u *unit) {
	if u.callersBuilt {
		return
	}
	u.callersBuilt = true
	m := u.module
	if u.decl != nil {
		g.buildAll(g.usersOfType(u.decl.Name))
		if u.decl.Name == "t" && m.Struct != nil {
			g.buildAll(g.usersOfModule(m.Name))
		}
		return
	}
	f := u.fn
	if m.Struct != nil && m.Struct.Defaults == f {
		g.buildAll(g.usersOfModule(m.Name))
	}
	if protocol := g.project.ModuleFrom(m, m.Implements); g.owns(protocol) {
		if head := g.project.Func(protocol, f.Name, f.Arity); head != nil {
			g.build(g.function(head))
		}
	}
	if g.likely && !f.Private {
		g.buildAll(g.computedCallersOf(arityName(f)))
	}
	for _, caller := range g.callersOf(f) {
		g.build(g.function(caller))
	}
}

// hub returns the node of a name, which h describes if it is new.
func (g *Graph) hub(m *ir.Module, name string, h hub) *node {
	n := g.hubs[hubName{m, name}]
	if n == nil {
		n = g.arena.node()
		n.hub = new(h)
		g.hubs[hubName{m, name}] = n
	}
	return n
}

func (g *Graph) buildHub(n *node) {
	h := n.hub
	if h.users == nil {
		return
	}
	for _, f := range h.users() {
		g.build(g.function(f))
	}
	if h.orphan != nil && len(n.moves[backward]) == 0 {
		n.mark(*h.orphan)
	}
	h.users = nil
}

// extent is a piece of a file, with what is built from it.
type extent struct {
	span ir.Span
	source
}

// buildAround builds all that may have a site at an offset.
func (g *Graph) buildAround(file *ir.File, offset int32) {
	for _, m := range file.Modules {
		if m.Struct != nil && m.Span.Start <= offset && offset <= m.Span.End {
			g.declareFields(m)
		}
	}
	for _, e := range g.extentsOf(file) {
		if offset < e.span.Start || offset > e.span.End {
			continue
		}
		g.buildAll([]source{e.source})
		switch {
		case e.fn != nil && e.fn.Kind == ir.FuncAttribute:
			g.buildCallers(g.function(e.fn))
		case e.callback != nil:
			g.buildAll(g.functionsNamed(ir.NameArity{Name: e.callback.Name, Arity: e.callback.Arity}))
		}
	}
}

func (g *Graph) extentsOf(file *ir.File) []extent {
	extents, known := g.extents[file]
	if known {
		return extents
	}
	for _, m := range file.Modules {
		for _, f := range funcsOf(m) {
			whole := f.Span
			for _, span := range f.Spans {
				if span.End > 0 {
					whole = ir.Span{Start: min(whole.Start, span.Start), End: max(whole.End, span.End)}
				}
			}
			extents = append(extents, extent{whole, source{module: m, fn: f}})
			for _, spec := range specsOf(f) {
				extents = append(extents, extent{spec.Span, source{module: m, fn: f}})
			}
		}
		for _, decl := range m.Types {
			extents = append(extents, extent{decl.Span, source{module: m, decl: decl}})
		}
		for _, spec := range m.Callbacks {
			extents = append(extents, extent{spec.Span, source{module: m, callback: spec}})
		}
	}
	g.extents[file] = extents
	return extents
}

func newSite(key Key, literal Place, role Role) *site {
	name, written := nameIn(literal, key.Name)
	return &site{Occurrence: Occurrence{name, role}, key: key, implicit: !written}
}

// register records a site, as a field of the struct owner if that is not "".
func (g *Graph) register(s *site, owner string) {
	if g.sites[s.File] == nil {
		g.sites[s.File] = map[int32][]*site{}
	}
	g.sites[s.File][s.Span.Start] = append(g.sites[s.File][s.Span.Start], s)
	if s.owner = owner; owner != "" {
		g.usesOf(owner).sites = append(g.usesOf(owner).sites, s)
	} else {
		s.node.mark(mark{kind: markSite, site: s})
	}
}

// isCalled reports whether other code of the project calls a function.
func (g *Graph) isCalled(u *unit) bool {
	g.buildCallers(u)
	for _, call := range u.callers {
		f := call.caller.fn
		if call.caller != u && (f == nil || f.Kind != ir.FuncDefaults || g.isCalled(call.caller)) {
			return true
		}
	}
	return false
}

// otherSide names the code beyond a function's port that the graph lacks, if there is any. The
// project is taken to hold all the callers of a function that it calls at all.
func (g *Graph) otherSide(p *port, seeksOrigin bool) string {
	f := p.unit.fn
	switch {
	case p.served:
		return ""
	case p.unseen != "":
		return p.unseen
	case strings.HasPrefix(f.Name, "@") && !g.isCalled(p.unit):
		return "whatever reads the attribute"
	case f.Hidden() || f.Kind == ir.FuncDefaults || g.isCalled(p.unit):
		return ""
	case seeksOrigin || f.Module.HiddenDefs:
		return "the callers of " + nameOf(f) + ", none of which is in the project"
	}
	return ""
}

// unseenCallers names who may call f without a call that we can see.
func (g *Graph) unseenCallers(f *ir.Func) string {
	m := f.Module
	switch {
	case f.Kind == ir.FuncTest:
		return "the context of a test"
	case f.Hidden() && f.Arity > 0:
		return "the callers of a function whose name is computed"
	case f.Hidden():
		return ""
	case f.Kind == ir.FuncMacro:
		return "the code that the macro " + nameOf(f) + " is used in"
	case f.Private && !g.project.MayHaveUnseenCallers(f):
		return ""
	case f.Private || !g.likely && g.isNamedIndirectly(f):
		return "a caller of " + nameOf(f) + " in a template, a macro or a computed call"
	case m.Implements != "" && g.owns(g.project.ModuleFrom(m, m.Implements)):
		return ""
	}
	behaviour, _ := g.project.Callback(f)
	isChild := len(m.Uses) > 0 && (f.Name == "start_link" || f.Name == "child_spec")
	if f.Impl || behaviour != nil || m.Implements != "" || isChild || len(m.Uses) > 0 && strings.HasPrefix(f.Name, "handle_") {
		return "the code that calls back " + nameOf(f)
	}
	return ""
}
