package typesys

import (
	"cmp"
	"slices"
)

// Limits past which Join merges the members of a union.
const (
	maxMembers  = 8
	maxTagged   = 48 // members that differ in a tag stay apart for longer
	maxAtoms    = 200
	maxStrings  = 32
	maxFlips    = 32
	maxJoinSize = 600

	maxWidenedSize = 40 // of a variable or a function that Widen keeps
)

func (t *Type) memberCount() int {
	count := len(t.terms)
	for _, d := range t.shapes {
		if d != nil {
			count += len(d.clauses)
		}
	}
	if t.present&^(KindTuple|KindList|KindMap|KindFunction) != 0 {
		count++
	}
	return count
}

// Join returns a type that holds a and b: their union while that is small, and a wider type when it
// is not, so that a chain of joins takes linear time. A Solver that is Exact always gives the union.
func (s *Solver) Join(a, b *Type) *Type {
	switch {
	case s.Exact:
		return Union(a, b)
	case plainlyWithin(b, a):
		return a
	case plainlyWithin(a, b):
		return b
	}
	return s.Limit(Union(a, b))
}

// Limit returns t if it is small, and otherwise a wider type that is.
func (s *Solver) Limit(t *Type) *Type {
	if t.size > maxBesideUnknown && t.holdsUnknown() {
		return s.besideUnknown(t)
	}
	if t.crowded() {
		t = s.merged(t, false)
	}
	limit := maxJoinSize
	if s.budget < s.thrifty {
		limit /= 4
	}
	if int(t.size) > limit {
		t = s.Shrink(t, limit/2)
	}
	return t
}

// maxBesideUnknown bounds what is kept beside dynamic(), which backs no finding and is only for show.
const maxBesideUnknown = 40

func (t *Type) holdsUnknown() bool {
	return slices.ContainsFunc(t.terms, func(x term) bool {
		return x.vars.hash == dynamicVar.alone.hash && x.of.whole&valueKinds == valueKinds
	})
}

// besideUnknown keeps, of what stands beside dynamic(), the names of a few structs and what is no shape.
func (s *Solver) besideUnknown(t *Type) *Type {
	kept := Union(Dynamic(Of(t.reach)), t.Plain().Without(KindTuple|KindList|KindMap|KindFunction|KindPid))
	if names := t.StructNames(); len(names) <= maxPutKeys {
		for _, name := range names {
			kept = Union(kept, HasField(structKey, Atom(name)))
		}
	}
	return kept
}

// smallSize is the size up to which Shrink leaves a type alone.
const smallSize = 8

// Shrink returns a type that holds t and has about so many nodes. It cuts from the largest parts,
// and keeps the keys at the top, so a wide map stays as large as it is wide.
func (s *Solver) Shrink(t *Type, size int) *Type { return s.shrink(t, size, true) }

func (s *Solver) shrink(t *Type, size int, top bool) *Type {
	if int(t.size) <= max(size, smallSize) {
		return t
	}
	s.Spend(1)
	t = s.merged(t, true)
	parts, large, spare := 0, 0, size
	count := func(part *Type, _ bool) *Type {
		if parts++; part.size > smallSize {
			large++
		} else {
			spare -= int(part.size)
		}
		return part
	}
	t.eachShape(func(member shape) { member.rebuild(count) })
	for _, x := range t.terms {
		x.of.eachShape(func(member shape) { member.rebuild(count) })
	}
	share, crowded := max(spare, size/2)/max(large, 1), 2*parts > size
	t = s.widenParts(t, func(vars *conjunction) bool { return int(vars.size) > max(size/2, smallSize) },
		func(member shape) (shape, bool) {
			if member.kind() >= functions && int(member.sum().size) > size/2 || crowded && (!top || member.kind() != records) {
				return s.outline(member), true
			}
			if member.kind() >= functions {
				return member, false
			}
			return member.rebuild(func(part *Type, _ bool) *Type { return s.shrink(part, share, false) }), false
		})
	if !top && int(t.size) > 2*max(size, smallSize) {
		return t.kindsAlone()
	}
	return t
}

// kindsAlone returns dynamic() of the kinds of t.
func (t *Type) kindsAlone() *Type {
	return markFor(t.traits).constrain(Of(t.reach))
}

// outline returns a shape that holds member, and says only what struct it is or how long it is.
func (s *Solver) outline(member shape) shape {
	switch m := member.(type) {
	case *record:
		// An open struct stands for one with only its own fields, so any others must stay in sight.
		if name := m.structName(); name != "" && (m.rest.open() || m.rest.values[atomDomain].IsNone()) {
			var fields []Field
			for _, f := range m.fields {
				if f.Key == structKey {
					fields = append(fields, f)
				} else if s.StructLacks != nil && f.Type.reach != KindAbsent && s.StructLacks(name, f.Key) {
					fields = append(fields, Field{f.Key, Union(unknown, absentType)})
				}
			}
			return newRecord(fields, openDomains, nil, m.origin)
		}
	case *tuple:
		elems := slices.Repeat([]*Type{termType}, len(m.elems))
		if len(elems) > 0 && m.elems[0].size == 1 {
			elems[0] = m.elems[0]
		}
		return newTuple(elems, m.open)
	}
	return wholeShapes[member.kind()].clauses[0].pos
}

// widenParts rebuilds the top of t with no negations. forget says which variables become dynamic.
// widen gives each shape's replacement, and whether that is to be dynamic.
func (s *Solver) widenParts(t *Type, forget func(*conjunction) bool, widen func(shape) (shape, bool)) *Type {
	widenPlain := func(plain *Type) *Type {
		wide, cut, changed := *plain, noneType, false
		wide.terms = nil
		for kind, d := range plain.shapes {
			if d == nil {
				continue
			}
			clauses := make([]clause, 0, len(d.clauses))
			for _, c := range d.clauses {
				pos, dynamic := widen(c.pos)
				changed = changed || dynamic || pos != c.pos || len(c.negs) > 0
				if dynamic {
					cut = Union(cut, typeOf(pos))
				} else if pos != nil {
					clauses = append(clauses, newClause(pos, nil))
				}
			}
			wide.setShapes(shapeKind(kind), newDNF(clauses))
		}
		if !changed {
			return plain.Plain()
		}
		return Union(build(wide), Dynamic(cut))
	}
	result := widenPlain(t)
	for _, x := range t.terms {
		vars := x.vars
		if forget(vars) {
			vars = vars.unknown()
		}
		result = Union(result, vars.constrain(widenPlain(x.of)))
	}
	return reuse(result, t, t)
}

func (t *Type) crowded() bool {
	if len(t.terms) > maxMembers || t.atoms != nil && len(t.atoms.keys) > maxAtoms ||
		t.strings != nil && len(t.strings.keys) > maxStrings || t.ints != nil && len(t.ints.flips) > maxFlips {
		return true
	}
	for kind, d := range t.shapes {
		if d != nil && len(d.clauses) > memberLimit(shapeKind(kind)) {
			return true
		}
	}
	return slices.ContainsFunc(t.terms, func(x term) bool { return x.of.crowded() })
}

func memberLimit(kind shapeKind) int {
	if kind == lists {
		return 2
	}
	return maxMembers
}

// Widen returns a type that holds t, has one member for each kind and tag, and is dynamic below a
// depth. A chain of ever larger types soon stops growing under it.
func (s *Solver) Widen(t *Type, depth int) *Type {
	if t.size <= 1 && t.ints == nil {
		return t
	}
	s.Spend(1)
	t = s.merged(t, true)
	forget := func(vars *conjunction) bool {
		return vars.size > maxWidenedSize || slices.ContainsFunc(vars.pos, func(v *Var) bool { return int(v.depth) > depth+1 })
	}
	return s.widenParts(t, forget, func(member shape) (shape, bool) {
		switch {
		case depth == 0 || member.kind() == functions && (depth == 1 || member.sum().size > maxWidenedSize):
			return s.outline(member), true
		case member.kind() >= functions:
			return member, false
		}
		return member.rebuild(func(part *Type, _ bool) *Type { return s.Widen(part, depth-1) }), false
	})
}

// unknown returns the gradual mark that stands for the variables once they are forgotten.
func (c *conjunction) unknown() *conjunction { return markFor(c.traits) }

func markFor(found traits) *conjunction {
	switch {
	case found&hasGuess != 0:
		return guessVar.alone
	case found&hasHint != 0:
		return hintVar.alone
	}
	return dynamicVar.alone
}

// merged merges the members at the top of t: all that share a tag if eager, else only in the kinds
// that have too many.
func (s *Solver) merged(t *Type, eager bool) *Type {
	t = t.foldedIntoRows()
	out := *t
	out.terms = nil
	if t.atoms != nil && len(t.atoms.keys) > maxAtoms {
		out.atoms, out.whole = nil, out.whole|KindAtom
	}
	if t.strings != nil && len(t.strings.keys) > maxStrings {
		out.strings, out.whole = nil, out.whole|KindBinary
	}
	if t.ints != nil && len(t.ints.flips) > maxFlips {
		out.ints, out.whole = nil, out.whole|KindInteger
	}
	for kind, d := range t.shapes {
		if d != nil && (len(d.clauses) > memberLimit(shapeKind(kind)) || eager && len(d.clauses) > 1) {
			out.setShapes(shapeKind(kind), s.mergeClauses(d.clauses))
		}
	}
	for _, x := range t.terms {
		if len(t.terms) > maxMembers && !x.vars.recursive {
			x.vars = x.vars.unknown()
		}
		out.terms = unionTerms(out.terms, []term{x})
	}
	out.terms = slices.Clone(out.terms)
	for i, x := range out.terms {
		out.terms[i].of = s.merged(x.of, eager)
	}
	return out.buildUnless(t, t)
}

// wideRecord is the number of fields from which it is dear to merge a record with a narrow one.
const wideRecord = 24

// foldedIntoRows makes the maps of a variable a member of the plain part, if a wide map there has it
// as its row. Left apart, they would give each later operation one more narrow map to merge.
func (t *Type) foldedIntoRows() *Type {
	for _, x := range t.terms {
		if len(x.vars.pos) != 1 || len(x.vars.neg) != 0 || x.vars.pos[0].gradual() || x.of.present&KindMap == 0 {
			continue
		}
		if !slices.ContainsFunc(t.clausesOf(records), func(c clause) bool {
			r := c.pos.(*record)
			return len(r.fields) >= wideRecord && len(r.rows) == 1 && r.rows[0].Var.Is(x.vars.pos[0])
		}) {
			continue
		}
		folded := x.vars.constrain(x.of.Without(KindMap))
		for _, c := range x.of.clausesOf(records) {
			folded = Union(folded, typeOf(c.pos.(*record).inVars(x.vars.pos)))
		}
		rest := *t
		rest.terms = slices.DeleteFunc(slices.Clone(t.terms), func(y term) bool { return y.vars == x.vars })
		return Union(build(rest), folded)
	}
	return t
}

func (s *Solver) mergeClauses(clauses []clause) *dnf {
	s.Spend(len(clauses))
	for _, tagged := range [...]bool{true, false} {
		var tags []uint64
		var groups []clause
		for _, c := range clauses {
			tag := tagOf(c.pos, tagged)
			if i := slices.Index(tags, tag); i < 0 {
				tags, groups = append(tags, tag), append(groups, c)
			} else if merged := s.mergeShapes(groups[i].pos, c.pos); merged != nil { // nil if both are empty
				groups[i] = newClause(merged, nil)
			}
		}
		if clauses = groups; len(clauses) <= maxTagged {
			break
		}
	}
	return newDNF(clauses)
}

// tagOf is equal for shapes that may be merged.
func tagOf(s shape, tagged bool) uint64 {
	switch s := s.(type) {
	case *tuple:
		tag := uint64(len(s.elems))
		if tagged && len(s.elems) > 0 && s.elems[0].reach == KindAtom && s.elems[0].atoms != nil {
			tag = mix(tag, s.elems[0].hash)
		}
		return tag
	case *record:
		if tagged {
			return s.written(structKey).hash
		}
	case *function:
		return uint64(s.arity + 1)
	}
	return 0
}

// mergeShapes returns one shape that holds two of the same tag.
func (s *Solver) mergeShapes(a, b shape) shape {
	switch a := a.(type) {
	case *tuple:
		b := b.(*tuple)
		elems := make([]*Type, len(a.elems))
		for i := range elems {
			elems[i] = s.Join(a.elems[i], b.elems[i])
		}
		return newTuple(elems, a.open || b.open)
	case *sequence, *pair:
		item, end := s.contents(Union(typeOf(a), typeOf(b)), nil)
		return newSequence(s.Limit(item), s.Limit(end))
	case *record:
		return s.mergeRecords(a, b.(*record))
	case *function:
		if a.arity != anyArity {
			return newFunction([]Arrow{{Params: slices.Repeat([]*Type{unknown}, a.arity), Result: unknown}})
		}
	}
	return wholeShapes[a.kind()].clauses[0].pos
}

func (s *Solver) mergeRecords(a, b *record) shape {
	s.Spend(1 + (len(a.fields)+len(b.fields))/16)
	var rows []Row
	for _, left := range a.rows {
		if i := slices.IndexFunc(b.rows, func(right Row) bool { return right.Var.Is(left.Var) }); i >= 0 {
			right := b.rows[i]
			except := mergeKeys(left.Except, right.Except, true, true, true)
			rows = append(rows, Row{left.Var, except, mergeKeys(left.had, right.had, false, true, false)})
		}
	}
	fields := make([]Field, 0, max(len(a.fields), len(b.fields)))
	a.eachKey(b, func(key Key, left, right *Type) bool {
		if left.hash != right.hash {
			left = s.Join(a.underRows(key, left), b.underRows(key, right))
		} else if slices.ContainsFunc(rows, func(row Row) bool { return hasKey(row.Except, key) }) {
			left = Union(a.underRows(key, left), b.underRows(key, right))
		}
		fields = append(fields, Field{key, left})
		return true
	})
	rest := a.rest
	if rest.hash != b.rest.hash {
		rest = rest.combine(b.rest, s.Join)
	}
	return newRecord(fields, rest, sortedRows(rows), cmp.Or(a.origin, b.origin))
}

// maxKeptNegations is how many shapes Subtract keeps out of a kind that is otherwise whole.
const maxKeptNegations = 3

// Subtract returns a type that holds Diff(a, b), with none of the negations that make later work slow.
func (s *Solver) Subtract(a, b *Type) *Type {
	t := Diff(a, b)
	if t.traits&undecided == 0 || t == a {
		return t
	}
	simplify := func(plain *Type) *Type {
		out := *plain
		out.terms = nil
		for kind, d := range plain.shapes {
			if d == nil || d.traits&undecided == 0 {
				continue
			}
			var clauses []clause
			for _, c := range d.clauses {
				switch {
				case len(c.negs) == 0:
				case c.pos.sum().hash == wholeShapes[kind].clauses[0].hash && len(c.negs) <= maxKeptNegations:
				case c.pos.within(s, c.negs):
					continue
				default:
					c = newClause(c.pos, nil)
				}
				clauses = append(clauses, c)
			}
			out.setShapes(shapeKind(kind), newDNF(clauses))
		}
		return out.buildUnless(plain, plain)
	}
	result := simplify(t)
	for _, x := range t.terms {
		result = Union(result, x.vars.constrain(simplify(x.of)))
	}
	return reuse(result, a, a)
}
