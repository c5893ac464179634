package infer

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/typesys"
)

// A @type or a syntax error changes with each keystroke, and matters to few functions. So a check
// notes what it has asked about them, and its outcome holds for as long as the answers do.

type topic uint8

const (
	fieldHint topic = iota
	lacksAccess
	lacksImpl
)

// question is about a struct, and a field or a protocol.
type question struct {
	topic
	structName, detail string
}

type answer struct {
	question
	hint  *typesys.Type
	lacks bool
	hash  uint64 // of all the above
}

// Answers remembers what checks have asked. Worlds of the same shape, hints and sight may share it.
type Answers struct {
	byQuestion sync.Map
}

func (w *World) answer(q question) *answer {
	if known, ok := w.Answers.byQuestion.Load(q); ok {
		return known.(*answer)
	}
	q.structName, q.detail = strings.Clone(q.structName), strings.Clone(q.detail) // which would keep a whole text alive
	a := &answer{question: q, hash: MixText(MixText(uint64(q.topic), q.structName), q.detail)}
	switch q.topic {
	case fieldHint:
		a.hint = w.Types.FieldHint(q.structName, q.detail)
	case lacksAccess:
		a.lacks = w.Project.LacksAccess(q.structName)
	case lacksImpl:
		a.lacks = w.Project.LacksImpl(q.detail, q.structName)
	}
	if a.hint != nil {
		a.hash = MixTypes(a.hash, a.hint)
	}
	a.hash = MixFlags(a.hash, a.lacks)
	w.Answers.byQuestion.Store(q, a)
	return a
}

func (c *Checker) ask(about topic, structName, detail string) *answer {
	a := c.world.answer(question{about, structName, detail})
	if c.readers > 0 {
		c.read = append(c.read, a)
	}
	return a
}

// Reads is what a check has asked, with the answers. Nil stands for nothing.
type Reads struct {
	answers []*answer
	heldIn  atomic.Uint64 // the detailsHash of the last World that gave the same answers
}

// Reading runs some checks, and returns what they have asked.
func (c *Checker) Reading(checks func()) *Reads {
	start := len(c.read)
	c.readers++
	defer func() {
		if c.readers--; c.readers == 0 {
			c.read = c.read[:0]
		}
	}()
	checks()
	own := c.read[start:]
	if len(own) == 0 {
		return nil
	}
	slices.SortFunc(own, func(a, b *answer) int { return cmp.Compare(a.hash, b.hash) })
	own = slices.CompactFunc(own, func(a, b *answer) bool { return a.hash == b.hash })
	c.read = c.read[:start+len(own)]
	reads := &Reads{answers: slices.Clone(own)}
	reads.heldIn.Store(c.world.detailsHash())
	return reads
}

// reread notes the questions of a check whose outcome is used again.
func (c *Checker) reread(r *Reads) {
	if r != nil && c.readers > 0 {
		c.read = append(c.read, r.answers...)
	}
}

func (w *World) detailsHash() uint64 { return Mix(w.Project.HintsHash(), w.Project.SightHash()) }

// HoldIn reports whether a world, of the same shape as the one that was asked, gives the same answers.
func (r *Reads) HoldIn(w *World) bool {
	if r == nil || r.heldIn.Load() == w.detailsHash() {
		return true
	}
	if slices.ContainsFunc(r.answers, func(a *answer) bool { return w.answer(a.question).hash != a.hash }) {
		return false
	}
	r.heldIn.Store(w.detailsHash())
	return true
}

// MixInto folds the answers into a hash.
func (r *Reads) MixInto(hash uint64) uint64 {
	if r != nil {
		for _, a := range r.answers {
			hash = Mix(hash, a.hash)
		}
	}
	return hash
}
