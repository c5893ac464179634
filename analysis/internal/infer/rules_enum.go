package infer

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// These rules cover Enum, and the maps that are built from enumerables.
func enumRules() map[funcName]rule {
	table := map[funcName]rule{
		{enum, "group_by", 2}: groupBy, {enum, "group_by", 3}: groupBy,
		{enum, "frequencies", 1}: groupBy, {enum, "frequencies_by", 2}: groupBy,
		{mapModule, "new", 0}: func(*Checker, *site) *typesys.Type { return emptyMap },
		{mapModule, "new", 1}: mapNew, {mapModule, "new", 2}: mapNew,
		{enum, "filter", 2}: enumFilter, {enum, "reject", 2}: enumFilter, {enum, "find", 2}: enumFilter,
		{enum, "into", 2}: enumInto, {enum, "into", 3}: enumInto,
	}
	for _, name := range []funcName{
		{enum, "map", 2}, {enum, "reverse", 1}, {enum, "sort", 1}, {enum, "sort", 2}, {enum, "sort_by", 2}, {enum, "sort_by", 3},
		{enum, "uniq", 1}, {enum, "with_index", 1}, {enum, "shuffle", 1}, {kernel, "++", 2},
	} {
		table[name] = keepsSome
	}
	return table
}

// keepsSome types, under a signature, a function that leaves a non-empty list non-empty.
func keepsSome(c *Checker, s *site) *typesys.Type {
	isCons := func(t *typesys.Type) bool { return t != nil && t.Kinds() == typesys.KindList }
	if !c.strict || !isCons(s.args[0]) && (s.call.Name != "++" || !isCons(s.args[1])) {
		return nil
	}
	return c.applyDeclared(s, s.callee.Arrows).Without(typesys.KindEmptyList)
}

var (
	anyPair      = typesys.Tuple(term, term)
	collectables = typesys.Union(typesys.Union(anyList, anyMap), bitstring)
)

// enumFilter narrows the items by the test, under a signature.
func enumFilter(c *Checker, s *site) *typesys.Type {
	if !c.strict || s.args[0] == nil || s.args[1] != nil || lambdaArity(s.exprs[1]) != 1 {
		return nil
	}
	if !c.demandArg(s, 0, wantEnumerable()) {
		return c.failed()
	}
	item, outcome := c.solver.Each(s.args[0]), truthy
	if s.call.Name == "reject" {
		outcome = falsy
	}
	c.callArg(s, 1, item)
	if item = c.giving(s.exprs[1], item, outcome); s.call.Name == "find" {
		return typesys.Union(item, nilType)
	}
	return typesys.List(item)
}

func mapNew(c *Checker, s *site) *typesys.Type { return c.collectArg(s, emptyMap, 1) }

func enumInto(c *Checker, s *site) *typesys.Type {
	if s.args[1] == nil {
		return nil
	}
	if !c.demandArg(s, 1, wantCollectable()) {
		return c.failed()
	}
	return c.collectArg(s, s.args[1], 2)
}

// collectArg puts the items of the first argument into a collectable. The function that transforms
// them, if there is one, is at an index.
func (c *Checker) collectArg(s *site, into *typesys.Type, transform int) *typesys.Type {
	if !c.demandArg(s, 0, wantEnumerable()) {
		return c.failed()
	}
	source := s.args[0]
	if transform < len(s.args) {
		item := c.callArg(s, transform, c.solver.Each(source))
		return c.collect(into, c.demandResult(s, transform, item, c.collected(into)))
	}
	if c.isPlainMap(into) {
		if entries, ok := c.literalEntries(s.expr(0)); ok {
			var spec typesys.MapSpec
			for _, entry := range entries {
				spec.Fields = append(spec.Fields, entry.Field)
			}
			return c.merge(into, typesys.Map(spec))
		}
		if c.isPlainMap(source) {
			return c.merge(into, source)
		}
	}
	if (c.strict || source.Kinds() == typesys.KindList) && !c.demandItems(s, 0, c.collected(into)) {
		return c.failed()
	}
	return c.collect(into, c.solver.Each(source))
}

// optionalEntries returns the maps that may be built from any number of such pairs.
func (c *Checker) optionalEntries(item *typesys.Type) *typesys.Type {
	var spec typesys.MapSpec
	values, certain := map[typesys.Key]*typesys.Type{}, true
	var order []typesys.Key
	c.solver.EachTuple(typesys.Inter(item, anyPair), func(pair []*typesys.Type, _ bool) {
		keys, more := pair[0].AsKeys()
		certain = certain && !pair[0].IsGradual() && (more == 0 || c.strict)
		if pair[0].IsHinted() {
			keys, more = nil, term.Kinds()
		}
		for _, key := range keys {
			if values[key] == nil {
				values[key], order = absent, append(order, key)
			}
			values[key] = c.solver.Join(values[key], pair[1])
		}
		if more != 0 {
			spec.Domains = append(spec.Domains, typesys.Domain{Keys: more, Type: pair[1]})
		}
	})
	for _, key := range order {
		value := values[key]
		for _, domain := range spec.Domains {
			if domain.Keys&key.Kind() != 0 {
				value = c.solver.Join(value, domain.Type)
			}
		}
		spec.Fields = append(spec.Fields, typesys.Field{Key: key, Type: value})
	}
	if !certain && c.strict {
		return typesys.Dynamic(typesys.Map(spec))
	}
	return typesys.Map(spec)
}

// entry is one pair of a keyword list that is written out.
type entry struct {
	typesys.Field
	node ir.NodeID
}

// literalEntries returns the pairs of a list that is written out with literal keys.
func (c *Checker) literalEntries(e ir.Expr) ([]entry, bool) {
	list, ok := e.(*ir.List)
	if !ok || list.Tail != nil {
		return nil, false
	}
	entries := make([]entry, len(list.Elems))
	for i, elem := range list.Elems {
		pair, ok := elem.(*ir.Tuple)
		if !ok || len(pair.Elems) != 2 {
			return nil, false
		}
		key, single := c.known(pair.Elems[0]).AsKey()
		if !single {
			return nil, false
		}
		entries[i] = entry{typesys.Field{Key: key, Type: c.types[pair.Elems[1].NodeID()]}, pair.Elems[0].NodeID()}
	}
	return entries, true
}

// groupBy covers the functions that give a map from each item, or from a key for it, to a list or a count.
func groupBy(c *Checker, s *site) *typesys.Type {
	if !c.demandArg(s, 0, wantEnumerable()) {
		return c.failed()
	}
	item := c.solver.Each(s.args[0])
	keys, value := item, positive
	if len(s.args) > 1 {
		keys = c.callArg(s, 1, item)
	}
	if s.call.Name == "group_by" {
		if len(s.args) > 2 {
			item = c.callArg(s, 2, item)
		}
		value = typesys.NonEmptyList(item, emptyList)
	}
	return c.optionalEntries(typesys.Tuple(keys, value))
}
