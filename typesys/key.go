package typesys

import (
	"cmp"
	"slices"
	"strconv"
)

// Key is a single map key: an atom, a string or an integer. Keys can be compared with ==.
type Key struct {
	text string
	hash uint64 // its low bits are the domain
}

// domain is one of the infinite sets into which all keys are partitioned.
type domain uint8

const (
	atomDomain domain = iota
	binaryDomain
	integerDomain
	domainCount = 12
	domainBits  = 3
)

var domainKinds = [domainCount]Kinds{
	KindAtom, KindBinary, KindInteger, KindFloat, KindTuple, KindList | KindEmptyList,
	KindMap, KindFunction, KindPid, KindPort, KindReference, KindBits,
}

var structKey = AtomKey("__struct__")

func newKey(d domain, text string) Key { return Key{text, hashText(text)&^domainBits | uint64(d)} }

// AtomKey returns the key :text.
func AtomKey(text string) Key { return newKey(atomDomain, text) }

// StringKey returns the key "text".
func StringKey(text string) Key { return newKey(binaryDomain, text) }

// IntegerKey returns the key n.
func IntegerKey(n int64) Key { return newKey(integerDomain, strconv.FormatInt(n, 10)) }

// Text returns the atom's name, the string, or the integer's digits.
func (k Key) Text() string { return k.text }

// Kind returns KindAtom, KindBinary or KindInteger.
func (k Key) Kind() Kinds { return domainKinds[k.domain()] }

func (k Key) domain() domain { return domain(k.hash & domainBits) }

// Type returns the type that holds k alone.
func (k Key) Type() *Type {
	if k.domain() == integerDomain {
		return Range(k.integer(), k.integer())
	}
	one := &struct {
		Type
		listed literals
		keys   [1]Key
	}{keys: [1]Key{k}}
	if one.listed.fill(one.keys[:], false); k.domain() == atomDomain {
		one.atoms = &one.listed
	} else {
		one.strings = &one.listed
	}
	one.summarise()
	return &one.Type
}

func compareKeys(a, b Key) int { return cmp.Compare(a.hash, b.hash) }

func sortedKeys(keys []Key) []Key {
	keys = slices.Clone(keys)
	slices.SortFunc(keys, compareKeys)
	return slices.Compact(keys)
}

func hasKey(sorted []Key, key Key) bool {
	_, found := slices.BinarySearchFunc(sorted, key, compareKeys)
	return found
}

// mergeKeys keeps the keys that are only in a, in both, or only in b, as asked.
func mergeKeys(a, b []Key, onlyA, both, onlyB bool) []Key {
	var out []Key
	if onlyA && onlyB {
		out = make([]Key, 0, len(a)+len(b))
	}
	for len(a) > 0 && len(b) > 0 {
		key, keep := a[0], both
		switch {
		case a[0].hash < b[0].hash:
			keep, a = onlyA, a[1:]
		case a[0].hash > b[0].hash:
			key, keep, b = b[0], onlyB, b[1:]
		default:
			a, b = a[1:], b[1:]
		}
		if keep {
			out = append(out, key)
		}
	}
	if onlyA {
		out = append(out, a...)
	}
	if onlyB {
		out = append(out, b...)
	}
	return out
}

// maxListedIntegers bounds how many integers of a range are taken one by one as keys.
const maxListedIntegers = 64

// AsKeys splits t into the single keys that it lists, and the kinds of which it holds more than a
// list of keys. Variables are ignored.
func (t *Type) AsKeys() (keys []Key, more Kinds) {
	t = t.flat()
	more = t.present &^ KindAbsent
	if t.atoms != nil && !t.atoms.negated {
		keys, more = append(keys, t.atoms.keys...), more&^KindAtom
	}
	if t.strings != nil && !t.strings.negated {
		keys, more = append(keys, t.strings.keys...), more&^KindBinary
	}
	if t.ints != nil {
		if listed, ok := t.ints.list(maxListedIntegers); ok {
			for _, n := range listed {
				keys = append(keys, IntegerKey(n))
			}
			more &^= KindInteger
		}
	}
	return keys, more
}

// AsKey returns the one key that t holds, if it holds nothing else.
func (t *Type) AsKey() (Key, bool) {
	if t.reach&^(KindAtom|KindBinary|KindInteger) != 0 {
		return Key{}, false
	}
	if t.atoms != nil && t.reach == KindAtom && len(t.terms) == 0 && len(t.atoms.keys) == 1 {
		return t.atoms.keys[0], !t.atoms.negated
	}
	keys, more := t.AsKeys()
	if more != 0 || len(keys) != 1 {
		return Key{}, false
	}
	return keys[0], true
}

// holdsKey reports whether the plain part of t holds the key.
func (t *Type) holdsKey(key Key) bool {
	switch {
	case t.whole&key.Kind() != 0:
		return true
	case key.domain() == atomDomain:
		return t.atoms.holds(key)
	case key.domain() == binaryDomain:
		return t.strings.holds(key)
	}
	return t.ints != nil && !Inter(t, key.Type()).IsNone()
}
