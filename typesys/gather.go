package typesys

// gathering builds a union of many parts at once, where Union would build every step on the way.
// The zero value is none().
type gathering struct {
	types   [8]*Type
	clauses [16]clause
	nTypes  int
	nClause int
}

func (g *gathering) add(t *Type) {
	switch {
	case t.IsNone():
	case g.nTypes == len(g.types):
		*g = gathering{types: [8]*Type{g.union(), t}, nTypes: 2}
	default:
		g.types[g.nTypes] = t
		g.nTypes++
	}
}

// addShape adds a shape, which may be nil.
func (g *gathering) addShape(s shape) {
	if s != nil {
		g.addClause(newClause(s, nil))
	}
}

func (g *gathering) addClause(c clause) {
	if g.nClause == len(g.clauses) {
		*g = gathering{types: [8]*Type{g.union()}, nTypes: 1}
	}
	g.clauses[g.nClause] = c
	g.nClause++
}

// union returns all that was added. It prefers a part that is the same, as Union does.
func (g *gathering) union() *Type {
	types, clauses := g.types[:g.nTypes], g.clauses[:g.nClause]
	switch {
	case len(clauses) == 0 && len(types) == 0:
		return noneType
	case len(clauses) == 0 && len(types) == 1:
		return types[0]
	case len(clauses) == 0 && len(types) == 2:
		return Union(types[0], types[1])
	case len(clauses) == 1 && len(types) == 0 && len(clauses[0].negs) == 0:
		return typeOf(clauses[0].pos)
	}
	var all Type
	for _, t := range types {
		all.whole |= t.whole
	}
	for _, t := range types {
		if t.reach&^all.whole != 0 {
			all.addLiterals(t)
			all.terms = unionTerms(all.terms, t.terms)
		}
	}
	for kind := range shapeKinds {
		if all.whole&kind.kinds() == 0 {
			all.setShapes(kind, g.shapesOf(kind))
		}
	}
	all.summarise()
	for _, t := range types {
		if t.hash == all.hash {
			return t
		}
	}
	built := all
	return &built
}

// addLiterals unites the atoms, strings and integers of other with those of t, which is being built.
func (t *Type) addLiterals(other *Type) {
	var bare Type // whole in nothing, as the kinds that are whole in t are skipped
	if other.atoms != nil && t.whole&KindAtom == 0 {
		t.atoms = combinePart(nil, union, t, KindAtom, &bare, &bare, t.atoms, other.atoms, allLiterals)
	}
	if other.strings != nil && t.whole&KindBinary == 0 {
		t.strings = combinePart(nil, union, t, KindBinary, &bare, &bare, t.strings, other.strings, allLiterals)
	}
	if other.ints != nil && t.whole&KindInteger == 0 {
		t.ints = combinePart(nil, union, t, KindInteger, &bare, &bare, t.ints, other.ints, allIntegers)
	}
}

func (g *gathering) shapesOf(kind shapeKind) *dnf {
	var sole *dnf
	count := 0
	for _, t := range g.types[:g.nTypes] {
		if d := t.shapes[kind]; d != nil {
			sole, count = d, count+len(d.clauses)
		}
	}
	for _, c := range g.clauses[:g.nClause] {
		if c.pos.kind() == kind {
			count++
		}
	}
	if count == 0 || sole != nil && count == len(sole.clauses) {
		return sole
	}
	clauses := make([]clause, 0, count)
	for _, t := range g.types[:g.nTypes] {
		if d := t.shapes[kind]; d != nil {
			clauses = append(clauses, d.clauses...)
		}
	}
	for _, c := range g.clauses[:g.nClause] {
		if c.pos.kind() == kind {
			clauses = append(clauses, c)
		}
	}
	return newDNF(clauses)
}
