package keyflow

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// structUses is what the units built so far do with one struct.
type structUses struct {
	values   []*node // each is known to be the struct
	fillers  []*node // their keys name its fields
	demands  []*node // each has to be the struct
	sites    []*site
	declared []*ir.Module // those whose declaration is among sites
}

type structFields ir.Struct

func (s *structFields) admits(l label) bool {
	return l == anyField || slices.ContainsFunc(s.Fields, func(f ir.StructField) bool { return l == field(Key{Name: f.Name}) })
}

// isExceptionMessage reports whether f is the callback that is given its module's exception.
func isExceptionMessage(f *ir.Func) bool {
	return f.Module.Struct != nil && f.Module.Struct.Exception && f.Name == "message" && f.Arity == 1
}

// noteDemands marks each parameter that all the clauses match as one struct. A value of unknown
// origin that is passed there must be that struct, wherever else it goes.
func (b *builder) noteDemands(params []*node) {
	for i, param := range params {
		name := ""
		for j, c := range b.fn.Clauses {
			if i >= len(c.Patterns) || j > 0 && b.structOf(c.Patterns[i]) != name {
				name = ""
				break
			}
			name = b.structOf(c.Patterns[i])
		}
		if name != "" {
			b.graph.drain(param, mark{kind: markDemanded, text: name, place: names.Head(b.fn)})
			b.graph.usesOf(name).demands = append(b.graph.usesOf(name).demands, param)
		}
	}
}

func (b *builder) structOf(pattern ir.Expr) string {
	switch p := pattern.(type) {
	case *ir.Map:
		return b.moduleOf(p.Struct)
	case *ir.Match:
		return cmp.Or(b.structOf(p.Pattern), b.structOf(p.Value))
	}
	return ""
}

func (g *Graph) usesOf(name string) *structUses {
	if g.structs[name] == nil {
		g.structs[name] = &structUses{}
	}
	return g.structs[name]
}

// moduleAt finds a module as the code at a place sees it.
func (g *Graph) moduleAt(at Place, name string) *ir.Module {
	return g.project.ModuleFrom(&ir.Module{File: at.File}, name)
}

func (g *Graph) mayHaveField(at Place, structName string, key Key) bool {
	m := g.moduleAt(at, structName)
	if m == nil || m.Struct == nil || m.Struct.Partial {
		return !key.IsString
	}
	return slices.ContainsFunc(m.Struct.Fields, func(f ir.StructField) bool { return key == Key{Name: f.Name} })
}

// joinStruct adds a struct's field, wherever the struct is named or goes.
func (c *collector) joinStruct(name string, at Place) {
	if c.structs[name] {
		return
	}
	if len(c.structs) > 0 {
		c.doubt(at, "the same code also takes %"+names.Short(name)+"{}, whose field is renamed too")
	}
	c.structs[name], c.class.isField = true, true
	g := c.graph
	m := g.moduleAt(at, name)
	if !g.owns(m) || m.Struct == nil {
		c.forbidRename(at, "it is a field of %"+names.Short(name)+"{}, which is not declared in this project")
		c.joinForeignStruct(name, m)
		return
	}
	g.declareFields(m)
	g.buildAll(g.usersOfModule(name))
	c.judgeDeclaration(m)
	uses := g.usesOf(name)
	c.joinSites(uses)
	for _, value := range uses.values {
		c.findUses(value)
	}
	for _, demand := range uses.demands {
		c.add(state{node: demand, direction: backward, seeksOrigin: true, motive: demanded})
	}
	for _, filler := range uses.fillers {
		c.findOrigins(filler)
	}
}

// joinForeignStruct finds enough for navigation, since no rename can follow.
func (c *collector) joinForeignStruct(name string, m *ir.Module) {
	c.graph.buildAll(c.graph.usersOfModule(name))
	uses := c.graph.usesOf(name)
	c.joinSites(uses)
	for _, value := range uses.values {
		c.findUses(value)
	}
	if m != nil && m.Struct != nil && m.File != nil {
		for _, f := range m.Struct.Fields {
			if f.Name == c.key.Name {
				c.class.sites[newSite(Key{Name: f.Name}, names.In(m.File, f.Span), Declares)] = true
			}
		}
	}
}

func (c *collector) joinSites(uses *structUses) {
	for i := 0; i < len(uses.sites); i++ { // joining may build more
		if s := uses.sites[i]; s.key == c.key {
			c.join(s)
		} else {
			c.neighbour(s.key, s.Place)
		}
	}
}

// judgeDeclaration notes who else knows a struct's fields by name.
func (c *collector) judgeDeclaration(m *ir.Module) {
	at := names.In(m.File, m.Struct.Span)
	for _, f := range m.Struct.Fields {
		c.neighbour(Key{Name: f.Name}, names.In(m.File, f.Span))
	}
	if m.Struct.Partial {
		c.doubt(at, "some of the struct's fields are computed")
	}
	if m.Struct.Exception && c.key.Name == "message" {
		c.doubt(at, "Exception.message/1 reads this field")
	}
	if !strings.HasPrefix(at.Text(), "def") {
		c.doubt(at, "a schema's fields are also named by its table, queries and changesets")
	}
	for _, protocol := range m.Derives {
		if protocol != "Elixir.Inspect" {
			c.doubt(at, "the struct derives "+names.Short(protocol)+", which may show its field names to others")
		}
	}
}

// declareFields makes sites of a struct's declaration, and of the attributes that list its fields.
func (g *Graph) declareFields(m *ir.Module) {
	uses := g.usesOf(m.Name)
	if slices.Contains(uses.declared, m) {
		return
	}
	uses.declared = append(uses.declared, m)
	lists := fieldLists(m)
	for _, f := range m.Struct.Fields {
		key := Key{Name: f.Name}
		g.register(newSite(key, names.In(m.File, f.Span), Declares), m.Name)
		for _, list := range lists {
			for _, at := range names.Words(list, f.Name) {
				if at.Before() == ':' || list.Text()[0] == '~' {
					g.register(newSite(key, at, Describes), m.Name)
				}
			}
		}
	}
}

// fieldLists returns the atoms and word lists in @enforce_keys and @derive, which lowering does
// not keep the places of, and in the attributes that those read.
func fieldLists(m *ir.Module) []Place {
	text := names.In(m.File, m.Span).Text()
	if !strings.Contains(text, "@enforce_keys") && !strings.Contains(text, "@derive") {
		return nil
	}
	tree := grammar.Parse(m.File.Text)
	values := attributeValues(tree, m)
	var lists []Place
	var collect func(n *grammar.Node)
	read := func(attribute string) {
		nodes := values[attribute]
		delete(values, attribute)
		for _, n := range nodes {
			collect(n)
		}
	}
	collect = func(n *grammar.Node) {
		switch {
		case n.Kind == grammar.KindAtom, n.Kind == grammar.KindSigil:
			lists = append(lists, names.In(m.File, n.Span))
		case n.Kind == grammar.KindUnary && n.Operator() == "@":
			read(tree.Source(n)[1:])
		default:
			for i := range tree.Children(n) {
				collect(&tree.Children(n)[i])
			}
		}
	}
	read("enforce_keys")
	read("derive")
	return lists
}

// attributeValues returns what a module, and none inside it, sets each attribute to.
func attributeValues(tree *grammar.Tree, m *ir.Module) map[string][]*grammar.Node {
	values := map[string][]*grammar.Node{}
	var walk func(n *grammar.Node)
	walk = func(n *grammar.Node) {
		children := tree.Children(n)
		isInner := func(other *ir.Module) bool { return other.Span == n.Span && other.Span.Start > m.Span.Start }
		if n.End <= m.Span.Start || n.Start >= m.Span.End || slices.ContainsFunc(m.File.Modules, isInner) {
			return
		}
		if n.Kind == grammar.KindUnary && n.Operator() == "@" && len(children) == 1 && children[0].Kind == grammar.KindCall {
			if call := tree.Children(&children[0]); len(call) > 1 {
				name := tree.Source(&call[0])
				values[name] = append(values[name], &call[1])
			}
			return
		}
		for i := range children {
			walk(&children[i])
		}
	}
	walk(tree.Root())
	return values
}
