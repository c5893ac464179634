package typesys

import "slices"

// cell is a pid to which anything in write may be written and, if read is set, from which a read
// gives something in read.
type cell struct {
	summary
	read, write *Type
}

func newCell(read, write *Type) shape {
	c := &cell{summary: newSummary(uint64(KindPid)), read: read, write: write}
	c.add(&write.summary)
	if read != nil {
		if read.IsNone() {
			return nil
		}
		c.add(&read.summary)
		c.traits |= undecided
	}
	return c
}

// Readable returns readable(t).
func Readable(t *Type) *Type { return typeOf(newCell(t, noneType)) }

// Writable returns writable(t).
func Writable(t *Type) *Type { return typeOf(newCell(nil, t)) }

func (c *cell) kind() shapeKind { return cells }

func (c *cell) meet(w *work, other shape) shape {
	o := other.(*cell)
	read := c.read
	if read == nil {
		read = o.read
	} else if o.read != nil {
		read = w.inter(read, o.read)
	}
	return newCell(read, Union(c.write, o.write))
}

func (c *cell) minus(w *work, other shape) (shape, bool) {
	return nil, c.refines(other.(*cell), plainlyWithin)
}

func (c *cell) refines(o *cell, within func(a, b *Type) bool) bool {
	return (o.read == nil || c.read != nil && within(c.read, o.read)) && within(o.write, c.write)
}

func (c *cell) rebuild(f func(*Type, bool) *Type) shape {
	read, write := c.read, f(c.write, false)
	if read != nil {
		read = f(read, true)
	}
	if read == c.read && write == c.write {
		return c
	}
	return newCell(read, write)
}

// A cell with exactly these bounds exists, so a union covers it only if one member does.
func (c *cell) within(s *Solver, others []shape) bool {
	for _, other := range others {
		if c.refines(other.(*cell), func(a, b *Type) bool { return s.IsEmpty(s.work.diff(a, b)) }) {
			return true
		}
	}
	if c.read == nil {
		return false
	}
	outer := s.cellDepth
	s.cellDepth = s.depth
	empty := s.IsEmpty(c.read)
	s.cellDepth = outer
	return empty || !s.writesAreReadable(c)
}

// writesAreReadable is asked under a negation, where the goals that are assumed empty would mislead.
// So it starts afresh, and takes the answer to be yes if it meets the same cell again.
func (s *Solver) writesAreReadable(c *cell) bool {
	// The cell is only empty if no choice of the variables would let it be.
	write, read := s.unknownVars(c.write).Lower(), s.unknownVars(c.read).Upper()
	if plainlyWithin(write, read) {
		return true
	}
	if s.writing[c.hash] {
		return true
	}
	if len(s.writing) > maxUnfolding {
		panic(ErrTooComplex)
	}
	fresh := NewSolver()
	fresh.budget, fresh.work, fresh.writing = s.budget, s.work, s.writing
	if fresh.writing == nil {
		fresh.writing = map[uint64]bool{}
	}
	fresh.writing[c.hash] = true
	defer delete(fresh.writing, c.hash)
	readable := fresh.IsEmpty(fresh.work.diff(write, read))
	s.budget, s.work = fresh.budget, fresh.work
	return readable
}

func (s *Solver) unknownVars(t *Type) *Type {
	vars := freeVars(t)
	return s.NewSubstitution(vars, slices.Repeat([]*Type{unknownField}, len(vars))).Apply(t)
}

// reads returns what a read of the cells in t gives: term() for one that is not readable.
func (s *Solver) reads(t *Type) *Type {
	return s.project(t, projection{}, func(plain *Type) *Type {
		result := noneType
		for _, c := range plain.clausesOf(cells) {
			read := c.pos.(*cell).read
			if read == nil {
				return termType
			}
			result = Union(result, read)
		}
		return result
	})
}

// writes returns what may be written to every cell in t.
func writes(t *Type) *Type {
	result := termType
	for _, c := range t.flat().clausesOf(cells) {
		result = Inter(result, c.pos.(*cell).write)
	}
	return result
}
