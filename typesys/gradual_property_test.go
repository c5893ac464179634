package typesys

import "testing"

// materialise replaces each dynamic() by a static type of its own.
func (g *generator) materialise(t *written) *written {
	if t.form == "dynamic" {
		return pick(g, &written{form: "term"}, &written{form: "none"}, &written{form: "sort", name: "atom"})
	}
	static := *t
	static.parts, static.domains = nil, map[string]*written{}
	for _, part := range t.parts {
		static.parts = append(static.parts, g.materialise(part))
	}
	for _, sort := range []string{"atom", "string", "integer", "tuple"} {
		if t.domains[sort] != nil {
			static.domains[sort] = g.materialise(t.domains[sort])
		}
	}
	return &static
}

func TestGradualBoundsHoldEveryMaterialisation(t *testing.T) {
	forAll(t, withFunctions|withDynamic, func(g *generator, s *Solver) {
		tree := g.related(1)[0]
		typ, static := g.typeOf(tree), g.typeOf(g.materialise(tree))
		if !s.Subtype(typ.Lower(), static) || !s.Subtype(static, typ.Upper()) {
			g.Fatalf("%v\nhas the bounds %v\nand %v,\nbut may be %v", typ, typ.Lower(), typ.Upper(), static)
		}
		if s.IsEmpty(typ) && !s.IsEmpty(static) {
			g.Fatalf("%v is empty, but may be %v", typ, static)
		}
	})
}
