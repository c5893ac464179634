package typesys

import "math/bits"

// traits record what occurs anywhere inside a type, so that a pass can skip the rest.
type traits uint8

const (
	hasVars    traits = 1 << iota // a variable that substitution may replace
	hasDynamic                    // dynamic(), or the mark of a hint
	hasGuess                      // the mark of a guess
	hasHint                       // the mark of a hint
	undecided                     // it may be empty, though the syntax does not say so
)

const maxSize = 1 << 30

// summary is what a type or shape stores about all that is in it. Equal hashes are taken to mean
// equal syntax: with 64 bits, a collision within one query is far rarer than a hardware fault.
type summary struct {
	hash   uint64
	marks  uint64 // hashes the origins and names, which are no part of the set
	size   uint32 // nodes, counting a shared one each time
	traits traits
}

func newSummary(tag uint64) summary { return summary{hash: mix(0x243f6a8885a308d3, tag), size: 1} }

func (s *summary) sum() *summary { return s }

func (s *summary) add(part *summary) {
	s.hash = mix(s.hash, part.hash)
	if part.marks != 0 {
		s.marks = mix(s.marks, part.marks)
	}
	s.size = min(s.size+part.size, maxSize)
	s.traits |= part.traits
}

func (s *summary) addWord(word uint64) { s.hash = mix(s.hash, word) }

func mix(h, word uint64) uint64 {
	high, low := bits.Mul64(h^0xa0761d6478bd642f, 0xe7037ed1a0b428db)
	high, low = bits.Mul64((high^low)+word, 0x9e3779b97f4a7c15)
	return high ^ low
}

// hashText is not seeded, because hashes order the members of a union and output must not vary.
func hashText(text string) uint64 {
	h := uint64(14695981039346656037)
	for i := range len(text) {
		h = (h ^ uint64(text[i])) * 1099511628211
	}
	return mix(h, uint64(len(text)))
}
