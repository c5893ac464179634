package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

func mapRules() map[funcName]rule {
	table := map[funcName]rule{}
	for _, r := range []struct {
		name  string
		arity int
		rule  rule
	}{
		{"put", 3, mapPut}, {"put_new", 3, mapPutNew}, {"put_new_lazy", 3, mapPutNew}, {"delete", 2, mapDelete},
		{"get", 2, mapGet}, {"get", 3, mapGet}, {"get_lazy", 3, mapGet}, {"fetch", 2, mapFetch}, {"fetch!", 2, mapFetchOrFail},
		{"pop", 2, mapPop}, {"pop", 3, mapPop}, {"pop_lazy", 3, mapPop}, {"pop!", 2, mapPopOrFail},
		{"update", 4, mapUpdateOrPut}, {"update!", 3, mapUpdateOrFail}, {"replace", 3, mapReplace}, {"replace!", 3, mapUpdateOrFail},
		{"merge", 2, mapMerge}, {"merge", 3, mapMergeWith}, {"take", 2, mapTake}, {"drop", 2, mapDrop}, {"split", 2, mapSplit},
		{"intersect", 2, mapIntersect}, {"keys", 1, mapKeys}, {"values", 1, mapValues}, {"to_list", 1, mapToList},
		{"filter", 2, mapFilter}, {"reject", 2, mapFilter}, {"split_with", 2, mapFilter}, {"replace_lazy", 3, mapReplace},
		{"get_and_update", 3, mapGetAndUpdate}, {"get_and_update!", 3, mapGetAndUpdate},
	} {
		table[funcName{mapModule, r.name, r.arity}] = onMap(r.rule)
	}
	table[funcName{mapModule, "from_struct", 1}] = mapFromStruct
	table[funcName{mapModule, "from_keys", 2}] = mapFromKeys
	return table
}

var filters = map[string]bool{"filter": true, "reject": true, "split_with": true}

// onMap requires the first argument to be a map, and gives the rule only its maps.
func onMap(r rule) rule {
	return func(c *Checker, s *site) *typesys.Type {
		if !c.demandArg(s, 0, Want{Type: anyMap}) {
			return c.failed()
		}
		// Only mapFilter takes a function second. To the others it is a key or a fault.
		if len(s.args) > 1 && s.args[1] == nil && !filters[s.call.Name] {
			s.args[1] = c.eval(s.exprs[1])
		}
		s.args[0] = typesys.Inter(s.args[0], anyMap)
		return r(c, s)
	}
}

// value returns an argument that is a value or, in a `_lazy` function, gives one.
func (c *Checker) value(s *site, i int) *typesys.Type {
	switch name := s.call.Name; {
	case i >= len(s.args):
		return nilType
	case name == "put_new_lazy" || name == "get_lazy" || name == "pop_lazy":
		return c.callArg(s, i)
	}
	c.closeLambdas(s)
	return s.args[i]
}

func mapPut(c *Checker, s *site) *typesys.Type {
	return c.solver.Limit(c.solver.PutAny(s.args[0], s.args[1], c.value(s, 2)))
}

// change replaces the field at a key, which may be computed, by what f makes of it.
func (c *Checker) change(holder, keys *typesys.Type, f func(old *typesys.Type) *typesys.Type) *typesys.Type {
	listed, more := keys.AsKeys()
	if more != 0 || len(listed) > maxChangedKeys {
		return c.solver.Limit(c.solver.PutAny(holder, keys, f(c.solver.Lookup(holder, keys))))
	}
	result := none
	for _, key := range listed {
		result = c.solver.Join(result, c.solver.Update(holder, key, f))
	}
	return result
}

// maxChangedKeys is how many choices of a computed key are kept apart.
const maxChangedKeys = 4

func mapPutNew(c *Checker, s *site) *typesys.Type {
	value := c.value(s, 2)
	if listed, more := s.args[1].AsKeys(); more != 0 || len(listed) > maxChangedKeys {
		return c.solver.Limit(c.solver.PutAny(s.args[0], s.args[1], value))
	}
	return c.change(s.args[0], s.args[1], func(old *typesys.Type) *typesys.Type { return c.orDefault(old, value) })
}

func mapDelete(c *Checker, s *site) *typesys.Type { return c.without(s.args[0], s.args[1]) }

func (c *Checker) without(holder, keys *typesys.Type) *typesys.Type {
	if key, single := keys.AsKey(); single && key == structKey {
		holder = c.spelledOut(holder)
	}
	return c.solver.Limit(c.solver.PutAny(holder, keys, absent))
}

// spelledOut closes the structs in t, before they lose the name that tells their fields.
func (c *Checker) spelledOut(t *typesys.Type) *typesys.Type {
	result := none
	for _, member := range c.solver.Members(t) {
		c.solver.EachMap(member, func(m typesys.MapView) {
			if def := c.structNamed(m.Struct); m.Open && def.complete() {
				keys := def.keys()
				for _, f := range m.Fields {
					keys = append(keys, f.Key)
				}
				member = c.pick(member, keys, false)
			}
		})
		result = typesys.Union(result, member)
	}
	return result
}

// pick returns the maps of t cut down to some keys, all optional if asked.
func (c *Checker) pick(t *typesys.Type, keys []typesys.Key, optional bool) *typesys.Type {
	result := none
	for _, member := range c.solver.Members(t) {
		fields := make([]typesys.Field, len(keys))
		for i, key := range keys {
			fields[i] = typesys.Field{Key: key, Type: c.field(member, key)}
			if optional {
				fields[i].Type = typesys.Union(fields[i].Type, absent)
			}
		}
		picked := typesys.Map(typesys.MapSpec{Fields: fields})
		if mark := member.HintMark(); mark != nil {
			picked = mark(picked)
		}
		result = c.solver.Join(result, picked)
	}
	return result
}

func mapGet(c *Checker, s *site) *typesys.Type {
	field := c.lookupAny(s.args[0], s.args[1])
	if len(s.args) == 2 {
		return c.softly(s.node, s.expr(0), s.args[0], s.args[1], field)
	}
	c.reportOpenSelection(s.node, s.args[0], s.args[1])
	fallback := c.value(s, 2)
	if field.Kinds() == typesys.KindAbsent && len(c.structNames(s.args[0])) > 0 {
		// To ask a struct for a key with a default is to expect that it may have been extended.
		return c.solver.Join(fallback, unknown)
	}
	return c.orDefault(field, fallback)
}

func mapFetch(c *Checker, s *site) *typesys.Type {
	field := c.lookupAny(s.args[0], s.args[1])
	c.reportOpenSelection(s.node, s.args[0], s.args[1])
	found := typesys.Tuple(c.atom("ok"), present(field))
	if mayBeAbsent(field) {
		return typesys.Union(found, c.orDefault(typesys.Inter(field, absent), c.atom("error")))
	}
	return found
}

// fetched returns the value at a key that is asserted to be there, or nil if it never is.
func (c *Checker) fetched(s *site) *typesys.Type {
	holder, keys := s.args[0], s.args[1]
	if key, single := keys.AsKey(); single {
		want := Want{Kind: wantKey, Key: key}
		if !c.mayMeet(holder, want) {
			c.report(s.at(1), diag.MissingKey, func() Finding { return c.missingKey(s.expr(0), holder, want) })
			return nil
		}
		c.need(s.at(1), holder, want, nil)
		if _, written := s.expr(1).(*ir.Literal); written {
			c.assumeKey(s.at(1), holder, key)
		}
		if c.strict && s.expr(0) != nil {
			c.narrow(s.exprs[0], want.asType())
		} else if c.world.MaybeMissingKey && !c.strict {
			c.reportMaybeMissing(s.at(1), s.expr(0), holder, key)
		}
	} else if s.expr(1) != nil && !c.demandAnyKey(s.exprs[1], s.expr(0), holder, keys) {
		return nil
	}
	c.reportOpenSelection(s.node, holder, keys)
	return present(c.lookupAny(holder, keys))
}

func mapFetchOrFail(c *Checker, s *site) *typesys.Type {
	if value := c.fetched(s); value != nil {
		return value
	}
	return c.failed()
}

func mapPop(c *Checker, s *site) *typesys.Type {
	field := c.lookupAny(s.args[0], s.args[1])
	// To pop a key that is no field is how a struct that was stored in an older layout is brought up to date.
	if field.Kinds() == typesys.KindAbsent && !c.strict && c.soleStruct(s.args[0]) != "" {
		field = typesys.Dynamic(anyField)
	}
	return typesys.Tuple(c.orDefault(field, c.value(s, 2)), c.without(s.args[0], s.args[1]))
}

func mapPopOrFail(c *Checker, s *site) *typesys.Type {
	if value := c.fetched(s); value != nil {
		return typesys.Tuple(value, c.without(s.args[0], s.args[1]))
	}
	return c.failed()
}

func mapUpdateOrPut(c *Checker, s *site) *typesys.Type {
	if s.args[2] == nil {
		s.args[2] = c.eval(s.exprs[2])
	}
	old := c.lookupAny(s.args[0], s.args[1])
	value := c.callArg(s, 3, present(old))
	if mayBeAbsent(old) {
		value = c.solver.Join(value, s.args[2])
	}
	return c.solver.Limit(c.solver.PutAny(s.args[0], s.args[1], value))
}

func mapUpdateOrFail(c *Checker, s *site) *typesys.Type {
	old := c.fetched(s)
	if old == nil {
		return c.failed()
	}
	var value *typesys.Type
	if s.call.Name == "update!" {
		value = c.callArg(s, 2, old)
	} else {
		value = c.value(s, 2)
	}
	return c.solver.Limit(c.solver.OverwriteAny(s.args[0], s.args[1], value))
}

func mapReplace(c *Checker, s *site) *typesys.Type {
	var value *typesys.Type
	if s.call.Name == "replace_lazy" {
		value = c.callArg(s, 2, present(c.lookupAny(s.args[0], s.args[1])))
	} else {
		value = c.value(s, 2)
	}
	return c.change(s.args[0], s.args[1], func(old *typesys.Type) *typesys.Type {
		if present(old).IsNone() {
			return old
		}
		return typesys.Union(value, typesys.Inter(old, absent))
	})
}

func mapMerge(c *Checker, s *site) *typesys.Type {
	if !c.demandArg(s, 1, Want{Type: anyMap}) {
		return c.failed()
	}
	return c.merge(s.args[0], s.args[1])
}

func (c *Checker) merge(under, over *typesys.Type) *typesys.Type {
	return c.solver.Limit(c.solver.Merge(under, over))
}

func mapMergeWith(c *Checker, s *site) *typesys.Type {
	if !c.demandArg(s, 1, Want{Type: anyMap}) {
		return c.failed()
	}
	left, right := s.args[0], typesys.Inter(s.args[1], anyMap)
	shared := typesys.Inter(c.solver.Keys(left).Flat(), c.solver.Keys(right).Flat())
	resolved := c.callArg(s, 2, typesys.Dynamic(shared),
		typesys.Dynamic(present(c.solver.Lookup(left, shared))), typesys.Dynamic(present(c.solver.Lookup(right, shared))))
	if !c.strict && (left.HasVars() || right.HasVars()) {
		return unknownMap
	}
	result := c.merge(c.merge(left, right), c.optionalEntries(typesys.Tuple(shared, resolved)))
	keys, _ := shared.AsKeys()
	for _, key := range keys {
		if !mayBeAbsent(c.field(left, key)) && !mayBeAbsent(c.field(right, key)) {
			// One result stands for the function's results at all keys, so it is only sure of a sole key.
			if len(keys) > 1 {
				resolved = typesys.Dynamic(resolved)
			}
			result = c.solver.Put(result, key, resolved)
		}
	}
	if !c.strict {
		return typesys.Dynamic(result)
	}
	return result
}

func mapFilter(c *Checker, s *site) *typesys.Type {
	c.callArg(s, 1, c.entries(s.args[0]))
	if s.call.Name == "split_with" {
		return typesys.Tuple(c.someOf(s.args[0]), c.someOf(s.args[0]))
	}
	return c.someOf(s.args[0])
}

func mapGetAndUpdate(c *Checker, s *site) *typesys.Type {
	old := c.orDefault(c.lookupAny(s.args[0], s.args[1]), nilType)
	if s.call.Name == "get_and_update!" {
		if old = c.fetched(s); old == nil {
			return c.failed()
		}
	}
	field, got := c.getAndUpdate(s, 2, old)
	return typesys.Tuple(got, c.solver.Limit(c.solver.PutAny(s.args[0], s.args[1], field)))
}

// getAndUpdate calls a function that gives {got, new value} or :pop.
func (c *Checker) getAndUpdate(s *site, arg int, old *typesys.Type) (field, got *typesys.Type) {
	answer := c.demandResult(s, arg, c.callArg(s, arg, old), typesys.Union(anyPair, c.atom("pop")))
	field, got = c.solver.Element(answer, 1), c.solver.Element(answer, 0)
	if answer.Kinds()&typesys.KindAtom != 0 {
		return typesys.Union(field, absent), c.solver.Join(got, old)
	}
	return field, got
}

// listedKeys returns the keys in a list, and whether it surely holds them all. It gives false for ok
// if the list may hold others.
func (c *Checker) listedKeys(s *site, i int) (keys []typesys.Key, all, ok bool) {
	if keys, ok := c.writtenKeys(s.expr(i)); ok {
		return keys, true, true
	}
	keys, more := c.solver.Items(s.args[i]).AsKeys()
	return keys, false, more == 0 && s.args[i].Within(anyList) && !s.args[i].IsHinted()
}

func mapTake(c *Checker, s *site) *typesys.Type {
	keys, all, ok := c.listedKeys(s, 1)
	switch {
	case !c.demandArg(s, 1, wantEnumerable()):
		return c.failed()
	case !ok:
		return c.someOf(s.args[0])
	case !all && !c.strict:
		return typesys.Dynamic(c.pick(s.args[0], keys, true))
	}
	return c.pick(s.args[0], keys, !all)
}

// someOf returns the maps of t less any of their keys.
func (c *Checker) someOf(t *typesys.Type) *typesys.Type {
	if !c.strict && (t.HasVars() || len(c.structNames(t)) > 0) {
		return unknownMap
	}
	return c.solver.PutAny(t, term, absent)
}

func mapDrop(c *Checker, s *site) *typesys.Type {
	if !c.demandArg(s, 1, wantEnumerable()) {
		return c.failed()
	}
	keys, all, ok := c.listedKeys(s, 1)
	if !ok {
		return c.someOf(s.args[0])
	}
	result := s.args[0]
	for _, key := range keys {
		if all {
			result = c.without(result, key.Type())
		} else {
			result = c.solver.Update(result, key, func(old *typesys.Type) *typesys.Type { return typesys.Union(old, absent) })
		}
	}
	return result
}

func mapSplit(c *Checker, s *site) *typesys.Type { return typesys.Tuple(mapTake(c, s), mapDrop(c, s)) }

func mapKeys(c *Checker, s *site) *typesys.Type { return typesys.List(c.solver.Keys(s.args[0])) }

func mapValues(c *Checker, s *site) *typesys.Type {
	return typesys.List(present(c.solver.Lookup(s.args[0], term)))
}

func mapToList(c *Checker, s *site) *typesys.Type { return typesys.List(c.entries(s.args[0])) }

// entries returns the pairs of the maps in t, structs too.
func (c *Checker) entries(t *typesys.Type) *typesys.Type {
	if each := c.solver.Each(t); c.isPlainMap(t) && !each.IsGradual() && (c.strict || !t.HasVars()) {
		return typesys.Inter(each, anyPair)
	}
	return typesys.Tuple(c.solver.Keys(t), present(c.solver.Lookup(t, term)))
}

func mapFromStruct(c *Checker, s *site) *typesys.Type {
	want := typesys.Union(typesys.HasField(structKey, term), anyAtom)
	if !c.demandArg(s, 0, Want{Type: want}) {
		return c.failed()
	}
	result := c.without(typesys.Inter(s.args[0], typesys.HasField(structKey, term)), structKey.Type())
	if !s.args[0].HasVars() && mayBeModule(s.args[0]) || result.IsNone() {
		return unknownMap
	}
	return result
}

func mapIntersect(c *Checker, s *site) *typesys.Type {
	if !c.demandArg(s, 1, Want{Type: anyMap}) {
		return c.failed()
	}
	keys, more := c.solver.Keys(s.args[0]).AsKeys()
	if more != 0 || s.args[0].IsHinted() {
		return c.someOf(typesys.Inter(s.args[1], anyMap))
	}
	optional := slices.ContainsFunc(keys, func(key typesys.Key) bool { return mayBeAbsent(c.solver.Field(s.args[0], key)) })
	return c.pick(typesys.Inter(s.args[1], anyMap), keys, optional)
}

func mapFromKeys(c *Checker, s *site) *typesys.Type {
	if c.closeLambdas(s); !c.demandArg(s, 0, Want{Type: typesys.List(term)}) {
		return c.failed()
	}
	keys, all, _ := c.listedKeys(s, 0)
	if !all {
		return c.optionalEntries(typesys.Tuple(c.solver.Items(s.args[0]), s.args[1]))
	}
	var spec typesys.MapSpec
	for _, key := range keys {
		spec.Fields = append(spec.Fields, typesys.Field{Key: key, Type: s.args[1]})
	}
	return typesys.Map(spec)
}
