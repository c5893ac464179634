package assist

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// keywords are what can start a word and is not a function in any module that we read.
var keywords = []string{
	"after", "alias", "and", "case", "catch", "cond", "def", "defp", "defdelegate", "defexception", "defguard", "defimpl",
	"defmacro", "defmodule", "defprotocol", "defstruct", "do", "else", "end", "false", "fn", "for", "if",
	"import", "in", "nil", "not", "or", "quote", "receive", "require", "rescue", "true", "try", "unless", "unquote", "use", "when", "with",
}

// names completes a bare word: a variable, a function that needs no module, or a module.
func (c *completer) names() error {
	typed := c.cursor.Typed()
	if typed != "" && typed[0] >= 'A' && typed[0] <= 'Z' {
		c.modules(c.scope(), false)
		return nil
	}
	var at lexical
	place, found := c.typedName()
	if found {
		at = c.scope()
	} else if place, found = c.probe(c.cursor.Start); found {
		at = lexical{place.fn.Module, place.up(0).(*ir.Call).Scope}
	} else {
		at = c.scope()
	}
	if found {
		if err := c.variables(place); err != nil {
			return err
		}
	}
	// An editor that accepts the first item on Enter must not turn `do` or `end` into something else.
	if slices.Contains(keywords, typed) {
		c.items = slices.Insert(c.items, 0, Completion{Label: typed, Kind: KindKeyword, Edit: Edit{c.cursor.Start, c.cursor.Offset, typed}})
	}
	for _, keyword := range keywords {
		if keyword != typed && typed != "" && strings.HasPrefix(keyword, typed) {
			c.add(Completion{Label: keyword, Kind: KindKeyword}, keyword)
		}
	}
	c.localFunctions(at)
	if typed == "" {
		c.modules(at, false)
	}
	return nil
}

// typedName finds the name at the cursor in the text as it is, which saves mending when that parses.
func (c *completer) typedName() (site, bool) {
	p, _, found := c.find(c.cursor.Start, func(p path) (ir.Span, bool) {
		span := p.span(p.up(0))
		if call, ok := p.up(0).(*ir.Call); ok {
			span = p.fn.Spans[call.NameID]
		}
		return span, int(span.Start) == c.cursor.Start && int(span.End) >= c.cursor.End && !p.fn.Broken
	})
	return site{c.View, p}, found && c.cursor.Typed() != ""
}

func (c *completer) variables(at site) (err error) {
	var facts *engine.Facts
	seen := map[string]bool{}
	for _, bind := range slices.Backward(visibleBinds(at.path)) {
		name := at.fn.Slots[bind.Slot]
		if !seen[name] && c.wants(name) && name == source(at.File, at.span(bind)) && plainName().MatchString(name) {
			if facts == nil {
				if facts, err = at.Engine.FactsAfter(c.ctx, c.Engine, at.fn, at.up(0).NodeID()); err != nil {
					return err
				}
			}
			c.add(Completion{Label: name, Kind: KindVariable, Detail: briefType(facts.Type(bind.ID), at.fn.Module)}, name)
		}
		seen[name] = true
	}
	return nil
}

// visibleBinds returns the bindings in scope at a node, latest last.
func visibleBinds(p path) []*ir.Bind {
	var binds []*ir.Bind
	var leak func(ir.Expr)
	leak = func(e ir.Expr) {
		switch e := e.(type) {
		case *ir.Bind:
			binds = append(binds, e)
		case *ir.If:
			leak(e.Cond)
		case *ir.Logic:
			leak(e.Left)
		case *ir.Receive:
			if e.Leaks && len(e.Clauses) > 0 {
				ir.EachChild(e.Clauses[0], leak)
			}
		case *ir.Clause, *ir.Fn, *ir.With, *ir.For, *ir.Try, *ir.MeantToFail:
		default:
			ir.EachChild(e, leak)
		}
	}
	for i, parent := range p.nodes[:len(p.nodes)-1] {
		child := p.nodes[i+1]
		switch parent := parent.(type) {
		case *ir.If:
			if child != parent.Cond {
				leak(parent.Cond)
			}
			continue
		case *ir.Try:
			for _, rescue := range parent.Rescues {
				if rescue.Body == child && rescue.Bind != nil {
					leak(rescue.Bind)
				}
			}
			continue
		case *ir.With:
			if _, inElse := child.(*ir.Clause); inElse {
				continue
			}
		case *ir.Clause, *ir.Block, *ir.Case, *ir.Logic, *ir.For:
		default:
			continue // the arguments of a call do not see each other's variables
		}
		reached := false
		ir.EachChild(parent, func(sibling ir.Expr) {
			if reached = reached || sibling == child; !reached {
				leak(sibling)
			}
		})
	}
	return binds
}

// localFunctions offers the module's own functions, then what it imports.
func (c *completer) localFunctions(at lexical) {
	sources := []*ir.Module{at.module}
	for _, name := range c.Project.Imported(at.module, at.scope) {
		sources = append(sources, c.Project.ModuleFrom(at.module, name))
	}
	from := &ir.Func{Module: at.module}
	seen := map[ir.NameArity]bool{}
	for _, m := range sources {
		for _, f := range callable(m) {
			name := ir.NameArity{Name: f.Name, Arity: f.Arity}
			if seen[name] || !c.wants(f.Name) || slices.Contains(keywords, f.Name) {
				continue
			}
			if target := c.Project.Resolve(from, capture("", f.Name, f.Arity, at.scope)); target.Func != nil {
				seen[name] = true
				c.addFunction(target.Func)
			}
		}
	}
}

// capture returns the call `&module.name/arity`.
func capture(module, name string, arity int, scope *ir.Scope) *ir.Call {
	return &ir.Call{Module: module, Name: name, Scope: scope, Capture: true, CaptureArity: uint8(arity)}
}

// callable returns the functions of a module that have a name to call, in order. m may be nil.
func callable(m *ir.Module) []*ir.Func {
	if m == nil {
		return nil
	}
	funcs := slices.DeleteFunc(slices.Clone(m.Funcs), func(f *ir.Func) bool { return f.Hidden() || !plainName().MatchString(f.Name) })
	slices.SortFunc(funcs, func(a, b *ir.Func) int {
		if a.Name != b.Name {
			return strings.Compare(a.Name, b.Name)
		}
		return a.Arity - b.Arity
	})
	return funcs
}

func (c *completer) addFunction(f *ir.Func) {
	kind := KindFunction
	if f.Kind == ir.FuncMacro {
		kind = KindMacro
	}
	c.add(Completion{Label: fmt.Sprintf("%s/%d", f.Name, f.Arity), Kind: kind, Detail: head(f), Doc: summary(c.docOf(definition(f)))}, f.Name)
}

// members completes `Module.`.
func (c *completer) members() {
	written, tokens := c.cursor.Qualifier(2)
	at := c.scope()
	name := names.Module(c.Project, at.module, at.scope, written)
	asStruct := c.cursor.Back(2+tokens).Text == "%"
	if !asStruct && !slices.Contains([]string{"alias", "import", "require", "use", "defmodule"}, c.cursor.Back(2+tokens).Text) {
		for _, f := range callable(c.Project.ModuleFrom(at.module, name)) {
			if !f.Private && c.wants(f.Name) {
				c.addFunction(f)
			}
		}
	}
	c.submodules(at.module, name+".", asStruct)
}

// modules offers aliases and the first segments of module names.
func (c *completer) modules(at lexical, structsOnly bool) {
	if opener, n := c.cursor.Opener(); opener.Text == "{" && c.cursor.Back(n+1).Text == "." {
		written, _ := c.cursor.Qualifier(n + 2) // alias Shop.{Cart, …}
		c.submodules(at.module, names.Module(c.Project, at.module, at.scope, written)+".", false)
		return
	}
	aliases := c.Project.Aliases(at.module, at.scope)
	for _, alias := range slices.Sorted(maps.Keys(aliases)) {
		m := c.Project.ModuleFrom(at.module, aliases[alias])
		if c.wants(alias) && (!structsOnly || m == nil || m.Struct != nil) {
			c.addModule(alias, aliases[alias], m)
		}
	}
	from := len(c.items)
	c.submodules(at.module, elixirPrefix, structsOnly)
	rest := slices.DeleteFunc(c.items[from:], func(item Completion) bool { return aliases[item.Label] != "" })
	c.items = c.items[:from+len(rest)]
}

// submodules offers the segments that follow a prefix in the names of modules.
func (c *completer) submodules(from *ir.Module, prefix string, structsOnly bool) {
	segments := map[string]*ir.Module{}
	consider := func(name string, m *ir.Module) {
		rest, ok := strings.CutPrefix(name, prefix)
		segment, _, deeper := strings.Cut(rest, ".")
		if !ok || !c.wants(segment) {
			return
		}
		if !deeper && m != nil {
			segments[segment] = m
		} else if _, known := segments[segment]; !known {
			segments[segment] = nil
		}
	}
	for _, file := range c.Project.Files() {
		for _, m := range file.Modules {
			if m.Implements == "" && (!structsOnly || m.Struct != nil) && (file == from.File || strings.HasSuffix(file.Path, ".ex")) {
				consider(m.Name, m)
			}
		}
	}
	for _, name := range c.ModuleNames() {
		consider(name, nil)
	}
	for _, segment := range slices.Sorted(maps.Keys(segments)) {
		c.addModule(segment, prefix+segment, segments[segment])
	}
}

func (c *completer) addModule(label, name string, m *ir.Module) {
	item := Completion{Label: label, Kind: KindModule, Detail: moduleName(name)}
	if m != nil {
		item.Kind, item.Doc = moduleKind(m), summary(m.Doc.Text())
	}
	c.add(item, label)
}

func (c *completer) erlangModules() {
	if len(c.cursor.Typed()) < len(":ab") {
		return // it is more likely to become any other atom
	}
	for _, name := range c.ModuleNames() {
		if !strings.HasPrefix(name, elixirPrefix) && strings.HasPrefix(":"+name, c.cursor.Typed()) {
			c.addModule(":"+name, name, nil)
		}
	}
}

// attributes completes `@`.
func (c *completer) attributes() {
	var names []string
	for _, f := range c.moduleAt(c.cursor.Offset).Funcs {
		if name := attributeName(f); name != "" && int(f.Span.End) < c.cursor.Start {
			names = append(names, name)
		}
	}
	if at := c.cursor.Back(1).Start; len(halftyped.Indentation(c.cursor.Text, at)) == at-halftyped.LineStart(c.cursor.Text, at) {
		names = append(names, "behaviour", "callback", "deprecated", "derive", "doc", "enforce_keys", "impl", "moduledoc", "spec", "type", "typedoc", "typep")
	}
	for i, name := range names {
		if c.wants(name) && !slices.Contains(names[:i], name) {
			c.add(Completion{Label: "@" + name, Kind: KindAttribute}, name)
		}
	}
}

// attributeName returns the name of the attribute whose value a function is, or "".
func attributeName(f *ir.Func) string {
	if f.Kind != ir.FuncAttribute {
		return ""
	}
	text := source(f.Module.File, f.Span)
	if tokens := halftyped.Lex(text[:min(len(text), 256)]); len(tokens) > 1 && tokens[0].Text == "@" {
		return tokens[1].Text
	}
	return ""
}
