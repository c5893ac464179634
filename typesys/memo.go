package typesys

// memo remembers a Solver's recent results until its next Reset. A function asks the same of the
// same types again and again: in each clause, in each round of a fold, for each member of a union.
type memo struct {
	entries    *[memoSize]remembered
	generation uint64
	lasting    *[lastingSize]remembered // which Reset keeps
}

const (
	memoSize    = 1 << 10
	lastingSize = 1 << 12
)

type remembered struct {
	question uint64
	result   *Type
}

// What a question asks, besides the steps of a variable.
const (
	askJoin = uint64(stepResult) + 1 + iota
	askShrink
	askWiden
	askSubstitution
	askCell
)

// recall returns where the answer about t and one more word is kept, and the answer if it is there.
// An Exact Solver keeps none: it may be in the middle of a guess, and is often made for one question.
func (s *Solver) recall(ask uint64, t *Type, word uint64) (place memoSlot, known *Type) {
	if s.Exact || s.depth > 0 || s.calls > 0 {
		return memoSlot{}, nil
	}
	m := &s.memo
	if m.entries == nil {
		m.entries = new([memoSize]remembered)
	}
	question := mix(mix(t.hash+ask, word), t.marks)
	entry := &m.entries[question%memoSize]
	if question += m.generation; entry.question == question {
		known = entry.result
	}
	return memoSlot{entry, question}, known
}

// recallLasting is recall for work that spends no budget, which one function may therefore do for the next.
func (s *Solver) recallLasting(t *Type, word uint64) (place memoSlot, known *Type) {
	if s.Exact {
		return memoSlot{}, nil
	}
	if s.memo.lasting == nil {
		s.memo.lasting = new([lastingSize]remembered)
	}
	question := mix(t.Fingerprint(), word)
	entry := &s.memo.lasting[question%lastingSize]
	if entry.question == question {
		known = entry.result
	}
	return memoSlot{entry, question}, known
}

type memoSlot struct {
	entry    *remembered
	question uint64
}

func (s memoSlot) keep(result *Type) *Type {
	if s.entry != nil {
		*s.entry = remembered{s.question, result}
	}
	return result
}
