package lower

import (
	"slices"
	"strconv"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// definition is a function that has been declared and not yet lowered.
type definition struct {
	*ir.Func
	env          *env
	written      []writtenClause
	build        func(*definition) // makes the clauses, if they are not written as such
	history      digest
	badSignature bool
}

// function is the state of lowering one function. Its slices are reused for the next.
type function struct {
	name     string
	spans    []ir.Span
	slots    []string
	calls    []*ir.Call
	maps     []*ir.Map
	structs  []string
	hash     digest
	skipped  []ir.Span // source that the hash leaves out
	mentions []string  // kept only for a Reuser

	lowering    bool // false in the first pass
	inBody      bool
	quoting     bool
	meantToFail bool
	rescued     bool // in the body of a `try` that has a `rescue` or a `catch`
	reachesOut  bool // lowering it changes more than Mentions outside it
}

// at numbers a new node.
func (l *lowerer) at(span ir.Span) ir.Node {
	l.fn.spans = append(l.fn.spans, span)
	return ir.Node{ID: ir.NodeID(len(l.fn.spans) - 1)}
}

func (l *lowerer) addDefinition(f ir.Func) *definition {
	f.Module = l.mod.Module
	d := &definition{Func: &f, env: l.env, history: l.mod.history}
	l.mod.definitions = append(l.mod.definitions, d)
	return d
}

// addHidden declares a function that has no name in the source.
func (l *lowerer) addHidden(kind ir.FuncKind, name string, span ir.Span, build func(*definition)) *definition {
	m := l.mod
	if m.hiddenNames == nil {
		m.hiddenNames = map[string]int{}
	}
	for base := name; ; name = base + "#" + strconv.Itoa(m.hiddenNames[base]) {
		if m.hiddenNames[name] == 0 {
			m.hiddenNames[name] = 1
			break
		}
		m.hiddenNames[base]++
	}
	d := l.addDefinition(ir.Func{Name: name, Kind: kind, Span: span, Private: true})
	d.build = build
	return d
}

func (l *lowerer) lowerFunction(d *definition) *ir.Func {
	hash := l.lowerOrReuse(d)
	if d.badSignature {
		d.Signatures = nil
	}
	if d.Broken {
		l.mentionWords(l.tree.Text[d.Span.Start:d.Span.End])
	}
	d.Broken = l.isTooDeep(d.Span) || d.Broken || l.mod.silent || l.mod.rescued && (d.Kind == ir.FuncBody || d.Kind == ir.FuncAttribute)
	d.Partial = d.Partial || d.Broken
	d.Hash = l.finishHash(d, hash)
	return d.Func
}

// lowerClauses gives a function its clauses and tables, and returns the state that it ended in.
func (l *lowerer) lowerClauses(d *definition) function {
	fn := &l.fn
	fn.name, fn.lowering, fn.hash = d.Name, true, 0
	l.useEnv(d.env)
	if d.build != nil {
		d.build(d)
	}
	l.writtenClauses(d)
	l.cutTo(0)
	d.Spans, d.Slots, d.Calls, d.Maps, d.Structs = copied(fn.spans), copied(fn.slots), copied(fn.calls), copied(fn.maps), fn.structs
	done := *fn
	*fn = function{spans: fn.spans[:0], slots: fn.slots[:0], calls: fn.calls[:0], maps: fn.maps[:0]}
	return done
}

func (l *lowerer) writtenClauses(d *definition) {
	fn, whole := &l.fn, l.fn.hash
	if len(d.written) > 1 {
		d.Parts = make([]ir.Part, 0, len(d.written))
	}
	for i := range d.written {
		fn.hash = 0
		l.writtenClause(d, &d.written[i])
		whole.number(uint64(fn.hash))
		if d.Parts != nil {
			end := ir.Extent{Nodes: ir.NodeID(len(fn.spans)), Calls: int32(len(fn.calls)), Maps: int32(len(fn.maps))}
			d.Parts = append(d.Parts, ir.Part{End: end, Hash: uint64(fn.hash)})
		}
	}
	if fn.hash = whole; len(d.Parts) != len(d.Clauses) {
		d.Parts = nil
	}
}

func copied[T any](scratch []T) []T {
	if len(scratch) == 0 {
		return nil
	}
	return slices.Clone(scratch)
}

// onlyClause gives a function of no parameters its body.
func (l *lowerer) onlyClause(d *definition, body ir.Expr) {
	d.Clauses = []*ir.Clause{l.heads.put(ir.Clause{Node: l.at(startOf(d.Span)), Body: body, Generated: true})}
}

func (l *lowerer) useEnv(e *env) {
	l.env = e
	l.fn.hash.number(uint64(e.hash))
}

// hashSource adds source that has just been lowered to the function's hash. With its environment
// and the names that it calls, that settles what it lowers to.
func (l *lowerer) hashSource(span ir.Span) {
	slices.SortFunc(l.fn.skipped, func(a, b ir.Span) int { return int(a.Start - b.Start) })
	for _, skipped := range l.fn.skipped {
		if skipped.Start >= span.Start && skipped.End <= span.End {
			l.fn.hash.text(l.tree.Text[span.Start:skipped.Start])
			span.Start = skipped.End
		}
	}
	l.fn.skipped = l.fn.skipped[:0]
	l.fn.hash.text(l.tree.Text[span.Start:span.End])
}

func (l *lowerer) finishHash(d *definition, h digest) uint64 {
	h.text(d.Name)
	h.number(uint64(d.Arity)<<8 | uint64(d.Kind))
	h.number(uint64(len(d.Spans)))
	h.flags(d.Private, d.Impl, d.Partial, d.Broken)
	for _, clause := range d.Clauses {
		h.flags(clause.Generated)
	}
	for _, specs := range [...][]*ir.Spec{d.Signatures, d.Specs} {
		h.number(uint64(len(specs)))
		for _, spec := range specs {
			h.text(l.tree.Text[spec.Span.Start:spec.Span.End])
			h.flags(spec.Comment)
			h.number(uint64(l.specScopes[spec]))
		}
	}
	return uint64(h)
}
