package infer

import "github.com/rowls/rowls/typesys"

const keywordModule = "Elixir.Keyword"

func keywordRules() map[funcName]rule {
	return map[funcName]rule{
		{keywordModule, "validate!", 2}: validateKeywords,
		{keywordModule, "get", 2}:       keywordValue, {keywordModule, "get", 3}: keywordValue, {keywordModule, "fetch!", 2}: keywordValue,
	}
}

// validateKeywords gives keywords with no key but those that are allowed.
func validateKeywords(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	names, known := c.listedNames(s.args[1])
	if !known || len(names) == 0 || c.strict {
		return nil
	}
	if !c.demandArg(s, 0, Want{Type: anyList}) {
		return c.failed()
	}
	keys := none
	for _, name := range names {
		keys = typesys.Union(keys, name.Type())
	}
	return typesys.Dynamic(typesys.List(typesys.Tuple(keys, unknown)))
}

// listedNames returns the names in `:name` or `[:name, other: value]`, and whether those are all.
func (c *Checker) listedNames(t *typesys.Type) ([]typesys.Key, bool) {
	listed := typesys.Union(t.Without(typesys.KindList|typesys.KindEmptyList), c.solver.Items(t))
	names, more := typesys.Union(listed.Without(typesys.KindTuple), c.solver.Element(listed, 0)).AsKeys()
	return names, more == 0
}

// keywordValue gives the values of one key, where the signature gives those of all.
func keywordValue(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	key, single := s.args[1].AsKey()
	if c.strict || !single || key.Kind() != typesys.KindAtom {
		return nil
	}
	if !c.demandArg(s, 0, Want{Type: anyList}) {
		return c.failed()
	}
	field := c.solver.Access(typesys.Inter(s.args[0], anyList), s.args[1])
	if s.call.Name == "fetch!" {
		return present(field)
	}
	return c.orDefault(field, c.value(s, 2))
}
