package lower

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// quoteForm lowers a `quote`. Only what it unquotes is code here; the rest is read for what it may
// put in other modules.
func (l *lowerer) quoteForm(c *call) ir.Expr {
	quoted := l.opaque(c.span)
	unquotes := true
	for _, arg := range c.args {
		for name, value := range l.options(&call{args: []*node{arg}}) {
			switch name {
			case "bind_quoted":
				quoted.Parts = append(quoted.Parts, l.expr(value))
				unquotes = l.isWritten(l.option(c, "unquote"), "true")
			case "unquote":
				unquotes = !l.isWritten(value, "false")
			}
		}
	}
	l.claimAnnotations(c.span)
	l.fn.reachesOut = true
	s, _ := l.sectionsOf(c)
	outer := l.env
	var unquoted []*node
	l.fn.quoting = true
	before := l.mod.Injects
	l.mod.Injects = ir.Injects{}
	for i := range s.do.nodes {
		l.readQuoted(&s.do.nodes[i], unquotes, &unquoted)
	}
	own := l.mod.Injects
	l.mod.Injects = before
	l.mod.addQuote(l.fn.name, &own)
	l.fn.quoting, l.env = false, outer
	quoted.Parts = append(quoted.Parts, l.arguments(unquoted...)...)
	return quoted
}

// addQuote adds what one quote injects to the module, and to the function that holds it.
func (m *module) addQuote(function string, quote *ir.Injects) {
	quote.UsingQuotes = min(len(quote.Uses), 1)
	if m.Quoted == nil {
		m.Quoted = map[string]*ir.Injects{}
	}
	if m.Quoted[function] == nil {
		m.Quoted[function] = &ir.Injects{}
	}
	m.Quoted[function].Add(quote)
	m.Injects.Add(quote)
}

func (l *lowerer) readQuoted(n *node, unquotes bool, unquoted *[]*node) {
	switch n.Kind {
	case grammar.KindIdentifier:
		l.mention(l.source(n))
	case grammar.KindAtom:
		l.mention(l.atomOf(n))
	case grammar.KindSigil:
		l.mentionWords(l.source(n))
	case grammar.KindUnary:
		if n.Operator() == "@" {
			l.injectAttribute(l.child(n, 0))
		}
	case grammar.KindCall:
		c := l.readCall(n, nil)
		if unquotes && (c.name == "unquote" || c.name == "unquote_splicing") && len(c.args) == 1 {
			if c.qualifier != nil {
				l.readQuoted(c.qualifier, unquotes, unquoted)
			}
			l.mentionAtoms(c.args[0])
			*unquoted = append(*unquoted, c.args[0])
			return
		}
		unquotes = unquotes && c.name != "quote"
		l.inject(&c)
	}
	children := l.children(n)
	for i := range children {
		l.readQuoted(&children[i], unquotes, unquoted)
	}
}

func (l *lowerer) injectAttribute(assignment *node) {
	name := l.localName(assignment)
	if name == "" {
		return
	}
	l.markAttribute(l.quotedAttributes, name)
	if name == "derive" {
		l.mod.Injects.Impls = append(l.mod.Injects.Impls, l.derived(l.child(l.child(assignment, 1), 0))...)
	}
}

// inject notes what a quoted call does to the module that it lands in.
func (l *lowerer) inject(c *call) {
	in := &l.mod.Injects
	if c.qualifier != nil {
		l.noteAttributeCall(c)
		return
	}
	if len(c.args) == 0 {
		return
	}
	switch c.name {
	case "alias", "import", "require":
		l.injectDirective(c)
	case "use":
		if module := l.moduleOf(c.args[0]); module != "" {
			in.Uses = append(in.Uses, module)
			l.noteSelector(&in.Selectors, module, c)
		}
	case "defimpl":
		if protocol := l.moduleOf(c.args[0]); protocol != "" {
			in.Impls = append(in.Impls, protocol)
		}
	case "def", "defp", "defmacro", "defmacrop", "defguard", "defguardp", "defdelegate":
		if h := l.readHead(c.args[0]); h.name != "" {
			if in.Defs == nil {
				in.Defs = map[string]bool{}
			}
			in.Defs[h.name] = true
		}
	}
}

func (l *lowerer) injectDirective(c *call) {
	in, before := &l.mod.Injects, l.env
	l.directive(c)
	in.Imports = append(in.Imports, l.env.Imports[len(before.Imports):]...)
	in.Requires = append(in.Requires, l.env.Requires[len(before.Requires):]...)
	if c.name == "import" || l.env.overflow {
		return
	}
	_, shorts := l.modulesOf(c.args[0])
	if as := l.option(c, "as"); as != nil {
		shorts = []string{l.source(as)}
	} else if c.name == "require" {
		return
	}
	if in.Aliases == nil {
		in.Aliases = map[string]string{}
	}
	for _, short := range shorts {
		if module, ok := l.env.Aliases[short]; ok && short != self {
			in.Aliases[short] = module
		}
	}
}
