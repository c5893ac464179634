package typesys

// literals is a set of atoms or of binaries: those listed or, if negated, all the others.
// A nil set is empty.
type literals struct {
	keys    []Key // sorted
	negated bool
	hash    uint64
}

var allLiterals = &literals{negated: true}

func newLiterals(keys []Key, negated bool) *literals {
	if len(keys) == 0 {
		if negated {
			return allLiterals
		}
		return nil
	}
	return new(literals).fill(keys, negated)
}

func (l *literals) fill(keys []Key, negated bool) *literals {
	hash := uint64(1)
	if negated {
		hash = 2
	}
	for _, key := range keys {
		hash = mix(hash, key.hash)
	}
	*l = literals{keys, negated, hash}
	return l
}

// Atom returns the type of the named atoms. A module's atom starts with "Elixir.".
func Atom(names ...string) *Type {
	if len(names) == 1 {
		return AtomKey(names[0]).Type()
	}
	keys := make([]Key, len(names))
	for i, name := range names {
		keys[i] = AtomKey(name)
	}
	return build(Type{atoms: newLiterals(sortedKeys(keys), false)})
}

// String returns the type of one binary.
func String(text string) *Type { return StringKey(text).Type() }

func (l *literals) holds(key Key) bool { return l != nil && hasKey(l.keys, key) != l.negated }

// combine applies the connective to two sets that are neither nil nor, on the right, whole.
func (l *literals) combine(_ *work, op connective, other *literals) *literals {
	negated := op.apply(l.negated, other.negated)
	listed := func(inLeft, inRight bool) bool {
		return op.apply(inLeft != l.negated, inRight != other.negated) != negated
	}
	keys := mergeKeys(l.keys, other.keys, listed(true, false), listed(true, true), listed(false, true))
	return newLiterals(keys, negated)
}
