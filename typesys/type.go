package typesys

import "math/bits"

// Type is a set of values: the union of a plain part, split by kind, and of terms that are
// constrained by variables.
type Type struct {
	summary
	whole   Kinds // the kinds that the plain part holds in full
	present Kinds // the kinds that the plain part holds any of
	reach   Kinds // the kinds that the plain part or a term holds any of
	atoms   *literals
	strings *literals
	ints    *intervals
	shapes  [shapeKinds]*dnf
	terms   []term // sorted by the hash of their variables
	name    *Name
}

var (
	noneType     = build(Type{})
	termType     = build(Type{whole: valueKinds})
	anyFieldType = build(Type{whole: allKinds})
	absentType   = build(Type{whole: KindAbsent})
	mapType      = build(Type{whole: KindMap})
	emptyList    = build(Type{whole: KindEmptyList})
	listType     = build(Type{whole: KindList | KindEmptyList})
	listEnds     = build(Type{whole: valueKinds &^ KindList})
	nilType      = Atom("nil")
	booleanType  = Atom("true", "false")
	notModules   = Atom("nil", "true", "false")
)

// build fills in the summary of t, whose parts must be normal: nil when empty or whole.
func build(t Type) *Type {
	t.summarise()
	return &t
}

// buildUnless is build, but prefers an operand that is the same, which keeps its name and its memory.
func (t *Type) buildUnless(a, b *Type) *Type {
	switch t.summarise(); {
	case t.hash == a.hash:
		return a
	case t.hash == b.hash:
		return b
	case t.reach == 0:
		return noneType
	}
	built := *t
	return &built
}

func (t *Type) summarise() {
	t.summary, t.present, t.name = newSummary(uint64(t.whole)), t.whole, nil
	if t.atoms != nil {
		t.present |= KindAtom
		t.addWord(t.atoms.hash)
	}
	if t.strings != nil {
		t.present |= KindBinary
		t.addWord(^t.strings.hash)
	}
	if t.ints != nil {
		t.present |= KindInteger
		t.addWord(t.ints.hash)
	}
	for kind, d := range t.shapes {
		if d != nil {
			t.present |= shapeKind(kind).kinds()
			t.add(&d.summary)
		}
	}
	t.reach = t.present
	for i := range t.terms {
		t.add(&t.terms[i].vars.summary)
		t.add(&t.terms[i].of.summary)
		t.reach |= t.terms[i].of.present
		if t.terms[i].rowsMayClash() {
			t.traits |= undecided
		}
	}
}

// None returns none(), the empty type.
func None() *Type { return noneType }

// Term returns term(), which holds every value.
func Term() *Type { return termType }

// Absent returns not_set().
func Absent() *Type { return absentType }

// Of returns the type of all values of the given kinds.
func Of(kinds Kinds) *Type {
	switch kinds {
	case 0:
		return noneType
	case KindMap:
		return mapType
	case KindEmptyList:
		return emptyList
	case valueKinds:
		return termType
	case allKinds:
		return anyFieldType
	}
	switch kinds &= allKinds; {
	case bits.OnesCount16(uint16(kinds)) == 1:
		return eachKind[bits.TrailingZeros16(uint16(kinds))]
	case bits.OnesCount16(uint16(valueKinds^kinds)) == 1 && kinds&KindAbsent == 0:
		return allButKind[bits.TrailingZeros16(uint16(valueKinds^kinds))]
	case kinds == KindList|KindEmptyList:
		return listType
	}
	return build(Type{whole: kinds})
}

var eachKind, allButKind = func() (each, allBut [16]*Type) {
	for i := range each {
		each[i], allBut[i] = build(Type{whole: 1 << i & allKinds}), build(Type{whole: valueKinds &^ (1 << i)})
	}
	return each, allBut
}()

// IsNone reports whether t is none() by its syntax alone. Solver.IsEmpty decides.
func (t *Type) IsNone() bool { return t.reach == 0 }

// Kinds returns the kinds that t may hold values of. Solver.Unfold makes it exact for a recursive type.
func (t *Type) Kinds() Kinds { return t.reach }

// Hash identifies the syntax of t. Types with one hash are the same set.
func (t *Type) Hash() uint64 { return t.hash }

// Fingerprint is like Hash, and also covers the names and origins in t.
func (t *Type) Fingerprint() uint64 { return mix(t.hash, t.marks) }

// Size counts the nodes of t.
func (t *Type) Size() int { return int(t.size) }

// Plain returns the part of t that no variable constrains at the top, not even dynamic().
func (t *Type) Plain() *Type {
	if len(t.terms) == 0 {
		return t
	}
	return t.plainOnly(allKinds)
}

// only returns the part of t that has one of the kinds.
func (t *Type) only(kinds Kinds) *Type {
	if t.reach&^kinds == 0 {
		return t
	}
	if t.reach&kinds == 0 {
		return noneType
	}
	if len(t.terms) == 0 {
		return t.plainOnly(kinds)
	}
	if len(t.terms) == 1 && t.present&kinds == 0 {
		return term{t.terms[0].vars, t.terms[0].of.only(kinds)}.asType()
	}
	kept := t.plainParts(kinds)
	for _, x := range t.terms {
		if x.of = x.of.only(kinds); !x.of.IsNone() {
			kept.terms = append(kept.terms, x)
		}
	}
	return build(kept)
}

// plainOnly is only for the plain part of t.
func (t *Type) plainOnly(kinds Kinds) *Type {
	if kinds &= t.present; kinds&^t.whole == 0 {
		return Of(kinds)
	}
	return build(t.plainParts(kinds))
}

func (t *Type) plainParts(kinds Kinds) Type {
	kept := Type{whole: t.whole & kinds}
	if kinds&KindAtom != 0 {
		kept.atoms = t.atoms
	}
	if kinds&KindBinary != 0 {
		kept.strings = t.strings
	}
	if kinds&KindInteger != 0 {
		kept.ints = t.ints
	}
	for kind := range shapeKinds {
		if kinds&kind.kinds() != 0 {
			kept.shapes[kind] = t.shapes[kind]
		}
	}
	return kept
}

// Without returns t less all values of the kinds.
func (t *Type) Without(kinds Kinds) *Type { return t.only(allKinds &^ kinds) }
