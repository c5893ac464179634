package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// A chain of guesses is kept exact for some rounds, then widened, and then given up.
const (
	exactRounds  = 2
	lastRound    = 6
	widenDepth   = 3
	maxGuessSize = 150
)

// Grow returns a type that holds old and next, and whether it is larger than old. round counts the
// times that it has grown, and from lastRound on the result cannot grow again.
func Grow(s *typesys.Solver, old, next *typesys.Type, round int) (*typesys.Type, bool) {
	switch {
	case old.IsNone():
		return next, !next.IsNone()
	case old.Hash() == next.Hash() || s.Covers(old, next):
		return old, false
	}
	grown := s.Join(old, next)
	if round >= exactRounds {
		grown = s.Widen(grown, max(widenDepth-(round-exactRounds), 1))
	}
	// Merging may show that nothing is new where comparing the members did not.
	switch grown = s.Shrink(grown, maxGuessSize); {
	case s.Covers(old, grown):
		return old, false
	case round >= lastRound:
		return s.Join(old, unknown), true
	}
	return grown, true
}

// Bottom is the first guess at a recursive function: it takes anything and never returns.
func Bottom(arity int) *Signature {
	anything := slices.Repeat([]*typesys.Type{term}, arity)
	return &Signature{Domain: anything, Clauses: []Clause{{Params: anything, Result: none}}}
}

// Advance returns the next guess at a recursive function, from the last guess and what was inferred
// under it, and whether its callers must be inferred again.
func (c *Checker) Advance(old, inferred *Signature, round int) (*Signature, bool) {
	if inferred.Merged != nil {
		inferred = &Signature{Clauses: []Clause{*inferred.Merged}, Domain: inferred.Domain, Escapes: inferred.Escapes}
	}
	if round == 0 || len(old.Clauses) != len(inferred.Clauses) {
		if round > lastRound {
			return nil, true
		}
		return inferred, true
	}
	s := c.Solver()
	next := &Signature{Domain: inferred.Domain, Escapes: inferred.Escapes || old.Escapes, Clauses: slices.Clone(inferred.Clauses)}
	changed := false
	for i := range next.Clauses {
		clause, before := &next.Clauses[i], old.Clauses[i]
		// Once a clause is known to return, its needs only shrink, so that they settle.
		if !before.Result.IsNone() {
			clause.Needs = slices.DeleteFunc(slices.Clone(clause.Needs), func(need Need) bool {
				return !slices.ContainsFunc(before.Needs, need.same)
			})
			changed = changed || len(clause.Needs) != len(before.Needs)
		}
		var grew bool
		clause.Result, grew = Grow(s, before.Result, clause.Result, round)
		changed = changed || grew
	}
	return next, changed
}

// mergeFindings keeps a finding of the first run if the second did not get to its node or agrees.
func mergeFindings(first, second []Finding, reached []*typesys.Type) []Finding {
	at := func(findings []Finding, node ir.NodeID) bool {
		return slices.ContainsFunc(findings, func(f Finding) bool { return f.Node == node })
	}
	var merged []Finding
	for _, f := range first {
		if f.Code == diag.DeadClause || f.Node == AtName || reached[f.Node] == nil || at(second, f.Node) {
			merged = append(merged, f)
		}
	}
	for _, f := range second {
		if f.Code != diag.DeadClause && !at(first, f.Node) {
			merged = append(merged, f)
		}
	}
	return merged
}

// fixpoint runs step until it reports that nothing grew. Only the last round reports findings.
func (c *Checker) fixpoint(step func(round int) (grew bool)) {
	passes, withheld := len(c.passes), c.withheld
	c.folding++
	defer func() { c.folding-- }()
	c.speculating++
	round := 0
	for ; step(round); round++ {
		c.passes, c.withheld = c.passes[:passes], withheld
	}
	c.speculating--
	if c.withheld != withheld && c.speculating == 0 {
		c.passes = c.passes[:passes]
		step(round)
	}
}
