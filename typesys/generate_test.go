package typesys

import (
	"flag"
	"maps"
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// TestMain fixes the seed. To search further, pass -rapid.seed=0 -rapid.checks=100000.
func TestMain(m *testing.M) {
	for name, setting := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, setting); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// features says what a generator may put in a type.
type features uint8

const (
	withFunctions features = 1 << iota
	withCells
	withVariables
	withRecursion
	withDynamic
)

// generator draws types, and values that are likely to lie near their edges.
type generator struct {
	*rapid.T
	world
	features
	solver *Solver
}

// forAll checks a property. A query that is past the budget has no answer to be wrong.
func forAll(t *testing.T, f features, property func(g *generator, s *Solver)) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{T: t, features: f, solver: NewSolver(), world: world{map[string]*written{}, map[string][]*value{}}}
		if f&withRecursion != 0 {
			g.features &^= withVariables | withDynamic
			for _, name := range recursiveNames {
				g.definitions[name] = &written{form: "or", parts: []*written{g.leaf(false), g.shape(2)}}
			}
			g.features = f
		}
		if Guard(func() { property(g, g.solver) }) != nil {
			t.Skip("too complex")
		}
	})
}

func (g *generator) below(n int) int { return rapid.IntRange(0, n-1).Draw(g.T, "") }

func pick[T any](g *generator, choices ...T) T { return choices[g.below(len(choices))] }

func atomValue(name string) *value { return &value{sort: "atom", text: name} }

var (
	recursiveNames = []string{"one", "two"}
	emptyListValue = &value{sort: "[]"}
	keyValues      = []*value{atomValue("a"), atomValue("b"), {sort: "string", text: "a"}, {sort: "integer", number: 1}}
	scalarValues   = append([]*value{atomValue("nil"), {sort: "integer"}, {sort: "integer", number: 2}, emptyListValue}, keyValues...)
	sortKinds      = map[string]Kinds{
		"atom": KindAtom, "string": KindBinary, "integer": KindInteger, "float": KindFloat, "bits": KindBits, "port": KindPort,
		"reference": KindReference, "[]": KindEmptyList, "cons": KindList, "tuple": KindTuple, "map": KindMap,
		"function": KindFunction, "cell": KindPid,
	}
)

func (g *generator) leaf(guarded bool) *written {
	switch choice := g.below(12); {
	case choice < 2:
		return &written{form: "sort", name: pick(g, "integer", "atom", "string", "float", "map", "tuple", "cons")}
	case choice == 2:
		return &written{form: pick(g, "term", "term", "none")}
	case choice == 3:
		return &written{form: "range", low: pick[int64](g, 0, 1, math.MinInt64), high: pick[int64](g, 1, 2, math.MaxInt64)}
	case choice < 7 && g.features&withVariables != 0:
		return &written{form: "variable", name: pick(g, "a", "b", "f")}
	case choice < 9 && g.features&withRecursion != 0 && guarded:
		return &written{form: "recursive", name: pick(g, recursiveNames...)}
	case choice < 10 && g.features&withDynamic != 0:
		return &written{form: "dynamic"}
	}
	return &written{form: "literal", literal: pick(g, scalarValues...)}
}

func (g *generator) written(depth int) *written {
	switch choice := g.below(10); {
	case depth == 0 || choice < 2:
		return g.leaf(true)
	case choice < 6:
		return g.shape(depth)
	}
	return g.connective(func() *written { return g.written(depth - 1) })
}

func (g *generator) connective(part func() *written) *written {
	a, b := part(), part()
	switch g.below(6) {
	case 0:
		return &written{form: "and", parts: []*written{a, b}}
	case 1:
		return &written{form: "not", parts: []*written{a}}
	case 2:
		return &written{form: "and", parts: []*written{a, {form: "not", parts: []*written{b}}}}
	}
	return &written{form: "or", parts: []*written{a, b}}
}

func (g *generator) several(n, depth int) []*written {
	parts := make([]*written, n)
	for i := range parts {
		parts[i] = g.written(depth)
	}
	return parts
}

// The shapes that shapeOf draws. It gives a map for any other number, and for a feature that is off.
const (
	drawMap = iota
	drawTuple
	drawList
	drawFunction
	drawCell
)

func (g *generator) shape(depth int) *written { return g.shapeOf(g.below(6), depth) }

func (g *generator) shapeOf(kind, depth int) *written {
	switch {
	case kind == drawTuple:
		return &written{form: "tuple", parts: g.several(pick(g, 2, 2, 1, 0), depth-1), open: g.below(4) == 3}
	case kind == drawList && g.below(3) == 2:
		return &written{form: "cons", parts: g.several(2, depth-1)}
	case kind == drawList:
		end := pick(g, &written{form: "sort", name: "[]"}, nil, &written{form: "term"})
		if end == nil {
			end = g.leaf(true)
		}
		return &written{form: "non_empty_list", parts: []*written{g.written(depth - 1), end}}
	case kind == drawFunction && g.features&withFunctions != 0:
		return &written{form: "arrow", parts: g.several(pick(g, 2, 2, 3), depth-1)}
	case kind == drawCell && g.features&withCells != 0:
		return &written{form: pick(g, "readable", "writable"), bits: uint8(g.below(8))}
	}
	return g.record(depth)
}

func (g *generator) record(depth int) *written {
	t := &written{form: "map", open: g.below(2) == 1, domains: map[string]*written{}}
	for i, key := range keyValues {
		if g.below(2+i*i) == 1 {
			t.keys, t.parts = append(t.keys, key), append(t.parts, g.field(depth-1))
		}
	}
	for g.below(4) == 3 {
		t.domains[pick(g, "atom", "string", "integer", "tuple")] = g.written(depth - 1)
	}
	if g.features&withVariables != 0 && g.below(2) == 1 {
		t.name, t.open = pick(g, "f", "g"), true
	}
	return t
}

func (g *generator) field(depth int) *written {
	switch choice := g.below(8); {
	case choice > 5:
		return &written{form: "if_set", parts: g.several(1, depth)}
	case choice == 5 && g.features&withVariables != 0:
		return &written{form: "field", name: "p"}
	}
	return g.written(depth)
}

// alike returns a Boolean combination of shapes of one kind, which is where the algorithms are hard.
func (g *generator) alike(kind, connectives int) *written {
	if connectives == 0 || g.below(4) == 0 {
		if g.features&withVariables != 0 && g.below(6) == 5 {
			return g.leaf(true)
		}
		return g.shapeOf(kind, 1+g.below(2))
	}
	return g.connective(func() *written { return g.alike(kind, connectives-1) })
}

// related returns types that have a good chance to overlap.
func (g *generator) related(n int) []*written {
	kind := g.below(7)
	if kind == 6 {
		return g.several(n, 3)
	}
	types := make([]*written, n)
	for i := range types {
		types[i] = g.alike(kind, 2)
	}
	return types
}

// near draws a value that follows the structure of t, and so is often in it.
func (g *generator) near(t *written, fuel int) *value {
	if fuel == 0 || g.below(12) == 11 {
		return pick(g, scalarValues...)
	}
	part := func(i int) *value { return g.near(t.parts[i], fuel-1) }
	switch t.form {
	case "or", "and", "not", "if_set":
		return g.near(pick(g, t.parts...), fuel)
	case "literal":
		return t.literal
	case "recursive":
		return g.near(g.definitions[t.name], fuel-1)
	case "variable", "field":
		if v := pick(g, append(g.variables[t.name], nil)...); v != nil {
			return v
		}
	case "range":
		return &value{sort: "integer", number: int64(g.below(5) - 1)}
	case "sort":
		return g.ofSort(t.name)
	case "tuple", "cons":
		v := &value{sort: t.form}
		for i := range t.parts {
			v.parts = append(v.parts, part(i))
		}
		if t.open && g.below(2) == 1 {
			v.parts = append(v.parts, pick(g, scalarValues...))
		}
		return v
	case "non_empty_list":
		v := pick(g, part(1), emptyListValue)
		for range 1 + g.below(3) {
			v = &value{sort: "cons", parts: []*value{part(0), v}}
		}
		return v
	case "map":
		return g.nearMap(t, fuel)
	case "arrow":
		arity := len(t.parts) - 1
		v := &value{sort: "function", number: int64(arity)}
		for range g.below(3) {
			args := g.near(&written{form: "tuple", parts: t.parts[:arity]}, fuel)
			if len(args.parts) == arity {
				v.entries = append(v.entries, [2]*value{args, pick(g, part(arity), nil)})
			}
		}
		return v
	case "readable", "writable":
		return pick(g, allCells()...)
	}
	return pick(g, scalarValues...)
}

func (g *generator) ofSort(sort string) *value {
	switch sort {
	case "cons":
		return &value{sort: sort, parts: []*value{pick(g, scalarValues...), pick(g, scalarValues...)}}
	case "atom", "string":
		return &value{sort: sort, text: pick(g, "a", "b", "c", "d")}
	case "integer":
		return &value{sort: sort, number: int64(g.below(5) - 1)}
	}
	return &value{sort: sort}
}

func (g *generator) nearMap(t *written, fuel int) *value {
	v := &value{sort: "map"}
	if row := pick(g, append(g.variables[t.name], nil)...); row != nil && row.sort == "map" {
		v = row
	}
	for _, domain := range slices.Sorted(maps.Keys(t.domains)) {
		for range g.below(3) {
			v = v.put(g.ofSort(domain), g.near(t.domains[domain], fuel-1))
		}
	}
	if t.open && g.below(2) == 1 {
		v = v.put(pick(g, keyValues...), pick(g, scalarValues...))
	}
	for i, key := range t.keys {
		if v = v.put(key, nil); g.below(5) < 4 {
			v = v.put(key, g.near(t.parts[i], fuel-1))
		}
	}
	return v
}

// allCells lists every cell over cellAtoms, and one more atom that no type names.
func allCells() (cells []*value) {
	for read := range uint8(16) {
		for write := range uint8(8) {
			if read == 0 || write&^read == 0 {
				cells = append(cells, &value{sort: "cell", read: read, write: write})
			}
		}
	}
	return cells
}

// values draws values near the types. The first time, it also gives each variable some of them.
func (g *generator) values(types ...*written) []*value {
	draw := func(n int) (values []*value) {
		for range n {
			values = append(values, g.near(pick(g, types...), 4))
		}
		return values
	}
	if g.features&withVariables != 0 && len(g.variables) == 0 {
		for _, name := range variableNames {
			g.variables[name] = slices.Concat(draw(g.below(3)), scalarValues[:g.below(len(scalarValues))])
		}
		if g.below(2) == 1 {
			g.variables["p"] = append(g.variables["p"], nil)
		}
	}
	return draw(12)
}

var variableNames = []string{"a", "b", "f", "g", "p"}

func testVars() (vars []*Var) {
	for _, name := range variableNames {
		vars = append(vars, NewVar("t", name))
	}
	return vars
}
