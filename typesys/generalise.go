package typesys

import (
	"cmp"
	"slices"
	"strconv"
)

// use is what a result takes from one variable, and from those derived from it.
type use struct {
	v         *Var
	whole     bool
	asField   bool    // it is used where it may be absent
	defaulted bool    // it is used beside other values, which may stand in for it
	rows      [][]Key // the exceptions of each row that it is
	children  []*use
}

// generaliser turns a result that is written with derived variables, such as m.k, into an arrow
// whose parameters name those parts: `%{k: a, ...} -> a`.
type generaliser struct {
	solver *Solver
	scope  string
	uses   map[uint64]*use
	values map[uint64]*Type // the variable that stands for each result of a call
	vars   []*Var
	isRow  map[uint64]bool
}

// Generalise returns the arrow of a function whose parameters are the variables, each within its
// bound. The arrow has only declared variables, each of which occurs more than once. Parts of the
// result that no parameter can name are dynamic. Arrows that are shown together share one scope.
func (s *Solver) Generalise(scope string, params []*Var, bounds []*Type, result *Type) Arrow {
	g := &generaliser{solver: s, scope: scope, uses: map[uint64]*use{}, values: map[uint64]*Type{}, isRow: map[uint64]bool{}}
	g.collect(result)
	patterns := make([]*Type, len(params))
	for i, param := range params {
		patterns[i] = g.pattern(g.useOf(param), bounds[i])
	}
	sub := s.NewSubstitution(params, patterns)
	sub.others = func(v *Var, _ bool) *Type {
		if v.step == stepEnd {
			return emptyList
		}
		return g.values[v.hash]
	}
	// A function's own parameters are written with the variables that are now being replaced.
	shown, _ := rebuildAll(patterns, false, sub.part)
	return g.tidy(Arrow{Params: shown, Result: sub.Apply(result)})
}

func (g *generaliser) useOf(v *Var) *use {
	u := g.uses[v.hash]
	if u == nil {
		u = &use{v: v}
		g.uses[v.hash] = u
		if v.parent != nil {
			parent := g.useOf(v.parent)
			parent.children = append(parent.children, u)
		}
	}
	return u
}

func (g *generaliser) collect(result *Type) {
	result.EachVar(func(v *Var, row bool) {
		if u := g.useOf(v); !row {
			u.whole = true
		}
	})
	var rows func(t *Type)
	rows = func(t *Type) {
		if !t.HasVars() {
			return
		}
		t.eachShape(func(s shape) {
			if r, ok := s.(*record); ok {
				for _, row := range r.rows {
					u := g.useOf(row.Var)
					u.rows = append(u.rows, row.Except)
				}
			}
			s.rebuild(func(part *Type, _ bool) *Type { rows(part); return part })
		})
		for _, x := range t.terms {
			for _, v := range x.vars.pos {
				if v.step == stepField {
					u := g.useOf(v)
					u.asField = u.asField || x.of.reach&KindAbsent != 0
					u.defaulted = u.defaulted || t.present != 0 || len(t.terms) > 1
				}
			}
			rows(x.of)
		}
	}
	rows(result)
}

func (g *generaliser) fresh(row bool) *Var {
	v := NewVar(g.scope+"/draft", strconv.Itoa(len(g.vars)))
	g.vars, g.isRow[v.hash] = append(g.vars, v), row
	return v
}

// pattern returns the bound, with variables in the places that the result uses.
func (g *generaliser) pattern(u *use, bound *Type) *Type {
	s := g.solver
	_, single := bound.AsKey()
	switch {
	case single || bound.IsNone() || bound.hash == emptyList.hash:
		return bound
	case len(u.rows) > 0 && isOneStruct(bound):
		// A struct's name says what its other keys are, so it needs no row.
		u.whole, u.rows = false, nil
	case u.whole && (len(u.rows) == 0 || u.v.step == stepField && bound.reach&KindAbsent != 0):
		if u.v.step != stepField || u.asField {
			return Inter(g.fresh(false).Field(), bound)
		}
		value := Inter(g.fresh(false).Type(), bound)
		// What is selected from the items of a list is not needed, since there may be none. Show it anyway.
		if u.defaulted || u.v.IsPart() {
			return Union(value, bound.only(KindAbsent))
		}
		return value
	}
	children := slices.Clone(u.children)
	slices.SortFunc(children, func(a, b *use) int {
		return cmp.Or(cmp.Compare(a.v.step, b.v.step), cmp.Compare(a.v.index, b.v.index), cmp.Compare(a.v.key.text, b.v.key.text))
	})
	parts := map[Kinds]*Type{}
	narrow := func(kinds Kinds, t *Type) { parts[kinds] = Inter(cmp.Or(parts[kinds], termType), t) }
	if len(u.rows) > 0 {
		narrow(KindMap, g.rowPattern(u, bound))
	}
	for _, child := range children {
		switch v := child.v; v.step {
		case stepField:
			if len(u.rows) == 0 {
				narrow(KindMap, HasField(v.key, g.pattern(child, g.fieldBound(bound, v.key))))
			}
		case stepElement:
			elems := slices.Repeat([]*Type{termType}, v.index)
			narrow(KindTuple, OpenTuple(append(elems, g.pattern(child, s.Element(bound, v.index)))...))
		case stepItem, stepTail:
			if parts[KindList] == nil {
				item := g.useOf(u.v.then(stepItem))
				item.whole = item.whole || v.step == stepTail || g.uses[u.v.then(stepTail).hash] != nil
				narrow(KindList, NonEmptyList(g.pattern(item, termType), emptyList))
			}
		case stepEach:
			item := g.pattern(child, termType)
			g.values[v.hash] = item
			return Enumerable(item)
		case stepResult:
			result := g.pattern(child, termType)
			g.values[v.hash] = result
			narrow(KindFunction, Function(Arrow{Params: v.operands, Result: result}))
		case stepAccess, stepLookup, stepKeys:
			g.values[v.hash] = unknownField
		}
	}
	result := noneType
	var covered Kinds
	for _, kinds := range [...]Kinds{KindMap, KindTuple, KindList, KindFunction} {
		if part := parts[kinds]; part != nil {
			result, covered = Union(result, Inter(part, bound)), covered|kinds
		}
	}
	if covered != 0 && bound.reach&valueKinds == valueKinds {
		// Of a value that could be anything, show only the kinds that the result takes apart.
		if covered&KindList != 0 {
			result = Union(result, Inter(bound, emptyList))
		}
		return result
	}
	return Union(result, bound.Without(covered))
}

func isOneStruct(t *Type) bool {
	names := t.StructNames()
	return len(names) == 1 && plainlyWithin(t, HasField(structKey, Atom(names[0])))
}

// fieldBound takes a struct to have the fields that are selected from it.
func (g *generaliser) fieldBound(bound *Type, key Key) *Type {
	field := g.solver.Field(bound, key)
	if isOneStruct(bound) {
		return field.Without(KindAbsent)
	}
	return field
}

// rowPattern names a variable for each key that is written beside the row and passes through.
func (g *generaliser) rowPattern(u *use, bound *Type) *Type {
	keys := slices.Concat(u.rows...)
	for _, child := range u.children {
		if child.v.step == stepField {
			keys = append(keys, child.v.key)
		}
	}
	g.solver.eachMap(bound.flat(), func(r *record) { keys = append(keys, r.keys()...) })
	keys = sortedKeys(keys)
	named := slices.Clone(keys)
	slices.SortFunc(named, func(a, b Key) int { return cmp.Compare(a.text, b.text) })
	var fields []Field
	for _, key := range named {
		child := g.useOf(u.v.field(key))
		if u.whole || slices.ContainsFunc(u.rows, func(except []Key) bool { return !hasKey(except, key) }) {
			child.whole, child.asField = true, true
		}
		fields = append(fields, Field{key, g.pattern(child, g.solver.Field(bound, key))})
	}
	return Map(MapSpec{Fields: fields, Rows: []Row{{Var: g.fresh(true), Except: keys}}})
}

// tidy drops the variables that say nothing, and names the others in order.
func (g *generaliser) tidy(arrow Arrow) Arrow {
	s := g.solver
	each := func(by func(v *Var, row bool) *Type) {
		replace := func(t *Type, _ bool) *Type { return s.Replace(t, by) }
		arrow.Params, _ = rebuildAll(arrow.Params, false, replace)
		arrow.Result = replace(arrow.Result, true)
	}
	bound := map[uint64]bool{}
	arrow.Result.eachBoundVar(func(v *Var) { bound[v.hash] = true })
	each(func(v *Var, _ bool) *Type {
		root := v.Root()
		_, ours := g.isRow[root.hash]
		if v.step == stepMerge || (ours && !g.isRow[root.hash] || ours && v == root || bound[root.hash]) && v.isSelection() {
			return nil
		}
		return unknownField
	})
	counts, order := map[uint64]int{}, map[uint64]int{}
	for _, t := range append(slices.Clip(arrow.Params), arrow.Result) {
		t.EachVar(func(v *Var, _ bool) {
			if counts[v.Root().hash]++; counts[v.Root().hash] == 1 {
				order[v.Root().hash] = len(order)
			}
		})
	}
	slices.SortStableFunc(g.vars, func(a, b *Var) int { return cmp.Compare(order[a.hash], order[b.hash]) })
	values := make([]*Type, len(g.vars))
	var taken [2]int
	for i, v := range g.vars {
		if counts[v.hash] < 2 {
			values[i] = anyFieldType
			continue
		}
		letters, kind := "abcde", 0
		if g.isRow[v.hash] {
			letters, kind = "fghij", 1
		}
		name := string(letters[taken[kind]%len(letters)])
		if round := taken[kind] / len(letters); round > 0 {
			name += strconv.Itoa(round + 1)
		}
		taken[kind]++
		named := NewVar(g.scope, name)
		arrow.Vars, values[i] = append(arrow.Vars, named), named.Field()
	}
	instance := s.Instance(Arrow{Vars: g.vars, Params: arrow.Params, Result: arrow.Result}, values)
	instance.Vars = arrow.Vars
	return instance
}

// isSelection reports whether v can be written as r.k.l, or is declared.
func (v *Var) isSelection() bool {
	for v.step == stepField {
		v = v.parent
	}
	return v.step == stepDeclared
}

// eachBoundVar visits the variables that the arrows at the top of t quantify.
func (t *Type) eachBoundVar(visit func(*Var)) {
	for _, c := range t.flat().clausesOf(functions) {
		for _, arrow := range c.pos.(*function).arrows {
			for _, v := range arrow.Vars {
				visit(v)
			}
		}
	}
}
