package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// match tries clauses in order against some subjects, and keeps what the earlier ones leave over.
type match struct {
	c         *Checker
	subjects  []*typesys.Type
	expr      ir.Expr // the one subject's expression, for narrowing
	wantsSure bool    // the last clause's sure matches are needed too

	// Under a signature, left is exactly the tuples of subjects that no clause has surely taken.
	// Otherwise that would cost too much, and remaining bounds each position, helped by recent.
	left      *typesys.Type
	taken     *typesys.Type // what the clauses surely take, or possibly where nothing is sure
	remaining []*typesys.Type
	recent    [][]*typesys.Type

	accepted    []*typesys.Type // at each position, what some pattern accepts
	overlapping int             // clauses that may match, were they first
	dead        []deadClause
}

type deadClause struct {
	clause   *ir.Clause
	shadowed bool
}

// arm is a clause that may be chosen.
type arm struct {
	clause  *ir.Clause
	matched []*typesys.Type
	sure    [][]*typesys.Type
}

// maxRecent is how many earlier clauses a clause is compared with one by one.
const maxRecent = 12

func (c *Checker) newMatch(subjects []*typesys.Type, expr ir.Expr) *match {
	m := &match{c: c, subjects: subjects, expr: expr, remaining: subjects}
	m.accepted = slices.Repeat([]*typesys.Type{none}, len(subjects))
	if c.strict {
		m.left, m.taken = typesys.Tuple(subjects...), none
	}
	return m
}

// each calls visit for each clause that may be chosen, with its variables bound.
func (m *match) each(clauses []*ir.Clause, visit func(arm)) {
	for i, clause := range clauses {
		mark := len(m.c.trail)
		if a, ok := m.enter(clause, i == len(clauses)-1); ok {
			visit(a)
		}
		m.c.undo(mark)
	}
}

// branches types the bodies of the clauses, and returns their union.
func (m *match) branches(clauses []*ir.Clause) *typesys.Type {
	branches := m.c.fork()
	m.each(clauses, func(a arm) { branches.end(m.c.eval(a.clause.Body)) })
	return branches.join()
}

// enter binds a clause's variables, if it may be chosen.
func (m *match) enter(clause *ir.Clause, last bool) (arm, bool) {
	c := m.c
	if len(clause.Patterns) != len(m.subjects) {
		m.overlapping++
		return arm{}, false
	}
	accepted := make([]*typesys.Type, len(m.subjects))
	for i, pattern := range clause.Patterns {
		accepted[i] = c.accepts(pattern)
		m.accepted[i] = c.solver.Join(m.accepted[i], accepted[i])
	}
	overlaps := c.solver.MayAccept(accepted, m.subjects)
	a := arm{clause: clause, matched: m.narrowed(accepted)}
	// A pattern that we cannot read may keep out every value that we know of.
	for i, pattern := range clause.Patterns {
		if a.matched != nil && !a.matched[i].HasVars() && !c.strict && holdsOpaque(pattern) {
			a.matched[i] = typesys.Union(a.matched[i], typesys.Dynamic(accepted[i]))
		}
	}
	live := a.matched != nil && m.bindAll(clause, a.matched) && m.passGuards(clause, a.matched)
	shadowed := overlaps && (a.matched == nil || len(clause.Guards) > 0 && !slices.ContainsFunc(m.subjects, isKnown))
	if overlaps && (live || shadowed || len(clause.Guards) > 0) {
		m.overlapping++
	}
	if clause.ID != AtName {
		c.types[clause.ID] = none
		if live && len(a.matched) == 1 {
			c.types[clause.ID] = a.matched[0]
		} else if live {
			c.types[clause.ID] = term
		}
	}
	if !live {
		if !clause.Generated && (!last || !isCatchAll(clause)) {
			m.dead = append(m.dead, deadClause{clause, shadowed})
		}
		return a, false
	}
	if (!last || m.wantsSure || c.strict) && (!clause.Generated || m.expr != nil || c.Func.Kind == ir.FuncGuard) {
		a.sure = m.sureRows(clause)
		for _, row := range a.sure {
			if !last || c.strict {
				m.take(row)
			}
		}
	}
	if c.strict && slices.ContainsFunc(m.subjects, (*typesys.Type).IsGradual) {
		if len(a.sure) == 0 {
			m.taken = typesys.Union(m.taken, typesys.Tuple(accepted...))
		}
		for _, row := range a.sure {
			m.taken = typesys.Union(m.taken, typesys.Tuple(row...))
		}
	}
	if m.expr != nil {
		c.linkParts(clause.Patterns[0], m.expr)
	}
	// A test may be typed as a boolean and yet have one outcome. Its other clause is then skipped, as in an `if`.
	return a, m.expr == nil || a.matched[0].Hash() == m.subjects[0].Hash() || c.narrow(m.expr, a.matched[0])
}

func isCatchAll(clause *ir.Clause) bool {
	return len(clause.Guards) == 0 && !slices.ContainsFunc(clause.Patterns, func(p ir.Expr) bool { return !irrefutable(p) })
}

// narrowed returns what reaches a clause and may match its patterns, or nil if nothing does.
func (m *match) narrowed(accepted []*typesys.Type) []*typesys.Type {
	c := m.c
	matched := make([]*typesys.Type, len(accepted))
	if c.strict && !anyHinted(m.subjects) {
		both := typesys.Inter(m.left, typesys.Tuple(accepted...))
		if c.solver.IsEmpty(both) {
			return nil
		}
		for i := range matched {
			matched[i] = c.solver.Element(both, i)
		}
		return matched
	}
	for i := range matched {
		matched[i] = c.meet(m.remaining[i], accepted[i])
		if matched[i].IsNone() && m.subjects[i].IsHinted() {
			matched[i] = typesys.Dynamic(accepted[i])
		}
		if matched[i].IsNone() {
			return nil
		}
	}
	for _, row := range m.recent {
		switch i := soleEscape(matched, row); {
		case i == len(row):
			return nil
		case i >= 0:
			if matched[i] = c.solver.Subtract(matched[i], row[i]); c.solver.IsEmpty(matched[i]) {
				return nil
			}
		}
	}
	return matched
}

// soleEscape returns the one position at which types may be outside row, len(row) if there is no
// such position, and -1 if there are several.
func soleEscape(types, row []*typesys.Type) int {
	escape := len(row)
	for i := range row {
		if !types[i].Within(row[i]) {
			if escape < len(row) {
				return -1
			}
			escape = i
		}
	}
	return escape
}

// take removes values that a clause surely matches.
func (m *match) take(row []*typesys.Type) {
	if m.c.strict {
		m.left = typesys.Diff(m.left, typesys.Tuple(row...))
	}
	escape := soleEscape(m.remaining, row)
	if escape < 0 || len(row) == 0 || len(row) == 1 && row[0].Kinds()&(typesys.KindMap|typesys.KindTuple) != 0 {
		m.recent = append(m.recent[max(0, len(m.recent)-maxRecent+1):], row)
	}
	if escape >= 0 && len(row) > 0 {
		i := escape % len(row)
		m.remaining = slices.Clone(m.remaining)
		m.remaining[i] = m.c.solver.Subtract(m.remaining[i], row[i])
	}
}

// remainder returns what no clause has surely taken of the one subject.
func (m *match) remainder() *typesys.Type {
	switch {
	case m.c.strict:
		return m.c.solver.Element(m.left, 0)
	case m.c.solver.IsEmpty(m.remaining[0]):
		return none
	}
	return m.remaining[0]
}

func (m *match) bindAll(clause *ir.Clause, matched []*typesys.Type) bool {
	for i, pattern := range clause.Patterns {
		if !m.c.bind(pattern, matched[i]) {
			return false
		}
	}
	return true
}

// passGuards narrows the variables, and matched, by the guards. A guard that fails only skips its clause.
func (m *match) passGuards(clause *ir.Clause, matched []*typesys.Type) bool {
	if len(clause.Guards) == 0 {
		return true
	}
	c := m.c
	outer := c.inGuard
	c.inGuard = true
	var known facts
	for _, guard := range clause.Guards {
		c.quietly(func() { c.eval(guard) })
		known = c.either(known, c.factsOf(guard, trueType, possibly), possibly)
	}
	c.inGuard = outer
	refined := false
	for i, pattern := range clause.Patterns {
		accepted := none
		for _, conjunction := range known {
			accepted = typesys.Union(accepted, c.patternType(pattern, conjunction, possibly))
		}
		narrower := c.meet(matched[i], accepted)
		refined, matched[i] = refined || narrower != matched[i], narrower
	}
	return !anyNone(matched) && (!refined || m.bindAll(clause, matched)) && c.assume(known)
}

// sureRows returns lists of values that the clause surely matches.
func (m *match) sureRows(clause *ir.Clause) [][]*typesys.Type {
	c := m.c
	known := always
	if len(clause.Guards) > 0 {
		known = nil
		for _, guard := range clause.Guards {
			known = c.either(known, c.factsOf(guard, trueType, surely), surely)
		}
	}
	var rows [][]*typesys.Type
	for _, conjunction := range known {
		row := make([]*typesys.Type, len(clause.Patterns))
		for i, pattern := range clause.Patterns {
			row[i] = c.patternType(pattern, conjunction, surely)
		}
		for _, fact := range conjunction {
			if slices.ContainsFunc(clause.Patterns, func(p ir.Expr) bool { return binds(p, fact.slot) }) {
				continue
			}
			if subject, ok := m.expr.(*ir.Var); ok && subject.Slot == fact.slot {
				row[0] = typesys.Inter(row[0], fact.t)
			} else {
				row = append(row, none)
			}
		}
		if !anyNone(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// reportDead reports the clauses that cannot be chosen. What only a hint rules out is defensive, not dead.
func (m *match) reportDead() {
	if anyHinted(m.subjects) {
		return
	}
	for _, dead := range m.dead {
		m.c.report(dead.clause.ID, diag.DeadClause, func() Finding { return m.c.deadClause(dead, m.subjects) })
	}
}

func (m *match) reportMissed(node ir.NodeID) {
	if !m.c.demanding() {
		return
	}
	missed := m.left.Lower()
	if m.c.solver.IsEmpty(missed) && !m.c.solver.IsEmpty(m.left) {
		missed = m.missedBesideDynamic()
	}
	if !m.c.solver.IsEmpty(missed) {
		m.c.report(node, diag.NonExhaustive, func() Finding { return m.c.nonExhaustive(missed, len(m.subjects)) })
	}
}

func isKnown(t *typesys.Type) bool { return !IsUnknown(t) }

func holdsOpaque(p ir.Expr) bool {
	switch p := p.(type) {
	case *ir.Opaque:
		return true
	case *ir.Tuple:
		return slices.ContainsFunc(p.Elems, holdsOpaque)
	case *ir.Match:
		return holdsOpaque(p.Pattern) || holdsOpaque(p.Value)
	case *ir.Map:
		return holdsOpaque(p.Struct) || slices.ContainsFunc(p.Pairs, func(pair ir.Pair) bool { return holdsOpaque(pair.Key) || holdsOpaque(pair.Value) })
	}
	return false
}
