package navigate

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// outline holds the names of a file whose places lowering does not keep.
type outline struct {
	segments     []segment
	listed       []listed
	typeNames    []names.Place   // the identifiers in specs and types
	texts        []names.Place   // strings, quoted atoms and sigils, outside documentation
	delegateEnds map[int32]int32 // the end of each defdelegate's options, by the start of its name
}

// segment is one part of a module's name as written.
type segment struct {
	names.Place
	module   string // what the name means up to here
	whole    string // and up to its end
	declares bool   // it is in the name of a defmodule
	isShort  bool   // it begins a name, or is what an alias makes short
}

// listed is a function in a list of names and arities.
type listed struct {
	names.Place
	module *ir.Module
	arity  int
}

func (n *Navigator) outline(file *ir.File) *outline {
	if known, ok := n.outlines.Load(file); ok {
		return known.(*outline)
	}
	o := &outliner{
		outline: &outline{delegateEnds: map[int32]int32{}},
		project: n.project, file: file, tree: grammar.Parse(file.Text), module: &ir.Module{File: file},
	}
	o.walk(o.tree.Root())
	for _, m := range file.Modules {
		o.module = m
		eachWrittenType(m, o.annotation)
	}
	n.outlines.Store(file, o.outline)
	return o.outline
}

type outliner struct {
	*outline
	project *index.Project
	file    *ir.File
	tree    *grammar.Tree
	module  *ir.Module
	aliases map[string]string // copied when it changes, so that a block can put it back
	inSpec  bool
}

func (o *outliner) place(n *grammar.Node) names.Place { return names.In(o.file, n.Span) }

func (o *outliner) walkAll(nodes []grammar.Node) {
	for i := range nodes {
		o.walk(&nodes[i])
	}
}

func (o *outliner) walk(n *grammar.Node) {
	children := o.tree.Children(n)
	switch n.Kind {
	case grammar.KindAlias, grammar.KindDot:
		if o.name(n) != nil {
			return
		}
	case grammar.KindIdentifier:
		if o.inSpec {
			o.typeNames = append(o.typeNames, o.place(n))
		}
	case grammar.KindString, grammar.KindQuotedAtom, grammar.KindSigil:
		o.texts = append(o.texts, o.place(n))
	case grammar.KindDo, grammar.KindClause, grammar.KindElse:
		defer func(outer map[string]string) { o.aliases = outer }(o.aliases)
	case grammar.KindUnary:
		if n.Operator() == "@" && len(children) == 1 && o.attribute(&children[0]) {
			return
		}
	case grammar.KindCall:
		if name, arguments := o.localCall(n); len(arguments) > 0 && o.directive(n, name, arguments) {
			return
		}
	}
	o.walkAll(children)
}

func (o *outliner) localCall(n *grammar.Node) (string, []grammar.Node) {
	children := o.tree.Children(n)
	if n.Kind != grammar.KindCall || len(children) < 2 || children[0].Kind != grammar.KindIdentifier || children[1].Kind != grammar.KindArguments {
		return "", nil
	}
	return o.tree.Source(&children[0]), o.tree.Children(&children[1])
}

// attribute reports whether it has walked an attribute's value.
func (o *outliner) attribute(assignment *grammar.Node) bool {
	name, value := o.localCall(assignment)
	switch name {
	case "doc", "moduledoc", "typedoc":
		before := len(o.texts)
		o.walkAll(value)
		o.texts = o.texts[:before]
		return true
	case "spec", "type", "typep", "opaque", "callback", "macrocallback":
		o.inSpec = true
		o.walkAll(value)
		o.inSpec = false
		return true
	case "compile", "dialyzer", "optional_callbacks", "nifs", "on_load":
		o.list(value, o.module)
	}
	return false
}

// directive reports whether it has walked a call.
func (o *outliner) directive(call *grammar.Node, name string, arguments []grammar.Node) bool {
	switch name {
	case "defmodule", "defprotocol", "defimpl":
		o.definition(call, name, arguments)
		return true
	case "alias", "require", "import":
		o.lexical(name, arguments)
		return true
	case "defoverridable":
		o.list(arguments, o.module)
	case "defdelegate":
		last := &arguments[len(arguments)-1]
		if items := o.tree.Children(last); last.Kind == grammar.KindList && len(items) > 0 {
			last = &items[len(items)-1]
		}
		if pairs := o.tree.Children(last); last.Kind == grammar.KindKeywords {
			o.delegateEnds[arguments[0].Start] = pairs[len(pairs)-1].End
		}
	}
	return false
}

func (o *outliner) definition(call *grammar.Node, kind string, arguments []grammar.Node) {
	written, before := &arguments[0], len(o.segments)
	first, _, _ := strings.Cut(o.tree.Source(written), ".")
	if kind != "defimpl" && written.Kind == grammar.KindAlias && o.module.Name != "" && first != "Elixir" {
		o.alias(first, o.module.Name+"."+first)
	}
	o.walk(written)
	for i := before; i < len(o.segments); i++ {
		o.segments[i].declares = kind != "defimpl"
	}
	o.walkAll(arguments[1:])
	outer := o.module
	if i := slices.IndexFunc(o.file.Modules, func(m *ir.Module) bool { return m.Name != "" && m.Span.End == call.End && m.Span.Start >= call.Start }); i >= 0 {
		o.module = o.file.Modules[i]
	}
	o.walkAll(o.tree.Children(call)[2:])
	o.module = outer
}

func (o *outliner) lexical(kind string, arguments []grammar.Node) {
	before := len(o.segments)
	modules := o.name(&arguments[0])
	as := o.option(arguments, "as")
	switch {
	case len(modules) == 0:
		o.walkAll(arguments)
	case kind == "import":
		o.list(arguments[1:], o.project.ModuleFrom(o.module, modules[0]))
	case as != nil:
		o.alias(o.tree.Source(as), modules[0])
		o.walk(as)
	case kind == "alias":
		for i := before; i < len(o.segments); i++ {
			s := &o.segments[i]
			s.isShort = s.isShort || slices.Contains(modules, s.module)
		}
		for _, module := range modules {
			o.alias(names.LastSegment(module), module)
		}
	}
}

func (o *outliner) alias(short, module string) {
	aliases := map[string]string{}
	maps.Copy(aliases, o.aliases)
	aliases[short] = module
	o.aliases = aliases
}

func (o *outliner) option(arguments []grammar.Node, name string) *grammar.Node {
	for i := range arguments {
		children := o.tree.Children(&arguments[i])
		switch arguments[i].Kind {
		case grammar.KindKeywords, grammar.KindList:
			if found := o.option(children, name); found != nil {
				return found
			}
		case grammar.KindPair:
			if len(children) == 2 && strings.TrimSpace(o.tree.Source(&children[0])) == name+":" {
				return &children[1]
			}
		}
	}
	return nil
}

// list notes each `name: arity` and `{:name, arity}` under some nodes.
func (o *outliner) list(nodes []grammar.Node, of *ir.Module) {
	for i := range nodes {
		n := &nodes[i]
		children := o.tree.Children(n)
		isEntry := len(children) == 2 && children[1].Kind == grammar.KindInteger &&
			(children[0].Kind == grammar.KindKeyword || n.Kind == grammar.KindTuple && children[0].Kind == grammar.KindAtom)
		if !isEntry {
			o.list(children, of)
			continue
		}
		arity, err := strconv.Atoi(o.tree.Source(&children[1]))
		if words := names.Words(o.place(&children[0]), strings.Trim(o.tree.Source(&children[0]), ": \t\r\n")); err == nil && len(words) > 0 {
			o.listed = append(o.listed, listed{words[0], of, arity})
		}
	}
}

// name notes the segments of a module's name, and returns what it means: several modules for
// `A.{B, C}`, and none if n is no such name.
func (o *outliner) name(n *grammar.Node) []string {
	children := o.tree.Children(n)
	switch {
	case n.Kind == grammar.KindAlias:
		return []string{o.split(o.place(n), "", &ir.Scope{Aliases: o.aliases})}
	case n.Kind == grammar.KindIdentifier && o.tree.Source(n) == "__MODULE__" && o.module.Name != "":
		return []string{o.module.Name}
	case n.Kind != grammar.KindDot || len(children) != 2:
		return nil
	}
	members := children[1:]
	if children[1].Kind == grammar.KindTuple {
		members = o.tree.Children(&children[1])
	}
	if len(members) == 0 || slices.ContainsFunc(members, func(n grammar.Node) bool { return n.Kind != grammar.KindAlias }) {
		return nil
	}
	before := len(o.segments)
	parents := o.name(&children[0])
	if len(parents) != 1 {
		o.walk(&children[0])
		return []string{}
	}
	prefix := o.segments[before:]
	var modules []string
	for i := range members {
		modules = append(modules, o.split(o.place(&members[i]), parents[0], nil))
	}
	for i := range prefix {
		o.segments[before+i].whole = modules[0]
	}
	return modules
}

// split notes the segments of a dotted name, which goes on from parent unless that is "".
func (o *outliner) split(written names.Place, parent string, scope *ir.Scope) string {
	before, at, module := len(o.segments), written.Span.Start, parent
	for part := range strings.SplitSeq(written.Text(), ".") {
		name := strings.TrimSpace(part)
		start := at + int32(strings.Index(part, name))
		at += int32(len(part)) + 1
		isFirst := module == ""
		if isFirst {
			module = o.firstSegment(written.Text(), name, scope)
		} else {
			module += "." + name
		}
		if name != "__MODULE__" && module != "Elixir" {
			o.segments = append(o.segments, segment{
				Place: names.In(o.file, ir.Span{Start: start, End: start + int32(len(name))}), module: module, isShort: isFirst,
			})
		}
	}
	for i := before; i < len(o.segments); i++ {
		o.segments[i].whole = module
	}
	return module
}

// firstSegment resolves the whole name, since that decides whether an injected alias applies.
func (o *outliner) firstSegment(written, first string, scope *ir.Scope) string {
	written = strings.Join(strings.Fields(written), "")
	return strings.TrimSuffix(names.Module(o.project, o.module, scope, written), written[len(first):])
}

// annotation notes the module that a type in the dialect names.
func (o *outliner) annotation(t *grammar.TypeExpr, scope *ir.Scope, inDialect bool) {
	if !inDialect || t.Module == "" || t.Module[0] == ':' {
		return
	}
	if found := names.Words(names.In(o.file, t.Span), t.Module); len(found) > 0 {
		o.split(found[0], "", scope)
	}
}
