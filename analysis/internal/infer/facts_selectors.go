package infer

import (
	"math"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// maxListedSize bounds the tuples that a test of size or position is spelt out for.
const maxListedSize = 32

// holderOf returns what the first argument of a selector is, if it gives a value in want.
func (c *Checker) holderOf(e *ir.Call, want *typesys.Type, how certainty) *typesys.Type {
	switch name := (funcName{c.Callees[e.Index].Module, e.Name, len(e.Args)}); name {
	case funcName{kernel, "elem", 2}:
		if index, ok := c.integerValue(e.Args[1]); ok && index >= 0 && index < maxListedSize {
			return typesys.OpenTuple(append(slices.Repeat([]*typesys.Type{term}, int(index)), want)...)
		}
	case funcName{kernel, "tuple_size", 1}:
		return c.tuplesOfSize(want, how)
	case funcName{kernel, "map_size", 1}:
		return c.bySize(want, how, emptyMap, anyMap)
	case funcName{kernel, "byte_size", 1}:
		return c.bySize(want, how, typesys.String(""), bitstring)
	case funcName{kernel, "length", 1}:
		return c.bySize(want, how, emptyList, typesys.List(term))
	case funcName{kernel, "hd", 1}:
		if c.strict {
			return typesys.Cons(want, term)
		}
	case funcName{mapModule, "fetch", 2}:
		if key, single := c.known(e.Args[1]).AsKey(); single && how == possibly && c.strict {
			field := c.solver.Element(typesys.Inter(want, typesys.Tuple(c.atom("ok"), term)), 1)
			if c.solver.Overlaps(want, c.atom("error")) {
				field = typesys.Union(field, absent)
			}
			return typesys.HasField(key, field)
		}
	case funcName{kernel, "get_in", 2}:
		if keys, ok := c.writtenPath(e.Args[1]); ok && how == possibly && c.strict && !c.solver.Overlaps(want, nilType) {
			for _, key := range slices.Backward(keys) {
				want = typesys.Union(typesys.HasField(key, want), anyCons)
			}
			return want
		}
	case funcName{access, "get", 2}, funcName{mapModule, "get", 2}:
		key, single := c.known(e.Args[1]).AsKey()
		if !single || how == surely || !c.strict && c.solver.Overlaps(want, nilType) {
			return nil
		}
		field, others := want, typesys.Of(typesys.KindList)
		if c.solver.Overlaps(want, nilType) {
			field, others = typesys.Union(want, absent), typesys.Not(anyMap)
		}
		// A struct answers for itself. Under a signature, an open map is taken not to be one.
		if name.module == access && !c.strict {
			if subject := c.known(e.Args[0]); !c.isPlainMap(subject.Without(typesys.KindAtom)) {
				return typesys.Not(nilType)
			}
		}
		return typesys.Union(typesys.HasField(key, field), others)
	}
	return nil
}

// counts reports whether sizes possibly, or surely, fall in want.
func (c *Checker) counts(sizes, want *typesys.Type, how certainty) bool {
	if how == surely {
		return sizes.Within(want)
	}
	return c.solver.Overlaps(sizes, want)
}

func (c *Checker) bySize(want *typesys.Type, how certainty, empty, all *typesys.Type) *typesys.Type {
	zero, more := c.counts(typesys.Range(0, 0), want, how), c.counts(typesys.Range(1, math.MaxInt64), want, how)
	switch {
	case zero && more:
		return all
	case zero:
		return empty
	case more:
		return typesys.Diff(all, empty)
	}
	return none
}

func (c *Checker) tuplesOfSize(want *typesys.Type, how certainty) *typesys.Type {
	result, run := none, int64(maxListedSize)
	tuple := func(size int64) []*typesys.Type { return slices.Repeat([]*typesys.Type{term}, int(size)) }
	if c.counts(typesys.Range(maxListedSize, math.MaxInt64), want, how) {
		for run > 0 && c.counts(typesys.Range(run-1, run-1), want, how) {
			run--
		}
		result = typesys.OpenTuple(tuple(run)...)
	}
	for size := range run {
		if c.counts(typesys.Range(size, size), want, how) {
			result = typesys.Union(result, typesys.Tuple(tuple(size)...))
		}
	}
	return result
}
