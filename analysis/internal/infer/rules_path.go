package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// These rules cover m[k] and the rest of Access, and get_in, put_in and their kin, with a list of keys or as macros.
func pathRules() map[funcName]rule {
	table := map[funcName]rule{
		{access, "get", 2}: accessGet, {access, "get", 3}: accessGet, {access, "pop", 2}: onPlainMap(mapPop),
		{access, "fetch", 2}: onPlainMap(mapFetch), {access, "fetch!", 2}: onPlainMap(mapFetchOrFail),
		{kernel, "get_in", 2}: getIn, {kernel, "pop_in", 2}: changeIn,
		{kernel, "put_in", 3}: changeIn, {kernel, "update_in", 3}: changeIn, {kernel, "get_and_update_in", 3}: changeIn,
	}
	for name, arity := range pathMacros {
		table[funcName{kernel, name, arity}] = func(*Checker, *site) *typesys.Type { return unknown }
	}
	return table
}

var pathMacros = map[string]int{"get_in": 1, "pop_in": 1, "put_in": 2, "update_in": 2, "get_and_update_in": 2}

func takesPath(e *ir.Call, callee *Callee) bool {
	return len(e.Args) > 0 && len(e.Args) < 3 && callee.Module == kernel && pathMacros[e.Name] == len(e.Args)
}

// pathStep is `.key` or `[keys]`.
type pathStep struct {
	node   ir.NodeID
	holder ir.Expr // what is selected from, if it is written
	keys   *typesys.Type
	dot    bool
	first  bool // of a list of keys, where pop_in refuses nil
}

var (
	containers = typesys.Union(anyList, anyMap)
	mapOrNil   = typesys.Union(anyMap, nilType)
)

// wantContainer is what a key is looked up in. A list takes only atoms, and nil cannot be changed.
func (c *Checker) wantContainer(keys *typesys.Type, orNil bool) Want {
	atoms := keys.IsHinted() || c.meets(keys, Want{Type: anyAtom})
	switch {
	case atoms && orNil:
		return Want{Kind: wantAccess, Type: accessibles}
	case atoms:
		return Want{Kind: wantAccess, Type: containers}
	case orNil:
		return Want{Kind: wantAccess, Type: mapOrNil}
	}
	return Want{Kind: wantAccess, Type: anyMap}
}

func accessGet(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	holder, keys := s.args[0], s.args[1]
	if !c.demandArg(s, 0, c.wantContainer(keys, true)) {
		return c.failed()
	}
	field := c.access(holder, keys)
	if len(s.args) == 3 {
		return c.orDefault(field, s.args[2])
	}
	return c.softly(s.node, s.expr(0), holder, keys, field)
}

func (c *Checker) access(holder, keys *typesys.Type) *typesys.Type {
	// Rows can follow a key of a map, while the general case needs a variable of its own.
	if holder.Kinds() == typesys.KindMap && (c.strict || !holder.HasVars()) && len(c.structNames(holder)) == 0 {
		return c.solver.Lookup(holder, keys)
	}
	return c.solver.Access(holder, keys)
}

// pathOf returns the steps of a list of keys that is written out. A function may be a step too, so
// it stops at one that may be, and says whether it got to the end.
func (c *Checker) pathOf(s *site) (steps []pathStep, whole bool) {
	list, ok := s.expr(1).(*ir.List)
	if !ok {
		return nil, false
	}
	for i, elem := range list.Elems {
		keys := c.types[elem.NodeID()]
		if keys.Kinds()&typesys.KindFunction != 0 {
			return steps, false
		}
		step := pathStep{node: s.at(0), keys: keys, first: i == 0}
		if i == 0 {
			step.holder = s.expr(0)
		}
		steps = append(steps, step)
	}
	return steps, list.Tail == nil && len(steps) > 0
}

func (c *Checker) demandAccess(s *site, step pathStep, holder *typesys.Type) bool {
	want := c.wantContainer(step.keys, s.call.Name == "get_in" || s.call.Name == "pop_in" && !step.first)
	if c.demand(step.node, holder, want) {
		return true
	}
	c.report(step.node, diag.BadArgument, func() Finding { return c.badPath(s, step, holder, want) })
	return false
}

func getIn(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	steps, whole := c.pathOf(s)
	value := s.args[0]
	for _, step := range steps {
		if !c.demandAccess(s, step, value) {
			return c.failed()
		}
		value = c.softly(s.node, step.holder, value, step.keys, c.access(value, step.keys))
	}
	if !whole {
		return unknown
	}
	return value
}

func changeIn(c *Checker, s *site) *typesys.Type {
	if s.args[0] == nil || s.args[1] == nil {
		return nil
	}
	steps, whole := c.pathOf(s)
	return c.changePath(s, s.args[0], steps, whole, 2)
}

// pathMacro types put_in(a.b[c], value) and its kin.
func (c *Checker) pathMacro(e *ir.Call) *typesys.Type {
	root, steps := c.unchain(e.Args[0])
	s := &site{node: e.ID, call: e, callee: c.Callees[e.Index], exprs: e.Args, args: make([]*typesys.Type, len(e.Args))}
	s.args[0] = c.eval(root)
	if len(e.Args) == 2 && lambdaArity(e.Args[1]) < 0 {
		s.args[1] = c.eval(e.Args[1])
	}
	if s.args[0].IsNone() {
		return none
	}
	if e.Name != "get_in" {
		result := c.changePath(s, s.args[0], steps, len(steps) > 0, 1)
		c.closeLambdas(s)
		return result
	}
	value := s.args[0]
	for _, step := range steps {
		found := none
		if holder := typesys.Diff(value, nilType); !holder.IsNone() {
			found = c.follow(s, step, holder)
		}
		value = typesys.Union(found, typesys.Inter(value, nilType))
	}
	return value
}

func (c *Checker) unchain(e ir.Expr) (root ir.Expr, steps []pathStep) {
	switch e := e.(type) {
	case *ir.Select:
		root, steps = c.unchain(e.Subject)
		return root, append(steps, pathStep{e.Key.ID, e.Subject, c.keyOf(e).Type(), true, false})
	case *ir.Call:
		if e.Brackets {
			root, steps = c.unchain(e.Args[0])
			return root, append(steps, pathStep{e.Args[0].NodeID(), e.Args[0], c.eval(e.Args[1]), false, false})
		}
	}
	return e, nil
}

// follow takes one step along a path that is being read or changed.
func (c *Checker) follow(s *site, step pathStep, holder *typesys.Type) *typesys.Type {
	if step.holder != nil {
		c.types[step.holder.NodeID()] = holder
	}
	if key, _ := step.keys.AsKey(); step.dot {
		if !c.demandKey(step.node, step.holder, holder, Want{Kind: wantKey, Key: key}) {
			return c.failed()
		}
		c.types[step.node] = c.withFieldHint(holder, key, present(c.field(holder, key)))
		return c.types[step.node]
	}
	if !c.demandAccess(s, step, holder) {
		return c.failed()
	}
	return c.orDefault(c.access(holder, step.keys), nilType)
}

// changePath types a change at the end of a path. The new value, or the function that gives it, is
// the argument at an index.
func (c *Checker) changePath(s *site, root *typesys.Type, steps []pathStep, whole bool, arg int) *typesys.Type {
	holders := []*typesys.Type{root}
	for i, step := range steps {
		findings, withheld := len(c.findings), c.withheld
		value := c.follow(s, step, holders[i])
		if len(c.findings) > findings && i > 0 {
			c.blameAbsentKey(&c.findings[findings], holders[i-1], steps[i-1].keys)
		}
		if len(c.findings) > findings || c.withheld > withheld || value.IsNone() {
			return c.failed()
		}
		holders = append(holders, value)
	}
	old := holders[len(steps)]
	if !whole {
		old = unknown
	}
	var field, got *typesys.Type
	switch s.call.Name {
	case "put_in":
		field = c.value(s, arg)
	case "update_in":
		field = c.callArg(s, arg, old)
	case "pop_in":
		field, got = absent, old
	default:
		field, got = c.getAndUpdate(s, arg, old)
	}
	if !whole {
		field = unknown
		if got != nil {
			got = unknown
		}
	}
	for i := len(steps) - 1; i >= 0; i-- {
		// pop_in stops at nil, and leaves what led there as it was.
		if s.call.Name == "pop_in" && i < len(steps)-1 && holders[i+1].Kinds()&typesys.KindAtom != 0 {
			field = typesys.Union(field, typesys.Union(nilType, absent))
		}
		field = c.store(holders[i], steps[i], field)
	}
	if s.call.Name == "pop_in" {
		field = typesys.Union(field, typesys.Inter(root, nilType))
	}
	if got != nil {
		return typesys.Tuple(got, field)
	}
	return field
}

// changesStruct reports whether a clause changes a struct through Access. Its result was inferred
// for a plain map, and a struct decides for itself what a key means.
func (c *Checker) changesStruct(clause *Clause, sub *typesys.Substitution) bool {
	return slices.ContainsFunc(clause.Needs, func(need Need) bool {
		if need.Want.Kind != wantAccess || need.Want.Type.Kinds()&typesys.KindAtom != 0 {
			return false
		}
		value := sub.Value(need.Of)
		return value != nil && len(c.structNames(value)) > 0
	})
}

// store returns a holder with a new field at one step.
func (c *Checker) store(holder *typesys.Type, step pathStep, field *typesys.Type) *typesys.Type {
	if key, _ := step.keys.AsKey(); step.dot {
		return c.solver.Overwrite(holder, key, field)
	}
	// A struct decides for itself what a key means, and an unknown holder may be a struct.
	if len(c.structNames(holder)) > 0 || !c.strict && !holder.HasVars() && IsUnknown(holder) {
		return unknown
	}
	result := c.solver.Limit(c.solver.PutAny(holder, step.keys, field))
	if lists := typesys.Inter(holder, anyList); !lists.IsNone() {
		result = typesys.Union(result, typesys.Dynamic(anyList))
	}
	if result.IsNone() {
		return unknown
	}
	return result
}

func onPlainMap(r rule) rule {
	return func(c *Checker, s *site) *typesys.Type {
		if s.args[0] == nil || !c.isPlainMap(s.args[0]) {
			return nil
		}
		return onMap(r)(c, s)
	}
}
