package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// binding is a variable with a type.
type binding struct {
	slot ir.Slot
	t    *typesys.Type
}

func (c *Checker) lookup(slot ir.Slot) *typesys.Type {
	if t := c.vars[slot]; t != nil {
		return t
	}
	return unknown
}

func (c *Checker) set(slot ir.Slot, t *typesys.Type) {
	if old := c.vars[slot]; old != t {
		c.trail = append(c.trail, binding{slot, old})
		c.vars[slot] = t
	}
}

// undo takes back every binding and narrowing since the trail had this length.
func (c *Checker) undo(mark int) {
	for i := len(c.trail) - 1; i >= mark; i-- {
		c.vars[c.trail[i].slot] = c.trail[i].t
	}
	c.trail = c.trail[:mark]
}

// maybe runs code that may not run: what it learns and what it needs stay inside it.
func (c *Checker) maybe(code func()) {
	trail, needs := len(c.trail), len(c.needs)
	code()
	c.undo(trail)
	c.needs = c.needs[:needs]
}

// meet narrows t. A hint may be wrong, so it never rules a value out.
func (c *Checker) meet(t, by *typesys.Type) *typesys.Type {
	both := c.inter(t, by)
	switch {
	case !c.solver.IsEmpty(both):
		return both
	case t.IsHinted():
		return typesys.Dynamic(by)
	}
	return none
}

// fork joins branches, of which exactly one runs.
type fork struct {
	c            *Checker
	trail, needs int
	escaped      bool
	returning    int       // how many branches return
	common       []Need    // what all of them need
	learnt       []binding // what all of them learnt
	result       *typesys.Type
}

func (c *Checker) fork() fork {
	return fork{c: c, trail: len(c.trail), needs: len(c.needs), escaped: c.escapes, result: none}
}

// end closes the branch that has just been typed.
func (f *fork) end(result *typesys.Type) {
	c := f.c
	if !result.IsNone() {
		needs := c.needs[f.needs:]
		if f.returning++; f.returning == 1 {
			f.common, f.learnt = slices.Clone(needs), f.narrowings()
		} else {
			f.common = slices.DeleteFunc(f.common, func(need Need) bool { return !slices.ContainsFunc(needs, need.same) })
			// Without a signature, a union of narrowings only makes the types longer.
			if c.strict {
				f.learnt = c.commonGround(facts{f.learnt, f.narrowings()})
			} else {
				f.learnt = nil
			}
		}
		f.result = c.solver.Join(f.result, result)
	}
	f.drop()
}

// narrowings returns the variables from before the fork that the branch has narrowed.
func (f *fork) narrowings() []binding {
	var narrowed []binding
	for _, change := range f.c.trail[f.trail:] {
		if change.t != nil {
			narrowed = append(narrowed, binding{change.slot, f.c.vars[change.slot]})
		}
	}
	return narrowed
}

// drop closes a branch that cannot be taken.
func (f *fork) drop() {
	f.c.undo(f.trail)
	f.c.needs = f.c.needs[:f.needs]
}

// join returns the type of the whole. A branch that raises does not count.
func (f *fork) join() *typesys.Type {
	c := f.c
	if c.escapes == f.escaped {
		c.needs = append(c.needs, f.common...)
	}
	for _, learnt := range f.learnt {
		c.set(learnt.slot, learnt.t)
	}
	return f.result
}
