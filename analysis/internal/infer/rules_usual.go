package infer

import "github.com/rowls/rowls/typesys"

// These functions take more than anyone gives them: `++` any tail, and a keyword lookup entries that
// are not pairs. Their signatures say so, and these rules keep that out of the hovers of their callers.
func usualRules() map[funcName]rule {
	keywords := usually(0, typesys.List(typesys.Tuple(anyAtom, term)))
	return map[funcName]rule{
		{kernel, "++", 2}:         usually(1, typesys.List(term)),
		{keywordModule, "get", 2}: keywords, {keywordModule, "get", 3}: keywords, {keywordModule, "get_lazy", 3}: keywords,
		{keywordModule, "fetch", 2}: keywords, {keywordModule, "fetch!", 2}: keywords,
		{keywordModule, "pop", 2}: keywords, {keywordModule, "pop", 3}: keywords, {keywordModule, "pop!", 2}: keywords,
	}
}

func usually(i int, t *typesys.Type) rule {
	return func(c *Checker, s *site) *typesys.Type {
		if s.args[i] != nil && !c.strict {
			c.need(s.at(i), s.args[i], Want{Kind: wantUsual, Type: t}, nil)
		}
		return nil
	}
}
