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

// syntaxNames holds the names of a file whose places lowering does not keep, so they are read
// from its syntax tree.
type syntaxNames struct {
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

func (n *Navigator) syntaxNamesOf(file *ir.File) *syntaxNames {
	if known, ok := n.syntaxNames.Load(file); ok {
		return known.(*syntaxNames)
	}
	r := &nameReader{
		syntaxNames: &syntaxNames{delegateEnds: map[int32]int32{}},
		project:     n.project, file: file, tree: grammar.Parse(file.Text), module: &ir.Module{File: file},
	}
	r.walk(r.tree.Root())
	for _, m := range file.Modules {
		r.module = m
		eachWrittenType(m, r.annotation)
	}
	n.syntaxNames.Store(file, r.syntaxNames)
	return r.syntaxNames
}

type nameReader struct {
	*syntaxNames
	project *index.Project
	file    *ir.File
	tree    *grammar.Tree
	module  *ir.Module
	aliases map[string]string // copied when it changes, so that a block can put it back
	inSpec  bool
}

func (r *nameReader) place(n *grammar.Node) names.Place { return names.In(r.file, n.Span) }

func (r *nameReader) walkAll(nodes []grammar.Node) {
	for i := range nodes {
		r.walk(&nodes[i])
	}
}

func (r *nameReader) walk(n *grammar.Node) {
	children := r.tree.Children(n)
	switch n.Kind {
	case grammar.KindAlias, grammar.KindDot:
		if r.name(n) != nil {
			return
		}
	case grammar.KindIdentifier:
		if r.inSpec {
			r.typeNames = append(r.typeNames, r.place(n))
		}
	case grammar.KindString, grammar.KindQuotedAtom, grammar.KindSigil:
		r.texts = append(r.texts, r.place(n))
	case grammar.KindDo, grammar.KindClause, grammar.KindElse:
		defer func(outer map[string]string) { r.aliases = outer }(r.aliases)
	case grammar.KindUnary:
		if n.Operator() == "@" && len(children) == 1 && r.attribute(&children[0]) {
			return
		}
	case grammar.KindCall:
		if name, arguments := r.localCall(n); len(arguments) > 0 && r.directive(n, name, arguments) {
			return
		}
	}
	r.walkAll(children)
}

func (r *nameReader) localCall(n *grammar.Node) (string, []grammar.Node) {
	children := r.tree.Children(n)
	if n.Kind != grammar.KindCall || len(children) < 2 || children[0].Kind != grammar.KindIdentifier || children[1].Kind != grammar.KindArguments {
		return "", nil
	}
	return r.tree.Source(&children[0]), r.tree.Children(&children[1])
}

// attribute reports whether it has walked an attribute's value.
func (r *nameReader) attribute(assignment *grammar.Node) bool {
	name, value := r.localCall(assignment)
	switch name {
	case "doc", "moduledoc", "typedoc":
		before := len(r.texts)
		r.walkAll(value)
		r.texts = r.texts[:before]
		return true
	case "spec", "type", "typep", "opaque", "callback", "macrocallback":
		r.inSpec = true
		r.walkAll(value)
		r.inSpec = false
		return true
	case "compile", "dialyzer", "optional_callbacks", "nifs", "on_load":
		r.list(value, r.module)
	}
	return false
}

// directive reports whether it has walked a call.
func (r *nameReader) directive(call *grammar.Node, name string, arguments []grammar.Node) bool {
	switch name {
	case "defmodule", "defprotocol", "defimpl":
		r.definition(call, name, arguments)
		return true
	case "alias", "require", "import":
		r.lexical(name, arguments)
		return true
	case "defoverridable":
		r.list(arguments, r.module)
	case "defdelegate":
		last := &arguments[len(arguments)-1]
		if items := r.tree.Children(last); last.Kind == grammar.KindList && len(items) > 0 {
			last = &items[len(items)-1]
		}
		if pairs := r.tree.Children(last); last.Kind == grammar.KindKeywords {
			r.delegateEnds[arguments[0].Start] = pairs[len(pairs)-1].End
		}
	}
	return false
}

func (r *nameReader) definition(call *grammar.Node, kind string, arguments []grammar.Node) {
	written, before := &arguments[0], len(r.segments)
	first, _, _ := strings.Cut(r.tree.Source(written), ".")
	if kind != "defimpl" && written.Kind == grammar.KindAlias && r.module.Name != "" && first != "Elixir" {
		r.alias(first, r.module.Name+"."+first)
	}
	r.walk(written)
	for i := before; i < len(r.segments); i++ {
		r.segments[i].declares = kind != "defimpl"
	}
	r.walkAll(arguments[1:])
	outer := r.module
	if i := slices.IndexFunc(r.file.Modules, func(m *ir.Module) bool { return m.Name != "" && m.Span.End == call.End && m.Span.Start >= call.Start }); i >= 0 {
		r.module = r.file.Modules[i]
	}
	r.walkAll(r.tree.Children(call)[2:])
	r.module = outer
}

func (r *nameReader) lexical(kind string, arguments []grammar.Node) {
	before := len(r.segments)
	modules := r.name(&arguments[0])
	as := r.option(arguments, "as")
	switch {
	case len(modules) == 0:
		r.walkAll(arguments)
	case kind == "import":
		r.list(arguments[1:], r.project.ModuleFrom(r.module, modules[0]))
	case as != nil:
		r.alias(r.tree.Source(as), modules[0])
		r.walk(as)
	case kind == "alias":
		for i := before; i < len(r.segments); i++ {
			s := &r.segments[i]
			s.isShort = s.isShort || slices.Contains(modules, s.module)
		}
		for _, module := range modules {
			r.alias(names.LastSegment(module), module)
		}
	}
}

func (r *nameReader) alias(short, module string) {
	aliases := map[string]string{}
	maps.Copy(aliases, r.aliases)
	aliases[short] = module
	r.aliases = aliases
}

func (r *nameReader) option(arguments []grammar.Node, name string) *grammar.Node {
	for i := range arguments {
		children := r.tree.Children(&arguments[i])
		switch arguments[i].Kind {
		case grammar.KindKeywords, grammar.KindList:
			if found := r.option(children, name); found != nil {
				return found
			}
		case grammar.KindPair:
			if len(children) == 2 && strings.TrimSpace(r.tree.Source(&children[0])) == name+":" {
				return &children[1]
			}
		}
	}
	return nil
}

// list notes each `name: arity` and `{:name, arity}` under some nodes.
func (r *nameReader) list(nodes []grammar.Node, of *ir.Module) {
	for i := range nodes {
		n := &nodes[i]
		children := r.tree.Children(n)
		isEntry := len(children) == 2 && children[1].Kind == grammar.KindInteger &&
			(children[0].Kind == grammar.KindKeyword || n.Kind == grammar.KindTuple && children[0].Kind == grammar.KindAtom)
		if !isEntry {
			r.list(children, of)
			continue
		}
		arity, err := strconv.Atoi(r.tree.Source(&children[1]))
		if words := names.Words(r.place(&children[0]), strings.Trim(r.tree.Source(&children[0]), ": \t\r\n")); err == nil && len(words) > 0 {
			r.listed = append(r.listed, listed{words[0], of, arity})
		}
	}
}

// name notes the segments of a module's name, and returns what it means: several modules for
// `A.{B, C}`, and none if n is no such name.
func (r *nameReader) name(n *grammar.Node) []string {
	children := r.tree.Children(n)
	switch {
	case n.Kind == grammar.KindAlias:
		return []string{r.split(r.place(n), "", &ir.Scope{Aliases: r.aliases})}
	case n.Kind == grammar.KindIdentifier && r.tree.Source(n) == "__MODULE__" && r.module.Name != "":
		return []string{r.module.Name}
	case n.Kind != grammar.KindDot || len(children) != 2:
		return nil
	}
	members := children[1:]
	if children[1].Kind == grammar.KindTuple {
		members = r.tree.Children(&children[1])
	}
	if len(members) == 0 || slices.ContainsFunc(members, func(n grammar.Node) bool { return n.Kind != grammar.KindAlias }) {
		return nil
	}
	before := len(r.segments)
	parents := r.name(&children[0])
	if len(parents) != 1 {
		r.walk(&children[0])
		return []string{}
	}
	prefix := r.segments[before:]
	var modules []string
	for i := range members {
		modules = append(modules, r.split(r.place(&members[i]), parents[0], nil))
	}
	for i := range prefix {
		r.segments[before+i].whole = modules[0]
	}
	return modules
}

// split notes the segments of a dotted name, which goes on from parent unless that is "".
func (r *nameReader) split(written names.Place, parent string, scope *ir.Scope) string {
	before, at, module := len(r.segments), written.Span.Start, parent
	for part := range strings.SplitSeq(written.Text(), ".") {
		name := strings.TrimSpace(part)
		start := at + int32(strings.Index(part, name))
		at += int32(len(part)) + 1
		isFirst := module == ""
		if isFirst {
			module = r.firstSegment(written.Text(), name, scope)
		} else {
			module += "." + name
		}
		if name != "__MODULE__" && module != "Elixir" {
			r.segments = append(r.segments, segment{
				Place: names.In(r.file, ir.Span{Start: start, End: start + int32(len(name))}), module: module, isShort: isFirst,
			})
		}
	}
	for i := before; i < len(r.segments); i++ {
		r.segments[i].whole = module
	}
	return module
}

// firstSegment resolves the whole name, since that decides whether an injected alias applies.
func (r *nameReader) firstSegment(written, first string, scope *ir.Scope) string {
	written = strings.Join(strings.Fields(written), "")
	return strings.TrimSuffix(names.Module(r.project, r.module, scope, written), written[len(first):])
}

// annotation notes the module that a type in the dialect names.
func (r *nameReader) annotation(t *grammar.TypeExpr, scope *ir.Scope, inDialect bool) {
	if !inDialect || t.Module == "" || t.Module[0] == ':' {
		return
	}
	if found := names.Words(names.In(r.file, t.Span), t.Module); len(found) > 0 {
		r.split(found[0], "", scope)
	}
}
