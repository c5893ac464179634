package infer

import (
	"slices"

	"github.com/rowls/rowls/typesys"
)

const erlangMaps = "maps"

// These rules cover the other functions that say which keys a map has.
func tableRules() map[funcName]rule {
	return map[funcName]rule{
		{mapModule, "intersect", 2}: onMap(mapIntersect), {mapModule, "from_keys", 2}: mapFromKeys,
		{access, "fetch", 2}: onPlainMap(mapFetch), {access, "fetch!", 2}: onPlainMap(mapFetchOrFail),
		{access, "pop", 2}:     onPlainMap(mapPop),
		{erlangMaps, "put", 3}: mapLast(mapPut), {erlangMaps, "remove", 2}: mapLast(mapDelete),
		{erlangMaps, "get", 2}: mapLast(mapFetchOrFail), {erlangMaps, "find", 2}: mapLast(mapFetch),
		{erlangMaps, "update", 3}: mapLast(mapUpdateOrFail), {erlangMaps, "with", 2}: mapLast(mapTake),
		{erlangMaps, "without", 2}: mapLast(mapDrop), {erlangMaps, "merge", 2}: onMap(mapMerge),
	}
}

// mapLast adapts a rule to Erlang's order of arguments.
func mapLast(r rule) rule {
	return func(c *Checker, s *site) *typesys.Type {
		c.closeLambdas(s)
		turned := *s
		turned.args, turned.exprs = lastFirst(s.args), lastFirst(s.exprs)
		return onMap(r)(c, &turned)
	}
}

func lastFirst[T any](items []T) []T {
	last := max(len(items)-1, 0)
	return slices.Concat(items[last:], items[:last])
}

func onPlainMap(r rule) rule {
	return func(c *Checker, s *site) *typesys.Type {
		if s.args[0] == nil || !c.isPlainMap(s.args[0]) {
			return nil
		}
		return onMap(r)(c, s)
	}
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
