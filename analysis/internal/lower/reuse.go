package lower

import (
	"maps"
	"sync"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// Reuser lowers the successive versions of one file, and keeps the functions that an edit leaves
// alone. The zero value is ready, and is safe for concurrent use.
type Reuser struct {
	mu       sync.Mutex
	last     map[digest]*keptFunction
	versions int
}

// maxReusedVersions bounds the old versions that reused functions keep alive, through their slabs and
// annotations. Those of the first version share one, and are most of the file, so they stay.
const maxReusedVersions = 50

// keptFunction is what lowering a function's clauses gave.
type keptFunction struct {
	f        *ir.Func // only what the clauses give is set
	start    int32
	hash     digest
	mentions []string
	original bool // it is from the first version
}

// reuse is the state of a Reuser during one version.
type reuse struct{ last, next map[digest]*keptFunction }

// File returns the same as the function File.
func (r *Reuser) File(path string, tree *grammar.Tree) *ir.File {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.versions++; r.versions%maxReusedVersions == 0 {
		maps.DeleteFunc(r.last, func(_ digest, kept *keptFunction) bool { return !kept.original })
	}
	state := &reuse{r.last, make(map[digest]*keptFunction, len(r.last))}
	file := lowerFile(path, tree, state)
	r.last = state.next
	return file
}

// moduleDigest covers all that the second pass may ask about the module.
func (l *lowerer) moduleDigest() digest {
	m := l.mod
	var h digest
	for _, names := range [...][]string{{m.Name, m.Implements}, m.ImplementsFor, m.Uses} {
		h.number(uint64(len(names)))
		for _, name := range names {
			h.text(name)
		}
	}
	h.flags(m.unknownUse, m.computesAttributes)
	for _, d := range m.definitions {
		if !d.Hidden() {
			h.text(d.Name)
			h.number(uint64(d.Arity))
			h.flags(m.records[d.Name])
		}
	}
	// A sum does not depend on the order of the map.
	for name, assignments := range m.attributes {
		var one digest
		one.flags(m.unsureAttributes[name])
		for _, a := range assignments {
			one.text(a.function)
			one.text(a.module)
			one.text(l.tree.Source(a.value))
		}
		h += one
	}
	return h
}

// reuseKey covers all that the clauses of a function depend on. It fails for the kinds of function
// that are not worth keeping.
func (l *lowerer) reuseKey(d *definition) (key digest, ok bool) {
	if d.Broken || len(l.tree.TooDeep) > 0 || d.env.overflow || len(d.written) == 0 && d.Kind != ir.FuncTest || len(d.written) > 0 && d.build != nil {
		return 0, false
	}
	key = l.mod.digest
	key.number(uint64(l.attributeChanges))
	add := func(span ir.Span, e *env) {
		key.number(uint64(e.hash))
		key.number(uint64(span.Start - d.Span.Start))
		key.text(l.tree.Text[span.Start:span.End])
	}
	key.number(uint64(d.env.hash))
	if len(d.written) == 0 {
		add(d.Span, d.env)
		key.number(uint64(d.history))
	}
	for i := range d.written {
		add(d.written[i].call.span, d.written[i].env)
		key.number(uint64(d.written[i].history))
		key.flags(d.written[i].generated)
	}
	return key, true
}

// lowerOrReuse gives a function its clauses, from the last version if they are the same.
func (l *lowerer) lowerOrReuse(d *definition) digest {
	if l.reuse == nil {
		return l.lowerClauses(d).hash
	}
	key, ok := l.reuseKey(d)
	kept := l.reuse.last[key]
	if !ok || kept == nil {
		done := l.lowerClauses(d)
		if ok && !done.reachesOut {
			l.reuse.next[key] = &keptFunction{clausesOf(d.Func), d.Span.Start, done.hash, done.mentions, len(l.reuse.last) == 0}
		}
		return done.hash
	}
	l.reuse.next[key] = kept
	d.Clauses, d.Slots, d.Calls, d.Maps, d.Structs = kept.f.Clauses, kept.f.Slots, kept.f.Calls, kept.f.Maps, kept.f.Structs
	d.Spans, d.Parts = shifted(kept.f.Spans, d.Span.Start-kept.start), kept.f.Parts
	for _, name := range kept.mentions {
		l.mention(name)
	}
	return kept.hash
}

// clausesOf copies what is to be kept of a function, so that its module and file are not.
func clausesOf(f *ir.Func) *ir.Func {
	return &ir.Func{Clauses: f.Clauses, Spans: f.Spans, Slots: f.Slots, Calls: f.Calls, Maps: f.Maps, Structs: f.Structs, Parts: f.Parts}
}

func shifted(spans []ir.Span, by int32) []ir.Span {
	if by == 0 {
		return spans
	}
	moved := make([]ir.Span, len(spans))
	for i, span := range spans {
		if span != (ir.Span{}) { // which is the place of a block that is not written
			moved[i] = ir.Span{Start: span.Start + by, End: span.End + by}
		}
	}
	return moved
}
