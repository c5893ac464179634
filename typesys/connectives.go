package typesys

type connective uint8

const (
	union connective = iota
	inter
	diff
)

func (op connective) apply(a, b bool) bool {
	switch op {
	case union:
		return a || b
	case inter:
		return a && b
	}
	return a && !b
}

// Union returns `a or b`.
func Union(a, b *Type) *Type {
	switch {
	case a.hash == b.hash || b.reach&^a.whole == 0:
		return a
	case a.reach&^b.whole == 0:
		return b
	}
	t := (*work)(nil).combinePlain(union, a, b) // a union never looks inside shapes
	t.terms = unionTerms(a.terms, b.terms)
	return t.buildUnless(a, b)
}

// Inter returns `a and b`.
func Inter(a, b *Type) *Type { return (*work)(nil).inter(a, b) }

// inter may be called on nil, which starts new work if there is any to do.
func (w *work) inter(a, b *Type) *Type {
	switch {
	case a.hash == b.hash || a.reach&^b.whole == 0:
		return a
	case b.reach&^a.whole == 0:
		return b
	case !mayMeet(a, b):
		return noneType
	case plainlyWithin(a, b):
		return a
	case plainlyWithin(b, a):
		return b
	case w == nil:
		w = newWork()
	}
	return w.combine(inter, a, b)
}

func (w *work) interParts(a, b *Type) *Type {
	// The commonest case by far is a variable that is narrowed.
	if len(b.terms) == 0 && a.present == 0 && len(a.terms) == 1 {
		return a.terms[0].narrowedTo(w.inter(a.terms[0].of, b), a)
	}
	if len(a.terms) == 0 && b.present == 0 && len(b.terms) == 1 {
		return b.terms[0].narrowedTo(w.inter(b.terms[0].of, a), b)
	}
	t := w.combinePlain(inter, a, b)
	if len(a.terms) == 0 && len(b.terms) == 0 {
		return t.buildUnless(a, b)
	}
	if b.present != 0 {
		t.terms = w.mapTerms(a.terms, inter, b.Plain())
	}
	if a.present != 0 {
		t.terms = unionTerms(t.terms, w.mapTerms(b.terms, inter, a.Plain()))
	}
	for _, x := range a.terms {
		for _, y := range b.terms {
			if of := w.inter(x.of, y.of); !of.IsNone() {
				if vars := x.vars.and(y.vars); vars != nil {
					t.terms = unionTerms(t.terms, []term{{vars, of}})
				}
			}
		}
	}
	return t.buildUnless(a, b)
}

// Diff returns `a and not b`.
func Diff(a, b *Type) *Type { return (*work)(nil).diff(a, b) }

// diff may be called on nil, like inter.
func (w *work) diff(a, b *Type) *Type {
	switch {
	case a.reach&^b.whole == 0:
		return noneType
	case !mayMeet(a, b):
		return a
	case b.traits&hasDynamic == 0 && plainlyWithin(a, b):
		return noneType
	case w == nil:
		w = newWork()
	}
	return w.combine(diff, a, b)
}

func (w *work) diffParts(a, b *Type) *Type {
	if b.traits&hasDynamic != 0 {
		// The negation of an unknown set is another unknown set, not the complement of the first.
		return Union(w.diff(a, b.Upper()), Dynamic(w.diff(a, b.Lower())))
	}
	rest := a
	if b.present != 0 {
		t := w.combinePlain(diff, a, b)
		if len(a.terms) > 0 {
			t.terms = w.mapTerms(a.terms, diff, b.Plain())
		}
		rest = t.buildUnless(a, a)
	}
	for _, y := range b.terms {
		rest = y.takeFrom(w, rest)
	}
	return rest
}

// Not returns the values that are not in t.
func Not(t *Type) *Type { return Diff(termType, t) }

// reuse prefers an operand that equals the result, which keeps its name and shares its memory.
func reuse(result, a, b *Type) *Type {
	switch {
	case result.hash == a.hash:
		return a
	case result.hash == b.hash:
		return b
	case result.reach == 0:
		return noneType
	}
	return result
}

// combinePlain applies the connective to the plain parts, kind by kind.
func (w *work) combinePlain(op connective, a, b *Type) Type {
	var t Type
	switch op {
	case union:
		t.whole = a.whole | b.whole
	case inter:
		t.whole = a.whole & b.whole
	case diff:
		t.whole = a.whole &^ b.present
	}
	partial := (a.present&^a.whole | b.present&^b.whole) &^ t.whole
	if partial == 0 {
		return t
	}
	if partial&KindAtom != 0 {
		t.atoms = combinePart(w, op, &t, KindAtom, a, b, a.atoms, b.atoms, allLiterals)
	}
	if partial&KindBinary != 0 {
		t.strings = combinePart(w, op, &t, KindBinary, a, b, a.strings, b.strings, allLiterals)
	}
	if partial&KindInteger != 0 {
		t.ints = combinePart(w, op, &t, KindInteger, a, b, a.ints, b.ints, allIntegers)
	}
	for kind := range shapeKinds {
		if partial&kind.kinds() != 0 {
			t.shapes[kind] = combinePart(w, op, &t, kind.kinds(), a, b, a.shapes[kind], b.shapes[kind], wholeShapes[kind])
		}
	}
	return t
}

type part[P any] interface {
	comparable
	combine(w *work, op connective, other P) P
}

// combinePart combines one kind. If the result is the whole kind, it notes that in t and returns nil.
func combinePart[P part[P]](w *work, op connective, t *Type, kind Kinds, a, b *Type, left, right, whole P) P {
	var empty, result P
	if a.whole&kind != 0 {
		left = whole
	}
	if b.whole&kind != 0 {
		right = whole
	}
	switch {
	case right == empty:
		if op != inter {
			result = left
		}
	case left == empty:
		if op == union {
			result = right
		}
	case right == whole:
		if op == inter {
			result = left
		}
	case left == whole && op == inter:
		result = right
	default:
		result = left.combine(w, op, right)
	}
	if result == whole {
		t.whole |= kind
		return empty
	}
	return result
}
