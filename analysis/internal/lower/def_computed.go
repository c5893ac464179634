package lower

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// computedDef is a `def` whose name or arity we cannot see.
type computedDef struct {
	name    string
	arity   int // -1 if it is computed
	private bool
	index   int // its place among the module's definitions
}

func (l *lowerer) defineComputed(clause *writtenClause, hasBody bool) {
	m, c := l.mod, &clause.call
	computed := computedDef{clause.name, len(clause.params), defKinds[c.name].private, len(m.definitions)}
	spliced := l.splices(clause.params) || len(clause.params) > maxArity
	if spliced || l.localName(l.unwrap(c.args[0])) == "unquote" {
		computed.arity = -1
	}
	m.computed = append(m.computed, computed)
	m.HiddenDefs, m.pending = true, pending{}
	if !hasBody {
		l.mentionWords(l.source(c.node))
		return
	}
	d := l.addHidden(ir.FuncFragment, "(computed)", c.span, nil)
	clause.generated = true
	d.Arity, d.Broken, d.written = len(clause.params), c.node.Broken, []writtenClause{*clause}
}

// applyComputed marks the functions that a computed `def` may add clauses to. Clauses stand
// together, so these are its neighbours, and those that the module body names.
func (l *lowerer) applyComputed() {
	m := l.mod
	if len(m.computed) == 0 {
		return
	}
	for _, s := range m.statements {
		l.walk(s.node, func(n *node) bool {
			if n.Kind == grammar.KindAtom || n.Kind == grammar.KindKeywords || n.Kind == grammar.KindSigil {
				l.mentionAtoms(n)
				return false
			}
			return !l.declared[n]
		})
	}
	names, arities := map[string]bool{}, map[int]bool{}
	for _, c := range m.computed {
		if names[c.name] = true; c.name != "" {
			continue
		}
		arities[c.arity] = true
		for _, step := range [...]int{-1, 1} {
			if d := m.neighbour(c.index, step); d != nil && d.Private == c.private && (c.arity < 0 || c.arity == d.Arity) {
				d.Partial = true
			}
		}
	}
	for key, d := range m.byName {
		d.Partial = d.Partial || names[key.Name] || m.Mentions[key.Name] && (arities[key.Arity] || arities[-1])
	}
}

// neighbour returns the nearest written function before or after an index, or nil.
func (m *module) neighbour(index, step int) *definition {
	const reach = 16
	for i := index + min(step, 0); i >= 0 && i < len(m.definitions) && (i-index)*step < reach; i += step {
		if d := m.definitions[i]; !d.Hidden() && d.Kind != ir.FuncDefaults {
			return d
		}
	}
	return nil
}
