package typesys

import (
	"errors"
	"math"
)

// ErrTooComplex is what work past a Solver's budget, or past a limit on a type's size, panics with.
var ErrTooComplex = errors.New("the types are too complex to decide")

// DefaultBudget is the number of steps that a new Solver may take: a fraction of a second.
const DefaultBudget = 1_000_000

// maxGoalDepth bounds the Solver's use of the stack.
const maxGoalDepth = 5000

// Solver decides questions about types. Its zero value has no budget.
type Solver struct {
	// Exact turns off the widening in Join, and in the operators that use it. Reset keeps it.
	Exact bool
	// StructLacks, if set, tells which keys are no fields of a struct. Reset keeps it.
	StructLacks func(name string, key Key) bool

	work work
	memo memo
	// Once the budget is below thrifty, Limit keeps types smaller.
	thrifty int
	budget  int
	decided map[uint64]bool
	// A goal that is being decided is assumed empty, which is what makes recursion inductive.
	// assumed maps it to its depth, and maps each answer that rests on it to that same depth.
	assumed map[uint64]int
	resting []uint64
	depth   int
	lowest  int // the least depth that the current goal's answer rests on
	// cellDepth is the depth of the innermost question "can this cell hold anything?". Cells can
	// form cycles, so a goal from outside that question is assumed to have a value.
	cellDepth int
	guessed   bool            // the current answer rests on that assumption
	writing   map[uint64]bool // the cells that writesAreReadable is deciding
	skolems   int
	calls     int
	tallies   int // how many are under way
	renamings int
}

// NewSolver returns an exact Solver with the default budget.
func NewSolver() *Solver {
	s := &Solver{Exact: true}
	s.Reset(DefaultBudget)
	return s
}

// Reset forgets all answers, so that what fits in a budget does not depend on earlier work.
func (s *Solver) Reset(budget int) {
	if len(s.decided) > 1024 {
		s.decided = nil
	}
	clear(s.decided)
	*s = Solver{
		Exact: s.Exact, StructLacks: s.StructLacks, budget: budget, thrifty: budget - budget/100, decided: s.decided, lowest: math.MaxInt,
		work: work{limit: min(budget, math.MaxInt/workPerStep) * workPerStep}, memo: memo{s.memo.entries, s.memo.generation + 1, s.memo.lasting},
	}
}

// Spend charges steps to the budget.
func (s *Solver) Spend(steps int) {
	if s.budget -= steps; s.budget < 0 {
		panic(ErrTooComplex)
	}
}

// Guard runs f, and returns ErrTooComplex if f ran out of budget. Reset the Solver after that.
func Guard(f func()) (err error) {
	defer func() {
		if failure := recover(); failure == error(ErrTooComplex) {
			err = ErrTooComplex
		} else if failure != nil {
			panic(failure)
		}
	}()
	f()
	return nil
}

// Unfold returns the same set with no recursive type at the top.
func (s *Solver) Unfold(t *Type) *Type { return t.unfold() }

// Subtype reports whether a is included in b whatever the variables are. Gradual types are compared
// bound by bound.
func (s *Solver) Subtype(a, b *Type) bool {
	if a.hash == b.hash {
		return true
	}
	if a.IsGradual() || b.IsGradual() {
		return s.IsEmpty(s.work.diff(a.Upper(), b.Upper())) && s.IsEmpty(s.work.diff(a.Lower(), b.Lower()))
	}
	return s.IsEmpty(s.work.diff(a, b))
}

// Overlaps reports whether some value may be in both types.
func (s *Solver) Overlaps(a, b *Type) bool {
	if !mayMeet(a, b) {
		return false
	}
	// Variables can only keep types apart through negation or rows, which a widening Solver neglects.
	if found := a.traits | b.traits; found&undecided == 0 && (found&hasVars == 0 || !s.Exact) && !tooLargeToRead(a, b) {
		return true
	}
	return !s.IsEmpty(s.work.inter(a, b))
}

// IsEmpty reports whether t has no value, whatever the variables and dynamic() are.
func (s *Solver) IsEmpty(t *Type) bool {
	if t.traits&undecided == 0 || t.whole != 0 {
		return t.IsNone()
	}
	if empty, ok := s.decided[t.hash]; ok {
		return empty
	}
	if depth, ok := s.assumed[t.hash]; ok {
		if depth <= s.cellDepth {
			s.guessed = true
			return false
		}
		s.lowest = min(s.lowest, depth)
		return true
	}
	return s.decide(t)
}

func (s *Solver) decide(t *Type) bool {
	s.Spend(1)
	if s.depth++; s.depth > maxGoalDepth {
		panic(ErrTooComplex)
	}
	if s.assumed == nil {
		s.assumed = map[uint64]int{}
	}
	if s.decided == nil {
		s.decided = map[uint64]bool{}
	}
	depth, outerLowest, outerGuessed, start := s.depth, s.lowest, s.guessed, len(s.resting)
	s.assumed[t.hash], s.lowest, s.guessed = depth, math.MaxInt, false

	empty := s.hasNoValue(t.unfold())

	s.depth--
	if empty && s.lowest < depth && !s.guessed {
		s.resting = append(s.resting, t.hash)
		for _, goal := range s.resting[start:] {
			s.assumed[goal] = s.lowest
		}
	} else {
		// The guess is confirmed or refuted, and the answers that rested on it share its fate.
		for _, goal := range s.resting[start:] {
			delete(s.assumed, goal)
			if empty && !s.guessed {
				s.decided[goal] = true
			}
		}
		s.resting = s.resting[:start]
		delete(s.assumed, t.hash)
		if !s.guessed || depth == 1 {
			s.decided[t.hash] = empty
		}
	}
	if s.lowest >= depth || !empty {
		s.lowest = math.MaxInt
	}
	s.lowest, s.guessed = min(s.lowest, outerLowest), (s.guessed || outerGuessed) && depth > 1
	return empty
}

func (s *Solver) hasNoValue(t *Type) bool {
	if !s.plainIsEmpty(t, nil) {
		return false
	}
	// A variable alone never makes a term empty, since it may turn out to be anything.
	for _, x := range t.terms {
		if !s.plainIsEmpty(s.outsideRows(x), x.vars.pos) {
			return false
		}
	}
	return true
}

// outsideRows returns the plain type of a term, less the maps that a row puts in a negated variable.
func (s *Solver) outsideRows(x term) *Type {
	of := x.of
	if !x.rowsMayClash() {
		return of
	}
	for _, v := range x.vars.neg {
		of = s.work.diff(of, typeOf(newRecord(nil, openDomains, []Row{{Var: v}}, nil)))
	}
	return of
}

// plainIsEmpty decides the plain part of t, whose values are known to be in the variables.
func (s *Solver) plainIsEmpty(t *Type, vars []*Var) bool {
	if t.whole != 0 || t.atoms != nil || t.strings != nil || t.ints != nil {
		return false
	}
	for _, d := range t.shapes {
		if d == nil {
			continue
		}
		for _, c := range d.clauses {
			pos := c.pos
			if r, ok := pos.(*record); ok && len(c.negs) > 0 {
				pos = r.inVars(vars)
			}
			if !pos.within(s, c.negs) {
				return false
			}
		}
	}
	return true
}
