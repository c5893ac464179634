package lower

import (
	"maps"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

const (
	elixir = "Elixir."
	kernel = "Elixir.Kernel"
	self   = "__MODULE__"

	// maxScopeEntries bounds the aliases and imports that one file copies from scope to scope.
	maxScopeEntries = 4 << 20
)

// env is an immutable lexical environment.
type env struct {
	*ir.Scope
	hash     digest
	computed []string // aliases of modules that we cannot name
	overflow bool     // it has lost an alias, so it can name no module
}

// extend replaces the environment by a copy, which the caller may change unless it is nil.
func (l *lowerer) extend(change ...string) *env {
	e := *l.env
	l.env = &e
	for _, part := range change {
		e.hash.text(part)
	}
	before := l.scopeEntries
	l.scopeEntries += len(e.Aliases) + len(e.Imports) + len(e.Requires) + len(e.computed)
	if l.scopeEntries > maxScopeEntries {
		if before <= maxScopeEntries {
			l.problem(diag.TooComplex, ir.Span{}, "this file has too many aliases and imports, so its later module names are not checked")
		}
		e.overflow = true
		e.hash.flags(true)
		return nil
	}
	e.Scope = &ir.Scope{Aliases: e.Aliases, Imports: slices.Clip(e.Imports), Requires: slices.Clip(e.Requires)}
	return &e
}

// addAlias makes short stand for a module, which is "" if it is computed.
func (l *lowerer) addAlias(short, module string) {
	e := l.extend("alias", short, module)
	if e == nil {
		return
	}
	aliases := make(map[string]string, len(e.Aliases)+1)
	maps.Copy(aliases, e.Aliases)
	aliases[short], e.Aliases = module, aliases
	if module == "" {
		delete(aliases, short)
		e.computed = append(slices.Clip(e.computed), short)
	}
}

// aliasText returns an Alias without the white space that may surround its dots.
func (l *lowerer) aliasText(n *node) string {
	written := l.source(n)
	for i := range len(written) {
		if written[i] <= ' ' {
			return strings.Join(strings.Fields(written), "")
		}
	}
	return written
}

// expand returns the module that an alias stands for, or "".
func (l *lowerer) expand(written string) string {
	head, _, _ := strings.Cut(written, ".")
	if l.env.overflow {
		return ""
	}
	if head == "Elixir" {
		return written
	}
	if module, ok := l.env.Aliases[head]; ok {
		return concat(module, strings.TrimPrefix(written[len(head):], "."))
	}
	if head == self || slices.Contains(l.env.computed, head) {
		return ""
	}
	atom, ok := l.atoms[written]
	if !ok {
		atom = elixir + written
		l.atoms[written] = atom
	}
	return atom
}

// concat is Module.concat, where "" is a module that we cannot name.
func concat(module, rest string) string {
	switch {
	case module == "" || rest == "":
		return module
	case module != "Elixir" && !strings.HasPrefix(module, elixir):
		return elixir + module + "." + rest
	}
	return module + "." + rest
}

// moduleOf returns the module or atom that n is written as, or "".
func (l *lowerer) moduleOf(n *node) string {
	switch n = l.unwrap(n); n.Kind {
	case grammar.KindAlias:
		return l.expand(l.aliasText(n))
	case grammar.KindAtom, grammar.KindQuotedAtom:
		return l.atomOf(n)
	case grammar.KindIdentifier:
		if l.isName(n, self) && !l.fn.quoting {
			return l.expand(self)
		}
	case grammar.KindDot:
		if left, right := l.operands(n); right.Kind == grammar.KindAlias {
			return concat(l.staticModule(left), l.aliasText(right))
		}
	case grammar.KindCall:
		if l.fn.quoting && l.tree.Source(n) == "unquote(__MODULE__)" {
			return l.expand(self)
		}
	}
	return ""
}

// staticModule is moduleOf, and also looks through an attribute.
func (l *lowerer) staticModule(n *node) string {
	if !isUnary(n, "@") {
		return l.moduleOf(n)
	}
	name := l.source(l.child(n, 0))
	if module := l.implAttribute(name); module != "" {
		return module
	}
	if a := l.attributeAt(name, n.Start); a != nil {
		l.fn.hash.text(a.module)
		return a.module
	}
	return ""
}

// modulesOf returns the modules of `A` or `A.{B, C}`, each with the last part of its name.
func (l *lowerer) modulesOf(n *node) (modules, shorts []string) {
	if n.Kind == grammar.KindDot {
		if left, right := l.operands(n); right.Kind == grammar.KindTuple {
			base := l.staticModule(left)
			for _, item := range l.pointers(l.children(right)) {
				if item.Kind == grammar.KindAlias {
					modules = append(modules, concat(base, l.aliasText(item)))
					shorts = append(shorts, lastPart(l.aliasText(item)))
				}
			}
			return modules, shorts
		}
	}
	module := l.staticModule(n)
	if module == "" {
		return []string{""}, []string{lastPart(l.source(n))}
	}
	return []string{module}, []string{lastPart(module)}
}

func lastPart(name string) string { return name[strings.LastIndexByte(name, '.')+1:] }

// directive applies an `alias`, `import` or `require`.
func (l *lowerer) directive(c *call) {
	if len(c.args) == 0 {
		return
	}
	modules, shorts := l.modulesOf(c.args[0])
	as := l.option(c, "as")
	for i, module := range modules {
		switch {
		case as != nil && as.Kind == grammar.KindAlias:
			l.addAlias(l.aliasText(as), module)
		case c.name == "alias" && shorts[i] != self:
			l.addAlias(shorts[i], module)
		}
		if module == "" || c.name == "alias" {
			continue
		}
		if c.name == "require" {
			if e := l.extend("require", module); e != nil {
				e.Requires = append(e.Requires, module)
			}
		} else if e := l.extend("import", module); e != nil {
			imported := l.importOf(c, module)
			e.Imports = append(e.Imports, imported)
			e.hash.flags(imported.HasOnly, imported.Partial)
			for _, name := range slices.Concat(imported.Only, imported.Except) {
				e.hash.text(name.Name)
				e.hash.number(uint64(name.Arity))
			}
		}
	}
}

func (l *lowerer) importOf(c *call, module string) ir.Import {
	imported := ir.Import{Module: module}
	if only := l.option(c, "only"); only != nil {
		imported.Only, imported.HasOnly = l.nameArities(only)
		imported.Partial = !imported.HasOnly
	}
	if except := l.option(c, "except"); except != nil {
		names, complete := l.nameArities(except)
		imported.Except, imported.Partial = names, imported.Partial || !complete
	}
	return imported
}

// nameArities reads `[name: 1, other: 2]`.
func (l *lowerer) nameArities(n *node) ([]ir.NameArity, bool) {
	entries, complete := l.staticEntries(n)
	var names []ir.NameArity
	for _, e := range entries {
		arity, ok := l.integerOf(e.value)
		if !ok {
			return nil, false
		}
		names = append(names, ir.NameArity{Name: e.name, Arity: int(arity)})
	}
	if !complete {
		return nil, false
	}
	return names, true
}

// imports reports whether the whole of a module, or this name of it, is imported.
func (e *env) imports(module, name string) bool {
	named := func(n ir.NameArity) bool { return n.Name == name }
	return slices.ContainsFunc(e.Imports, func(i ir.Import) bool {
		return i.Module == module && (!i.HasOnly || slices.ContainsFunc(i.Only, named))
	})
}

// means reports whether an unqualified name can be the macro of that name in a module: nothing
// else defines it, is imported as it, or takes it out of the import.
func (l *lowerer) means(module, name string, arity int) bool {
	key := ir.NameArity{Name: name, Arity: arity}
	if l.mod.byName[key] != nil && l.fn.lowering && l.mod.Name != module {
		return false
	}
	meant := true
	for i := range l.env.Imports {
		switch imported := &l.env.Imports[i]; {
		case imported.Module != module:
			if slices.Contains(imported.Only, key) {
				return false
			}
		case imported.HasOnly:
			meant = slices.Contains(imported.Only, key)
		default:
			meant = (meant || imported.Except == nil) && !slices.Contains(imported.Except, key)
		}
	}
	return meant || l.mod.Name == module
}
