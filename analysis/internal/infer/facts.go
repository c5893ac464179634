package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// facts is a choice between conjunctions, each of which gives types to some variables.
// No conjunction at all is false, and an empty conjunction is true.
type facts [][]binding

var always = facts{nil}

// certainty says which way facts about an expression's value run.
type certainty bool

const (
	possibly certainty = false // if the value is as asked, the facts hold
	surely   certainty = true  // if the facts hold, there is a value and it is as asked
)

const (
	maxConjunctions = 8
	factsFuel       = 300 // nested tests are looked at from both sides, which could take for ever
)

func (how certainty) nothingKnown() facts {
	if how == surely {
		return nil
	}
	return always
}

// narrow assumes that an expression, already typed, has a value in want. It returns false if it cannot.
func (c *Checker) narrow(e ir.Expr, want *typesys.Type) bool {
	return c.assume(c.factsOf(e, want, possibly))
}

func (c *Checker) factsOf(e ir.Expr, want *typesys.Type, how certainty) facts {
	c.factsFuel = factsFuel
	return c.facts(e, want, how)
}

func (c *Checker) assume(known facts) bool {
	if len(known) == 1 && len(known[0]) == 0 {
		return true
	}
	var feasible facts
	for _, conjunction := range known {
		narrowed := make([]binding, len(conjunction))
		for i, fact := range conjunction {
			narrowed[i] = binding{fact.slot, c.meet(c.lookup(fact.slot), fact.t)}
		}
		if !slices.ContainsFunc(narrowed, func(fact binding) bool { return fact.t.IsNone() }) {
			feasible = append(feasible, narrowed)
		}
	}
	if len(feasible) == 0 {
		return false
	}
	for _, fact := range c.commonGround(feasible) {
		c.set(fact.slot, fact.t)
	}
	return true
}

// commonGround returns one conjunction that follows from each.
func (c *Checker) commonGround(known facts) []binding {
	common := known[0]
	for _, conjunction := range known[1:] {
		var both []binding
		for _, fact := range common {
			if i := slices.IndexFunc(conjunction, func(other binding) bool { return other.slot == fact.slot }); i >= 0 {
				both = append(both, binding{fact.slot, c.solver.Join(fact.t, conjunction[i].t)})
			}
		}
		common = both
	}
	return common
}

func (c *Checker) either(a, b facts, how certainty) facts {
	all := slices.Concat(a, b)
	switch {
	case slices.ContainsFunc(all, func(conjunction []binding) bool { return len(conjunction) == 0 }):
		return always
	case len(all) <= maxConjunctions:
		return all
	case how == surely:
		return all[:maxConjunctions]
	}
	return facts{c.commonGround(all)}
}

func (c *Checker) both(a, b facts, how certainty) facts {
	var all facts
	for _, left := range a {
		for _, right := range b {
			if conjunction, ok := conjoin(left, right); ok {
				all = append(all, conjunction)
			}
		}
	}
	return c.either(all, nil, how)
}

func conjoin(a, b []binding) ([]binding, bool) {
	out := slices.Clone(a)
	for _, fact := range b {
		i := slices.IndexFunc(out, func(other binding) bool { return other.slot == fact.slot })
		if i < 0 {
			out = append(out, fact)
		} else if out[i].t = typesys.Inter(out[i].t, fact.t); out[i].t.IsNone() {
			return nil, false
		}
	}
	return out, true
}

// facts relates the variables to an expression's having a value in want.
func (c *Checker) facts(e ir.Expr, want *typesys.Type, how certainty) facts {
	t := c.types[e.NodeID()]
	if c.factsFuel--; c.factsFuel < 0 {
		return how.nothingKnown()
	}
	if how == possibly && (t == nil || !t.IsHinted() && !c.solver.Overlaps(t, want)) || want.IsNone() {
		return nil
	}
	switch e := e.(type) {
	case *ir.Var:
		return c.varFacts(e, want, how)
	case *ir.Literal:
		if c.literal(e).Within(want) {
			return always
		}
	case *ir.Select:
		holder := typesys.HasField(c.keyOf(e), want)
		if subject := c.types[e.Subject.NodeID()]; how == possibly && !c.inGuard && subject != nil {
			// A selection that has failed is dynamic, and says nothing of its subject.
			if !c.strict && t.Within(want) || t == unknown && !c.mayMeet(subject, Want{Kind: wantKey, Key: c.keyOf(e)}) {
				return always
			}
			holder = typesys.Union(holder, anyModule)
		}
		return c.facts(e.Subject, holder, how)
	case *ir.Tuple:
		return c.tupleFacts(e, want, how)
	case *ir.Call:
		return c.callFacts(e, want, how)
	case *ir.Logic:
		decides, goesOn := sides(e)
		onRight := c.facts(e.Right, want, how)
		if len(onRight) > 0 {
			onRight = c.both(c.facts(e.Left, goesOn, how), onRight, how)
		}
		return c.either(c.facts(e.Left, typesys.Inter(decides, want), how), onRight, how)
	}
	if how == surely {
		return nil
	}
	return c.controlFacts(e, want)
}

func (c *Checker) varFacts(e *ir.Var, want *typesys.Type, how certainty) facts {
	if isTerm(want) {
		return always
	}
	known := facts{{{e.Slot, want}}}
	def := c.defs[e.Slot]
	if def == nil || how == surely || c.types[def.NodeID()] == nil {
		return known
	}
	if link, ok := def.(*part); ok {
		def, want = link.whole, c.patternType(link.pattern, known[0], how)
	}
	return c.both(known, c.facts(def, want, how), how)
}

func (c *Checker) tupleFacts(e *ir.Tuple, want *typesys.Type, how certainty) facts {
	if how == surely {
		return nil
	}
	known := always
	for i, elem := range e.Elems {
		known = c.both(known, c.facts(elem, c.solver.Element(want, i), how), how)
	}
	return known
}

func (c *Checker) controlFacts(e ir.Expr, want *typesys.Type) facts {
	var known facts
	branch := func(subject ir.Expr, chosen *typesys.Type, body ir.Expr) {
		if body == nil || chosen == nil {
			return
		}
		if inBody := c.facts(body, want, possibly); len(inBody) > 0 {
			known = c.either(known, c.both(c.facts(subject, chosen, possibly), inBody, possibly), possibly)
		}
	}
	switch e := e.(type) {
	case *ir.Match:
		if bind, ok := e.Pattern.(*ir.Bind); ok {
			return c.both(facts{{{bind.Slot, want}}}, c.facts(e.Value, want, possibly), possibly)
		}
		return c.facts(e.Value, want, possibly)
	case *ir.Block:
		return c.facts(e.Exprs[len(e.Exprs)-1], want, possibly)
	case *ir.If:
		branch(e.Cond, truthy, e.Then)
		branch(e.Cond, falsy, e.Else)
	case *ir.Case:
		for _, clause := range e.Clauses {
			branch(e.Subject, c.types[clause.ID], clause.Body)
		}
	default:
		return always
	}
	// An expression that failed is dynamic, though none of its branches may be.
	if len(known) == 0 && c.types[e.NodeID()].IsGradual() {
		return always
	}
	return known
}
