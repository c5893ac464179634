package typesys

import "slices"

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
	case includes(a, b, reading{widener: s}):
		return keepingMark(a, b)
	case includes(b, a, reading{widener: s}):
		return keepingMark(b, a)
	}
	place, known := s.recall(askJoin, a, b.Fingerprint())
	if known != nil {
		return known
	}
	return place.keep(s.Limit(Union(a, b)))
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

// widenParts rebuilds the top of t with no negations. forget says which variables become dynamic.
// widen gives each shape's replacement, and whether that is to be dynamic.
func (s *Solver) widenParts(t *Type, forget func(*conjunction) bool, widen func(shape) (shape, bool)) *Type {
	widenPlain := func(plain *Type) *Type {
		var wide, cut gathering
		changed, unshaped := false, plain.present
		for kind, d := range plain.shapes {
			if d == nil {
				continue
			}
			unshaped &^= shapeKind(kind).kinds()
			for _, c := range d.clauses {
				pos, dynamic := widen(c.pos)
				changed = changed || dynamic || pos != c.pos || len(c.negs) > 0
				if dynamic {
					cut.addShape(pos)
				} else {
					wide.addShape(pos)
				}
			}
		}
		if !changed {
			return plain.Plain()
		}
		wide.add(plain.plainOnly(unshaped))
		wide.add(Dynamic(cut.union()))
		return wide.union()
	}
	var result gathering
	result.add(widenPlain(t))
	for _, x := range t.terms {
		vars := x.vars
		if forget(vars) {
			vars = vars.unknown()
		}
		result.add(vars.constrain(widenPlain(x.of)))
	}
	return reuse(result.union(), t, t)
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
	place, known := s.recall(askWiden, t, uint64(depth))
	if known != nil {
		return known
	}
	s.Spend(1)
	t = s.merged(t, true)
	forget := func(vars *conjunction) bool {
		return vars.size > maxWidenedSize || slices.ContainsFunc(vars.pos, func(v *Var) bool { return int(v.depth) > depth+1 })
	}
	return place.keep(s.widenParts(t, forget, func(member shape) (shape, bool) {
		switch {
		case depth == 0 || member.kind() == functions && (depth == 1 || member.sum().size > maxWidenedSize):
			return s.outline(member), true
		case member.kind() >= functions:
			return member, false
		}
		return member.rebuild(func(part *Type, _ bool) *Type { return s.Widen(part, depth-1) }), false
	}))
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
