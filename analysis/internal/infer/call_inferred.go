package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/typesys"
)

// unmetNeed is a need of a callee that an argument does not meet.
type unmetNeed struct {
	need  Need
	ref   NeedRef
	value *typesys.Type
}

// applyInferred applies the callee's inferred signature: the clauses that may be chosen are branches.
func (c *Checker) applyInferred(s *site) *typesys.Type {
	sig := s.callee.Signature
	if sig == nil {
		return unknown
	}
	var buffer [maxApplied]application
	applications, passedOver := c.applicable(sig, s.args, buffer[:0])
	branches := c.fork()
	var unmet *unmetNeed
	viable := 0
	for _, a := range applications {
		sub := c.solver.NewSubstitution(paramVars[:len(a.args)], a.args)
		if failure := c.passNeeds(s, a, sub); failure == nil {
			viable++
			if result := sub.Apply(a.clause.Result); c.changesStruct(a.clause, sub) {
				branches.end(unknown)
			} else {
				branches.end(c.limited(result))
			}
		} else {
			branches.drop()
			if unmet == nil {
				unmet = failure
			}
		}
	}
	result := branches.join()
	if unmet != nil && (viable == 0 || c.demanding()) {
		i := max(paramIndex(unmet.need.Of), 0)
		c.report(s.at(i), diag.BadArgument, func() Finding { return c.needNotMet(s, i, unmet) })
		return c.failed()
	}
	if !c.demandDomain(s, sig.Domain, viable > 0) {
		return c.failed()
	}
	if sig.Escapes && result.IsNone() {
		c.escapes = true
	}
	if anyHinted(s.args) && (passedOver || losesHint(result) && slices.ContainsFunc(applications, func(a application) bool { return a.clause.Result.HasVars() })) {
		return c.restingOnHint(result)
	}
	return result
}

// limited keeps a union from doubling at each call of a pipeline.
func (c *Checker) limited(result *typesys.Type) *typesys.Type {
	if c.strict {
		return result
	}
	return c.solver.Limit(result)
}

// restingOnHint marks a result that would be larger if a hint were wrong.
func (c *Checker) restingOnHint(result *typesys.Type) *typesys.Type {
	if result.IsNone() {
		return unknown
	}
	return typesys.Guess(result)
}

// losesHint reports whether a result that is made from hinted arguments shows no sign of that, as when
// to map over what a hint says is no list gives [].
func losesHint(result *typesys.Type) bool {
	return !result.IsHinted() && result.Kinds()&(typesys.KindList|typesys.KindEmptyList|typesys.KindMap|typesys.KindTuple) != 0 && !IsUnknown(result)
}

// application is a clause, with the arguments that may match it.
type application struct {
	clause *Clause
	index  int
	args   []*typesys.Type
}

// applicable appends the clauses that may be chosen, and says whether any may not.
func (c *Checker) applicable(sig *Signature, args []*typesys.Type, found []application) (_ []application, passedOver bool) {
	size := 0
	for i := range sig.Clauses {
		clause := &sig.Clauses[i]
		narrowed := c.narrowArgs(clause, args)
		if narrowed == nil {
			passedOver = true
			continue
		}
		found, size = append(found, application{clause, i, narrowed}), size+clause.Result.Size()
		if len(found) > maxApplied && (size > maxResultSize || len(found) > 4*maxApplied) && !c.strict {
			return append(found[:0], application{sig.Merged, 0, c.narrowArgs(sig.Merged, args)}), false
		}
		if slices.ContainsFunc(clause.Sure, func(row []*typesys.Type) bool { return soleEscape(args, row) == len(row) }) {
			return found, passedOver || i < len(sig.Clauses)-1
		}
	}
	return found, passedOver
}

// narrowArgs returns the arguments that may match a clause, or nil if none may.
func (c *Checker) narrowArgs(clause *Clause, args []*typesys.Type) []*typesys.Type {
	for i, param := range clause.Params {
		if args[i].Kinds()&param.Kinds() == 0 {
			return nil
		}
	}
	narrowed := make([]*typesys.Type, len(args))
	for i, param := range clause.Params {
		if narrowed[i] = c.inter(args[i], param); c.solver.IsEmpty(narrowed[i]) {
			return nil
		}
	}
	return narrowed
}

// passNeeds checks a clause's needs against the arguments, and returns the first that is not met.
func (c *Checker) passNeeds(s *site, a application, sub *typesys.Substitution) *unmetNeed {
	for _, need := range a.clause.Needs {
		param := paramIndex(need.Of)
		if param < 0 || s.args[param].Hash() == unknown.Hash() {
			continue
		}
		value := sub.Value(need.Of)
		if value == nil {
			continue
		}
		ref := NeedRef{s.callee.Owner, a.index, need.hash()}
		if value = present(value); !c.meets(value, need.Want) {
			return &unmetNeed{need, ref, value}
		}
		if value.HasVars() {
			via := ref
			c.need(s.at(param), value, need.Want, &via)
		}
	}
	return nil
}

// demandDomain checks each argument against all that the callee takes there. accepted says whether
// some clause or arrow may take them together.
func (c *Checker) demandDomain(s *site, domain []*typesys.Type, accepted bool) bool {
	for i, allowed := range domain {
		want := Want{Type: allowed}
		if allowed.IsEnumerable() {
			want = wantEnumerable()
			want.Lazy = !c.strict && s.isLazy()
		}
		if !isTerm(allowed) && (!accepted || want.Kind != wantType || c.strict || s.args[i].HasVars()) && !c.demandArg(s, i, want) {
			return false
		}
		c.learnStruct(s, i, allowed)
	}
	if !accepted {
		c.report(s.at(0), diag.BadArgument, func() Finding { return c.badCombination(s) })
	}
	return accepted
}

// hintLambdas types the functions among the arguments by what the callee's @spec says that they get.
func (c *Checker) hintLambdas(s *site) {
	for i, arg := range s.args {
		if arg != nil || len(s.callee.Hints) == 0 {
			continue
		}
		arity := lambdaArity(s.exprs[i])
		params := slices.Repeat([]*typesys.Type{none}, arity)
		for _, hint := range s.callee.Hints {
			for _, arrow := range hint.Params[i].Arrows(arity) {
				for j, param := range arrow.Params {
					params[j] = typesys.Union(params[j], s.callee.Mark()(param))
				}
			}
		}
		if anyHinted(params) && !anyNone(params) {
			s.args[i] = typesys.Dynamic(typesys.Function(typesys.Arrow{Params: unknowns(arity), Result: c.invoke(s.exprs[i], params)}))
		}
	}
}

// hintResult fills in what inference could not see of a result from the callee's @spec.
func (c *Checker) hintResult(s *site, result *typesys.Type) *typesys.Type {
	hints := s.callee.Hints
	if len(hints) == 0 || !result.IsGradual() {
		return result
	}
	promised := none
	for _, hint := range hints {
		if len(hints) == 1 || c.solver.MayAccept(hint.Params, s.args) {
			promised = typesys.Union(promised, hint.Result)
		}
	}
	return c.solver.Refine(result, promised, s.callee.Mark())
}
