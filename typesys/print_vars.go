package typesys

import (
	"maps"
	"slices"
	"strconv"
)

// printedVar is how a declared variable is written, which follows from how it is used.
type printedVar struct {
	*Var
	label          string
	isRow, isField bool
	bound          *Type // left out at each occurrence, and written after `when`
	except         []Key // a row's exceptions
	unwritten      []Key // those that no occurrence has a field for
	printed        bool
}

// varUses gathers the occurrences of one variable.
type varUses struct {
	beside   []*Type // what it is intersected with, where it stands as a type or a field
	rows     []Row
	written  []Key
	selected []*Var
}

func (a Arrow) parts() []*Type { return append(slices.Clip(a.Params), a.Result) }

// freeVars returns the declared variables that occur in the types, and that no arrow in them binds.
func freeVars(types ...*Type) []*Var {
	var free, bound []*Var
	w := varWalker{
		onArrow: func(a Arrow) { bound = append(bound, a.Vars...) },
		onVar: func(v *Var, _ *Type, _ *Row, _ *record) {
			if v = v.Root(); v.step == stepDeclared && !hasVar(free, v) && !hasVar(bound, v) {
				free = append(free, v)
			}
		},
	}
	w.walk(types...)
	return free
}

// varWalker visits the occurrences of variables in the order in which they are printed, and each
// shared part once.
type varWalker struct {
	onArrow func(Arrow)
	onVar   func(v *Var, beside *Type, row *Row, in *record) // with beside, or else with row and in
	seen    map[uint64]bool
	// skipMarks leaves out the item that Enumerable's mark carries, which is never printed from there.
	skipMarks bool
}

func (w *varWalker) walk(types ...*Type) {
	for _, t := range types {
		if !t.HasVars() || w.seen[t.hash] {
			continue
		}
		if w.seen == nil {
			w.seen = map[uint64]bool{}
		}
		w.seen[t.hash] = true
		for _, x := range t.terms {
			for _, v := range slices.Concat(x.vars.pos, x.vars.neg) {
				w.onVar(v, x.of, nil, nil)
				w.operands(v)
			}
			w.walk(x.of)
		}
		t.eachShape(w.shape)
	}
}

func (w *varWalker) operands(v *Var) {
	for ; v != nil; v = v.parent {
		if !w.skipMarks || v.step != stepEnumerable {
			w.walk(v.operands...)
		}
	}
}

func (w *varWalker) shape(s shape) {
	if f, ok := s.(*function); ok && w.onArrow != nil {
		for _, arrow := range f.arrows {
			w.onArrow(arrow)
		}
	}
	r, isRecord := s.(*record)
	if isRecord && r.traits&hasVars != 0 {
		for _, key := range inAlphabeticalOrder(r.keys()) {
			w.walk(r.written(key))
		}
		w.walk(r.rest.values[:]...)
		for i, row := range r.rows {
			w.onVar(row.Var, nil, &r.rows[i], r)
			w.operands(row.Var)
		}
	} else if !isRecord {
		s.rebuild(func(part *Type, _ bool) *Type {
			w.walk(part)
			return part
		})
	}
}

func usesIn(types []*Type) map[uint64]*varUses {
	uses := map[uint64]*varUses{}
	w := varWalker{skipMarks: true, onVar: func(v *Var, beside *Type, row *Row, in *record) {
		u := uses[v.Root().hash]
		if u == nil {
			u = &varUses{}
			uses[v.Root().hash] = u
		}
		switch {
		case v.parent != nil:
			if v.inDialect() {
				u.selected = append(u.selected, v)
			}
		case row != nil:
			u.rows, u.written = append(u.rows, *row), mergeKeys(u.written, in.keys(), true, true, true)
		default:
			u.beside = append(u.beside, beside)
		}
	}}
	w.walk(types...)
	return uses
}

// inDialect reports whether v is a declared variable or a merge, followed by keys that are atoms.
func (v *Var) inDialect() bool {
	for v.step == stepField && v.key.domain() == atomDomain {
		v = v.parent
	}
	return v.step == stepDeclared || v.step == stepMerge
}

// hasSyntax reports whether v is printed as itself. Inference derives variables by operations that the
// dialect lacks, and those are shown only by the exact form of a lone type.
func (p *printer) hasSyntax(v *Var) bool {
	return v.step == stepRecursive || v.inDialect() || !v.gradual() && !p.Brief && !p.inSignature
}

// declare decides how the variables are written in the types, and brings them into scope.
func (p *printer) declare(vars []*Var, types []*Type, bounded bool) []*printedVar {
	if len(vars) == 0 {
		return nil
	}
	uses := usesIn(types)
	p.vars = maps.Clone(p.vars)
	var declared []*printedVar
	for _, v := range vars {
		u := uses[v.hash]
		if u == nil {
			continue
		}
		printed := &printedVar{Var: v, bound: termType}
		printed.isField = slices.ContainsFunc(u.beside, func(t *Type) bool { return t.reach&KindAbsent != 0 })
		printed.isRow = len(u.rows) > 0 && len(u.beside) == 0 && len(u.selected) == 0 &&
			(p.Brief || !slices.ContainsFunc(u.rows, func(row Row) bool { return row.hash() != u.rows[0].hash() }))
		switch {
		case printed.isRow:
			printed.except = u.rows[0].Except
			printed.unwritten = mergeKeys(printed.except, u.written, true, false, false)
		case printed.isField:
			printed.bound = anyFieldType
		case bounded:
			printed.bound = u.bound(v, declared)
		}
		declared = append(declared, printed)
	}
	for _, v := range declared {
		v.label = p.unusedName(v, nil)
		p.vars[v.hash] = v
	}
	return declared
}

// bound returns a type that every occurrence of v is intersected with, or with less.
func (u *varUses) bound(v *Var, earlier []*printedVar) *Type {
	if len(u.beside) == 0 && len(u.rows)+len(u.selected) > 0 {
		bound := mapType
		for _, selection := range u.selected {
			if len(u.rows) == 0 {
				bound = Inter(bound, selection.Lift(termType))
			}
		}
		return bound
	}
	for _, bound := range u.beside {
		holdsAll := false
		if Guard(func() {
			holdsAll = !slices.ContainsFunc(u.beside, func(t *Type) bool { return !plainlyWithin(t, bound) })
		}) != nil || !holdsAll {
			continue
		}
		circular := hasVar(freeVars(bound), v) || bound.HasVars() &&
			slices.ContainsFunc(earlier, func(other *printedVar) bool { return hasVar(freeVars(other.bound), v) })
		if !circular {
			return bound
		}
	}
	return termType
}

// declareBeside declares the variables of an arrow that shares its `when` with earlier ones. It returns
// those that need a declaration of their own.
func (p *printer) declareBeside(arrow Arrow, earlier []*printedVar) []*printedVar {
	var added []*printedVar
	for _, v := range p.declare(arrow.Vars, arrow.parts(), true) {
		i := slices.IndexFunc(earlier, func(other *printedVar) bool { return other.label == v.label })
		if i >= 0 && earlier[i].isRow == v.isRow && earlier[i].bound.hash == v.bound.hash && !v.bound.HasVars() &&
			slices.Equal(earlier[i].except, v.except) {
			continue
		}
		if i >= 0 {
			v.label = p.unusedName(v, earlier)
		}
		added = append(added, v)
	}
	return added
}

func (p *printer) unusedName(v *printedVar, others []*printedVar) string {
	others = slices.AppendSeq(slices.Clip(others), maps.Values(p.vars))
	unused := func(name string) bool {
		return !slices.ContainsFunc(others, func(other *printedVar) bool { return other.label == name })
	}
	if isName(v.name) && unused(v.name) {
		return v.name
	}
	letters := "abcde"
	if v.isRow {
		letters = "fgh"
	} else if v.isField {
		letters = "pq"
	}
	for i := 0; ; i++ {
		name := string(letters[i%len(letters)])
		if round := i / len(letters); round > 0 {
			name += strconv.Itoa(round + 1)
		}
		if unused(name) {
			return name
		}
	}
}

// declaration writes what follows `when`. It gives nil for a variable that was abridged away.
func (p *printer) declaration(v *printedVar) *doc {
	switch {
	case !v.printed && p.Brief && !p.boundsMention(v.Var):
		return nil
	case v.isRow:
		return word(v.label + ": fields()")
	case v.isField:
		return word(v.label + ": field()")
	}
	return around(v.label+": ", p.typ(v.bound), "")
}

func (p *printer) boundsMention(v *Var) bool {
	for _, other := range p.vars {
		if hasVar(freeVars(other.bound), v) {
			return true
		}
	}
	return false
}

var stepNames = map[step]string{
	stepEnumerable: "enumerating", stepMerge: "Map.merge", stepPut: "put_at", stepField: "value_at", stepElement: "element_of",
	stepItem: "item_of", stepTail: "tail_of", stepEnd: "end_of", stepEach: "each_of", stepAccess: "access",
	stepLookup: "value_at", stepKeys: "key_of", stepResult: "result_of",
}

func (p *printer) variable(v *Var) *doc {
	switch {
	case v.step == stepDeclared && p.vars[v.hash] != nil:
		p.vars[v.hash].printed = true
		return word(p.vars[v.hash].label)
	case v.step == stepDeclared:
		return word(v.name)
	case v.step == stepRecursive:
		return p.named(&v.unfolded.name)
	case v.step == stepField && v.key.domain() == atomDomain && isName(v.key.text):
		return around("", p.subject(v), "."+v.key.text)
	case v.step == stepField && v.key.domain() == atomDomain:
		return around("", p.subject(v), "."+quoted(v.key.text))
	}
	var args []*doc
	if v.parent != nil {
		args = append(args, p.variable(v.parent))
	}
	switch v.step {
	case stepField:
		args = append(args, word(v.key.String()))
	case stepElement:
		args = append(args, word(strconv.Itoa(v.index)))
	}
	return call(stepNames[v.step], append(args, p.types(v.operands)...)...)
}

// subject writes what a key is selected from. The dialect only selects a key that is surely there, so
// where a signature's bounds do not promise it, the subject is narrowed to the maps that have it.
func (p *printer) subject(v *Var) *doc {
	parent, hasKey := p.variable(v.parent), HasField(v.key, termType)
	if !p.inSignature || p.Brief ||
		p.surely(func(s *Solver) bool { return s.Subtype(p.implied(s, v.parent).Without(KindAbsent), hasKey) }) {
		return parent
	}
	return allOf(parent, p.typ(hasKey)).within(bindsAsOne)
}

// implied returns what the text of a variable says by itself.
func (p *printer) implied(s *Solver, v *Var) *Type {
	switch v.step {
	case stepDeclared:
		if printed := p.vars[v.hash]; printed != nil {
			return printed.bound
		}
	case stepField:
		return s.Field(p.implied(s, v.parent), v.key).flat()
	case stepMerge:
		return s.Merge(v.operands[0], v.operands[1]).flat()
	}
	return termType
}

// promises reports whether `v and t` may be written as v.
func (p *printer) promises(v *Var, t *Type) bool {
	if v.step == stepDeclared {
		return p.implied(nil, v).hash == t.hash
	}
	return t.whole&valueKinds == valueKinds && (v.step != stepField || t.whole&KindAbsent != 0) ||
		p.surely(func(s *Solver) bool { return s.Subtype(p.implied(s, v), t) })
}

func (p *printer) term(x term) *doc {
	var conjuncts, negations []*doc
	gradual, implied := false, false
	for _, v := range x.vars.pos {
		if !p.hasSyntax(v) {
			gradual = gradual || v.step != stepEnumerable
			continue
		}
		if v.step == stepField && x.of.reach&KindAbsent != 0 && p.inSignature && !p.Brief {
			// No operator says that a key is absent just where another map lacks one.
			present := term{x.vars, x.of.Without(KindAbsent)}
			if present.of.IsNone() {
				return word("not_set()")
			}
			return call("if_set", p.term(present))
		}
		conjuncts = append(conjuncts, p.variable(v))
		implied = implied || p.promises(v, x.of) || v.step == stepField && x.of.hash == termType.hash
	}
	for _, v := range x.vars.neg {
		if p.hasSyntax(v) {
			negations = append(negations, negated(p.variable(v)))
		} else {
			gradual = true
		}
	}
	conjuncts = inOrder(conjuncts)
	everything := x.of.hash == termType.hash && x.of.name == nil && len(conjuncts) == 0
	if !implied && !everything {
		conjuncts = append(conjuncts, p.typ(x.of))
	}
	conjuncts = append(conjuncts, inOrder(negations)...)
	switch {
	case len(conjuncts) == 0 || p.Brief && gradual && len(conjuncts) == 1 && x.of.nearlyWhole() && !implied:
		return word("dynamic()")
	case gradual && !p.Brief:
		return call("dynamic", allOf(conjuncts...))
	}
	return allOf(conjuncts...)
}
