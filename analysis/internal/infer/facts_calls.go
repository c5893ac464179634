package infer

import (
	"math"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// test is a call that answers true or false about one of its arguments.
type test struct {
	subject ir.Expr
	// The subject's values for which the answer possibly, or surely, is true or false.
	ifTrue, ifFalse *typesys.Type
}

// callFacts relates the variables to a call's result.
func (c *Checker) callFacts(e *ir.Call, want *typesys.Type, how certainty) facts {
	callee := c.Callees[e.Index]
	if e.Capture || callee.Func == nil || !isOrdinary(callee) {
		return how.nothingKnown()
	}
	if callee.Prelude {
		if c.strict && how == possibly {
			if known, ok := c.keyFacts(e, want); ok {
				return known
			}
		}
		if t, ok := c.asTest(e, how); ok {
			subject := none
			if c.solver.Overlaps(want, trueType) {
				subject = t.ifTrue
			}
			if c.solver.Overlaps(want, falseType) {
				subject = typesys.Union(subject, t.ifFalse)
			}
			return c.both(c.facts(t.subject, subject, how), c.otherArgsSucceed(e, t.subject, how), how)
		}
		if holder := c.holderOf(e, want, how); holder != nil {
			return c.facts(e.Args[0], holder, how)
		}
	}
	switch {
	case len(callee.Arrows) > 0:
		return c.arrowFacts(e, callee.Arrows, want, how)
	case callee.Signature != nil && (how == possibly || callee.Func.Kind == ir.FuncGuard):
		return c.clauseFacts(e, callee.Signature, want, how)
	}
	return how.nothingKnown()
}

// otherArgsSucceed keeps a guard from being sure when its other operand may raise.
func (c *Checker) otherArgsSucceed(e *ir.Call, subject ir.Expr, how certainty) facts {
	for _, arg := range e.Args {
		if how == surely && arg != subject && !c.cannotFail(arg) {
			return nil
		}
	}
	return always
}

func (c *Checker) cannotFail(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Var, *ir.Literal:
		return true
	case *ir.List:
		return e.Tail == nil && !slices.ContainsFunc(e.Elems, func(elem ir.Expr) bool { return !c.cannotFail(elem) })
	case *ir.Call:
		_, _, isRange := c.literalRange(e)
		return isRange || c.isSetting(e)
	}
	return false
}

func (c *Checker) known(e ir.Expr) *typesys.Type {
	if t := c.types[e.NodeID()]; t != nil && !t.IsHinted() {
		return t
	}
	return unknown
}

// exactly is the test of whether the subject is in t, which raises if it is outside domain.
func (c *Checker) exactly(subject ir.Expr, t, domain *typesys.Type) (test, bool) {
	return test{subject, t, c.diff(domain, t)}, true
}

// partly is the test that is true only of values in t, and not of them all.
func partly(subject ir.Expr, t *typesys.Type, how certainty) (test, bool) {
	if how == surely {
		return test{subject, none, typesys.Not(t)}, true
	}
	return test{subject, t, term}, true
}

func (t test) negated() test { return test{t.subject, t.ifFalse, t.ifTrue} }

func (c *Checker) asTest(e *ir.Call, how certainty) (test, bool) {
	if len(e.Args) == 0 {
		return test{}, false
	}
	subject, module := e.Args[0], c.Callees[e.Index].Module
	if module == mapModule && e.Name == "has_key?" || module == kernel && e.Name == "is_map_key" {
		if key, single := c.known(e.Args[1]).AsKey(); single {
			return c.exactly(subject, typesys.HasField(key, term), anyMap)
		}
		return test{}, false
	}
	if module == enum && e.Name == "empty?" && c.strict && how == possibly {
		return test{subject, typesys.Not(anyCons), typesys.Not(emptyList)}, true
	}
	if module != kernel {
		return test{}, false
	}
	if t := c.typeTested(e); t != nil {
		if e.Name == "is_list" && c.strict && how == possibly {
			return test{subject, typesys.List(term), typesys.Not(anyList)}, true
		}
		return c.exactly(subject, t, term)
	}
	switch e.Name {
	case "!":
		return c.exactly(subject, falsy, term)
	case "not":
		return c.exactly(subject, falseType, boolean)
	case "is_struct", "is_exception":
		return partly(subject, typesys.HasField(structKey, anyAtom), how)
	case "is_function":
		return partly(subject, typesys.Of(typesys.KindFunction), how)
	case "==", "===":
		return c.equality(e, e.Name == "==", how)
	case "!=", "!==":
		t, ok := c.equality(e, e.Name == "!=", how)
		return t.negated(), ok
	case "in":
		return c.membership(e, how)
	case "<", ">", "<=", ">=":
		return c.comparison(e, how)
	}
	return test{}, false
}

func (c *Checker) equality(e *ir.Call, loose bool, how certainty) (test, bool) {
	for side, subject := range e.Args {
		other := c.known(e.Args[1-side])
		if _, literal := subject.(*ir.Literal); literal || other.IsGradual() || other.HasVars() {
			continue
		}
		_, single := other.AsKey()
		switch {
		case single && loose && other.Kinds() == typesys.KindInteger:
			if how == surely {
				return test{subject, other, typesys.Not(typesys.Union(other, float))}, true
			}
			return test{subject, typesys.Union(other, float), typesys.Not(other)}, true
		case single || other.Hash() == emptyList.Hash() || other.Hash() == emptyMap.Hash():
			return c.exactly(subject, other, term)
		}
	}
	// Among atoms and binaries, to be equal is to be the same.
	if other := c.known(e.Args[1]); c.strict && other.Kinds()&^(typesys.KindAtom|typesys.KindBinary) == 0 && !other.IsGradual() {
		return partly(e.Args[0], other, how)
	}
	return test{}, false
}

func (c *Checker) literalRange(e *ir.Call) (low, high int64, ok bool) {
	if e.Name != ".." || len(e.Args) != 2 || !c.Callees[e.Index].Prelude {
		return 0, 0, false
	}
	low, lowKnown := c.integerValue(e.Args[0])
	high, highKnown := c.integerValue(e.Args[1])
	return low, high, lowKnown && highKnown && low <= high
}

func (c *Checker) integerValue(e ir.Expr) (int64, bool) {
	literal, ok := e.(*ir.Literal)
	if !ok || literal.Kind != ir.Integer || literal.Int == math.MinInt64 || literal.Int == math.MaxInt64 {
		return 0, false
	}
	return literal.Int, true
}

func (c *Checker) membership(e *ir.Call, how certainty) (test, bool) {
	subject := e.Args[0]
	if call, ok := e.Args[1].(*ir.Call); ok {
		if low, high, ok := c.literalRange(call); ok {
			return c.exactly(subject, typesys.Range(low, high), term)
		}
	}
	if keys, ok := c.writtenKeys(e.Args[1]); ok {
		members := none
		for _, key := range keys {
			members = typesys.Union(members, key.Type())
		}
		return c.exactly(subject, members, term)
	}
	if list := c.known(e.Args[1]); list.Kinds()&^(typesys.KindList|typesys.KindEmptyList) == 0 {
		if items := c.solver.Items(list).Flat(); items.Kinds()&^(typesys.KindAtom|typesys.KindBinary) == 0 {
			return partly(subject, items, how)
		}
	}
	return test{}, false
}

// writtenKeys returns the members of a list of single keys that is written out, here or in an attribute.
func (c *Checker) writtenKeys(e ir.Expr) (keys []typesys.Key, ok bool) {
	if c.isSetting(e) {
		clauses := c.Callees[e.(*ir.Call).Index].Func.Clauses
		if len(clauses) != 1 {
			return nil, false
		}
		list, ok := clauses[0].Body.(*ir.List)
		if !ok || slices.ContainsFunc(list.Elems, func(elem ir.Expr) bool { _, ok := elem.(*ir.Literal); return !ok }) {
			return nil, false
		}
		// The type holds each of the literals, and nothing else.
		keys, more := c.solver.Items(c.known(e)).AsKeys()
		return keys, more == 0 && list.Tail == nil && !c.known(e).IsGradual()
	}
	return c.writtenPath(e)
}

// writtenPath returns, in order, the members of a list of single keys that is written out here.
func (c *Checker) writtenPath(e ir.Expr) (keys []typesys.Key, ok bool) {
	list, ok := e.(*ir.List)
	if !ok || list.Tail != nil {
		return nil, false
	}
	for _, elem := range list.Elems {
		key, single := c.known(elem).AsKey()
		if !single {
			return nil, false
		}
		keys = append(keys, key)
	}
	return keys, true
}

// comparison knows only about integers. Unannotated code gains nothing from their ranges but noise.
func (c *Checker) comparison(e *ir.Call, how certainty) (test, bool) {
	subject, name := e.Args[0], e.Name
	bound, ok := c.integerValue(e.Args[1])
	if !ok {
		subject, name = e.Args[1], map[string]string{"<": ">", ">": "<", "<=": ">=", ">=": "<="}[name]
		bound, ok = c.integerValue(e.Args[0])
	}
	if !ok || !c.strict && c.Func.Kind != ir.FuncGuard {
		return test{}, false
	}
	holds := map[string]*typesys.Type{
		"<": typesys.Range(math.MinInt64, bound-1), "<=": typesys.Range(math.MinInt64, bound),
		">": typesys.Range(bound+1, math.MaxInt64), ">=": typesys.Range(bound, math.MaxInt64),
	}[name]
	fails := typesys.Diff(integer, holds)
	if how == surely {
		return test{subject, holds, fails}, true
	}
	return test{subject, typesys.Not(fails), typesys.Not(holds)}, true
}

// argsIn is the fact that each argument is in its type.
func (c *Checker) argsIn(e *ir.Call, types []*typesys.Type, how certainty) facts {
	known := always
	for i, arg := range e.Args {
		known = c.both(known, c.facts(arg, types[i], how), how)
	}
	return known
}

// arrowFacts rules out the arguments of each arrow whose result is not wanted, which is how a
// user's own predicate narrows.
func (c *Checker) arrowFacts(e *ir.Call, arrows []typesys.Arrow, want *typesys.Type, how certainty) facts {
	if how == surely {
		return nil
	}
	known := always
	if c.inGuard {
		known = c.argsIn(e, c.staticDomain(arrows), how)
	} else if c.Callees[e.Index].Prelude && !c.strict {
		return always
	}
	for _, arrow := range arrows {
		if len(arrow.Vars) > 0 || c.solver.Overlaps(arrow.Result, want) {
			continue
		}
		var outside facts
		for i, arg := range e.Args {
			outside = c.either(outside, c.facts(arg, typesys.Not(arrow.Params[i].Lower()), how), how)
		}
		known = c.both(known, outside, how)
	}
	return known
}

// maxFactClauses bounds the functions whose clauses say something about their arguments.
const maxFactClauses = 6

func (c *Checker) clauseFacts(e *ir.Call, sig *Signature, want *typesys.Type, how certainty) facts {
	if len(sig.Clauses) > maxFactClauses || len(sig.Clauses) == 0 || len(e.Args) == 0 {
		return how.nothingKnown()
	}
	var known facts
	if how == surely {
		if first := sig.Clauses[0]; first.Result.Within(want) {
			for _, row := range first.Sure {
				known = c.either(known, c.argsIn(e, row, how), how)
			}
		}
		return known
	}
	wanted := slices.DeleteFunc(slices.Clone(sig.Clauses), func(clause Clause) bool {
		return !clause.Result.IsHinted() && !c.solver.Overlaps(clause.Result, want)
	})
	if len(wanted) == len(sig.Clauses) || len(wanted) == 0 || c.types[e.ID].Hash() == unknown.Hash() {
		return always
	}
	for _, clause := range wanted {
		known = c.either(known, c.argsIn(e, clause.Params, how), how)
	}
	return known
}
