package infer

import (
	"slices"

	"github.com/rowls/rowls/typesys"
)

const erlangMaps = "maps"

// These rules give the functions of :maps the rules of their counterparts in Map.
func erlangMapRules() map[funcName]rule {
	return map[funcName]rule{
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
