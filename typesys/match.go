package typesys

import "slices"

// Matcher guesses values for variables, such that arguments fit the parameters in which they occur.
// It takes the least values that it can see, and does not check them.
type Matcher struct {
	solver       *Solver
	vars         []*Var
	lower, upper []*Type // nil where nothing is known
	seen         map[[2]uint64]bool
}

// NewMatcher returns a Matcher for the variables.
func (s *Solver) NewMatcher(vars []*Var) *Matcher {
	bounds := make([]*Type, 2*len(vars))
	return &Matcher{solver: s, vars: vars, lower: bounds[:len(vars)], upper: bounds[len(vars):]}
}

// Values returns the guess for each variable. One that nothing has constrained is none().
func (m *Matcher) Values() []*Type {
	values := make([]*Type, len(m.vars))
	for i := range values {
		switch {
		case m.lower[i] != nil:
			values[i] = m.lower[i]
		case m.upper[i] != nil:
			values[i] = m.upper[i]
		default:
			values[i] = noneType
		}
	}
	return values
}

// raise makes the guess for the variable at an index at least t.
func (m *Matcher) raise(index int, t *Type) {
	if m.lower[index] != nil {
		t = m.solver.Join(m.lower[index], t)
	}
	m.lower[index] = t
}

// Match widens the guesses so that actual may be a subtype of pattern.
func (m *Matcher) Match(pattern, actual *Type) {
	if !pattern.HasVars() || len(m.vars) == 0 {
		return
	}
	m.solver.Spend(1)
	if unfolded := pattern.unfold(); unfolded != pattern {
		if m.seen == nil {
			m.seen = map[[2]uint64]bool{}
		}
		goal := [2]uint64{pattern.hash, actual.hash}
		if m.seen[goal] || len(m.seen) > maxUnfolding {
			return
		}
		m.seen[goal], pattern = true, unfolded
	}
	actual = actual.unfoldFor(pattern)
	plain := pattern.Plain()
	for _, x := range pattern.terms {
		if len(x.vars.pos) == 1 && x.vars.pos[0].step == stepEnumerable {
			m.Match(x.vars.pos[0].operands[0], m.solver.Each(actual))
			return
		}
	}
	m.matchShapes(plain, actual)
	for _, x := range pattern.terms {
		m.matchShapes(x.of, actual)
		for _, v := range x.vars.pos {
			if i := slices.IndexFunc(m.vars, v.Is); i >= 0 {
				part := Inter(actual, m.erased(x.of))
				if !plain.IsNone() && !plain.HasVars() {
					part = Diff(part, plain.Lower())
				}
				m.raise(i, part)
			}
		}
	}
}

// unfoldFor unfolds t only if the pattern looks inside it, so that a variable gets the type's name.
func (t *Type) unfoldFor(pattern *Type) *Type {
	if pattern.present == 0 {
		return t
	}
	return t.unfold()
}

// erased returns an upper bound of t that does not mention the variables being matched.
func (m *Matcher) erased(t *Type) *Type {
	if !t.HasVars() {
		return t.Upper()
	}
	unknowns := slices.Repeat([]*Type{dynamicVar.Field()}, len(m.vars))
	return m.solver.NewSubstitution(m.vars, unknowns).Apply(t).Upper()
}

func (m *Matcher) matchShapes(plain, actual *Type) {
	if !plain.HasVars() {
		return
	}
	for _, d := range plain.shapes {
		if d == nil || d.traits&hasVars == 0 {
			continue
		}
		for _, c := range d.clauses {
			part := actual
			// With several members, each takes only the values that are meant for it.
			if kind := c.pos.kind(); kind == tuples || kind == records && (len(d.clauses) > 1 || actual.memberCount() > 1) {
				part = Inter(actual, m.erased(typeOf(c.pos)))
			}
			m.matchShape(c.pos, part)
		}
	}
}

func (m *Matcher) matchShape(pattern shape, actual *Type) {
	s := m.solver
	switch p := pattern.(type) {
	case *tuple:
		for i, elem := range p.elems {
			if elem.HasVars() {
				m.Match(elem, s.Element(actual, i))
			}
		}
	case *sequence:
		if s.Exact && p.end.hash == emptyList.hash {
			actual = Inter(actual, List(termType))
		}
		m.Match(p.item, s.Items(actual))
		if p.end.HasVars() {
			m.Match(p.end, s.ends(actual.only(KindList)))
		}
	case *pair:
		m.Match(p.head, s.Head(actual))
		m.Match(p.tail, s.Tail(actual))
	case *record:
		m.matchRecord(p, actual)
	case *function:
		for _, arrow := range p.arrows {
			m.matchArrow(arrow, actual)
		}
	case *cell:
		if p.read != nil {
			m.Match(p.read, s.reads(actual))
		}
		if actual.IsGradual() {
			m.limit(p.write, unknown)
		} else {
			m.limit(p.write, writes(actual))
		}
	}
}

func (m *Matcher) matchRecord(p *record, actual *Type) {
	s := m.solver
	for _, f := range p.fields {
		if f.Type.HasVars() {
			m.Match(f.Type, s.Field(actual, f.Key))
		}
	}
	if p.rest.traits&hasVars != 0 {
		named := noneType
		for _, f := range p.fields {
			named = Union(named, f.Key.Type())
		}
		for i := 0; i < domainCount; {
			value, kinds := p.rest.values[i], Kinds(0)
			for ; i < domainCount && p.rest.values[i] == value; i++ {
				kinds |= domainKinds[i]
			}
			if value.HasVars() {
				m.Match(value, s.Lookup(actual, Diff(Of(kinds), named)).Without(KindAbsent))
			}
		}
	}
	for _, row := range p.rows {
		if i := slices.IndexFunc(m.vars, row.Var.Is); i >= 0 {
			m.raise(i, actual.unfold().only(KindMap))
		}
	}
}

// matchArrow applies the actual function to the parameters as they stand, so it should come after
// the arguments that decide them.
func (m *Matcher) matchArrow(p Arrow, actual *Type) {
	if arrows := actual.Arrows(len(p.Params)); len(arrows) == 1 && len(arrows[0].Vars) == 0 {
		for i, param := range p.Params {
			m.limit(param, arrows[0].Params[i])
		}
	} else {
		for _, param := range p.Params {
			m.limit(param, unknown)
		}
	}
	if !p.Result.HasVars() {
		return
	}
	// The result may feed the parameters, as in a fold.
	for round := 0; ; round++ {
		params := m.Params(p)
		result := m.solver.Call(actual, params)
		if slices.ContainsFunc(params, (*Type).IsNone) && len(actual.terms) == 0 {
			result = m.declaredResult(actual, len(params))
		}
		if len(p.Vars) > 0 {
			// The arrow's own variables must not escape into the guesses.
			result = m.solver.NewMatcher(p.Vars).erased(result)
		}
		m.Match(p.Result, result)
		if slices.EqualFunc(params, m.Params(p), func(a, b *Type) bool { return a.hash == b.hash }) {
			return
		}
		if round == maxFoldRounds {
			m.Match(p.Result, unknown)
			return
		}
	}
}

const maxFoldRounds = 3

// declaredResult is the result of a function that is never called: none(), unless it is one of the
// arrows from none() by which a stream carries the type of its elements.
func (m *Matcher) declaredResult(actual *Type, arity int) *Type {
	if arrows := actual.Arrows(arity); len(arrows) == 1 && len(arrows[0].Vars) == 0 {
		return arrows[0].Result
	}
	return noneType
}

// Params returns the parameters of an arrow under the present guesses.
func (m *Matcher) Params(arrow Arrow) []*Type {
	params, _ := rebuildAll(arrow.Params, false, m.solver.NewSubstitution(m.vars, m.Values()).part)
	return params
}

// limit notes that a pattern which is a variable should be at most bound.
func (m *Matcher) limit(pattern, bound *Type) {
	for _, x := range pattern.terms {
		for _, v := range x.vars.pos {
			if i := slices.IndexFunc(m.vars, v.Is); i >= 0 && m.upper[i] == nil {
				m.upper[i] = bound
			} else if i >= 0 {
				m.upper[i] = Inter(m.upper[i], bound)
			}
		}
	}
}
