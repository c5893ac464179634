package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// A value that is passed where only one struct will do is that struct, or the call fails. So such a
// call tells the value's fields: after it, and before it too if it is sure to be reached.

// structAsked returns the struct type that is all a parameter takes, or nil.
func (c *Checker) structAsked(param *typesys.Type) *typesys.Type {
	if param.Kinds() != typesys.KindMap {
		return nil
	}
	if names := param.StructNames(); len(names) == 1 && param.Within(c.structType(names[0])) {
		return c.structType(names[0])
	}
	return nil
}

// mayBeAnyMap reports whether some of t is a map of which not even the struct is known.
func (c *Checker) mayBeAnyMap(t *typesys.Type) bool {
	return t.Kinds()&typesys.KindMap != 0 && (t.HasVars() || t.IsGradual()) && len(t.StructNames()) == 0 && !c.isPlainMap(typesys.Inter(t, anyMap))
}

// learnStruct narrows an argument by the parameter that has just accepted it.
func (c *Checker) learnStruct(s *site, i int, param *typesys.Type) {
	if c.strict || s.expr(i) == nil || s.args[i].Kinds()&typesys.KindMap == 0 {
		return
	}
	if asked := c.structAsked(param); asked != nil && c.mayBeAnyMap(s.args[i]) {
		c.narrow(s.expr(i), asked)
	}
}

// learnFromHints takes an unknown argument to be the struct that the callee's @spec asks for.
func (c *Checker) learnFromHints(s *site) {
	if c.strict || len(s.callee.Hints) != 1 {
		return
	}
	for i, param := range s.callee.Hints[0].Params {
		if s.args[i].IsHinted() || !c.mayBeAnyMap(s.args[i]) {
			continue
		}
		asked := c.structAsked(param)
		if asked == nil {
			continue
		}
		if v, ok := s.expr(i).(*ir.Var); ok && !s.args[i].HasVars() {
			c.set(v.Slot, c.solver.Refine(s.args[i], asked, typesys.Guess))
		}
		c.need(s.at(i), s.args[i], Want{Kind: wantLikely, Type: asked}, nil)
	}
}

// tellsStruct reports whether a need says which struct a part of a parameter is.
func (c *Checker) tellsStruct(need Need) bool {
	return (need.Want.Kind == wantType || need.Want.Kind == wantLikely) && need.Of.IsPart() && c.structAsked(need.Want.Type) != nil
}

// TellsStructs reports whether a body says that an argument is a struct where its patterns do not.
func (c *Checker) TellsStructs(sig *Signature) bool {
	return sig.HasNeed(c.tellsStruct)
}

// assumeStructs narrows a clause's arguments to the structs that its body cannot do without.
func (c *Checker) assumeStructs(sig *Signature, a arm) {
	if sig == nil {
		return
	}
	n := slices.IndexFunc(sig.Clauses, func(clause Clause) bool { return clause.source == a.clause.ID })
	if n < 0 {
		return
	}
	for _, need := range sig.Clauses[n].Needs {
		i := paramIndex(need.Of)
		if i < 0 || !c.tellsStruct(need) {
			continue
		}
		part := c.solver.NewSubstitution(paramVars[i:i+1], a.matched[i:i+1]).Value(need.Of)
		if part.IsHinted() || !c.mayBeAnyMap(part) || !present(part).Plain().IsNone() {
			continue
		}
		// Only a guess, since for another value it is the later call that fails, and not what comes before.
		asked := typesys.Guess(c.structAsked(need.Want.Type))
		if narrowed := typesys.Inter(a.matched[i], need.Of.Lift(asked)); !c.solver.IsEmpty(narrowed) {
			a.matched[i] = narrowed
			c.bind(a.clause.Patterns[i], narrowed)
		}
	}
}
