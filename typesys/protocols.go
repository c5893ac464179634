package typesys

import "slices"

// This file says what Elixir's Enumerable protocol and Access behaviour do to types.

const (
	rangeStruct  = "Elixir.Range"
	streamStruct = "Elixir.Stream"
)

var streamSteps = AtomKey("funs")

// Enumerable returns the type of what Enum accepts and takes items from. Only a list is held to the
// type of its items; of a map, struct or function, a variable in item is matched with what Each gives.
func Enumerable(item *Type) *Type {
	others := Union(mapType, FunctionOfArity(2))
	marker := derived(Var{step: stepEnumerable, operands: []*Type{item}})
	if !item.HasVars() {
		return Union(List(item), others)
	}
	return Union(List(item), marker.alone.constrain(others))
}

// IsEnumerable reports whether t is a result of Enumerable.
func (t *Type) IsEnumerable() bool {
	const lists = KindList | KindEmptyList
	return t.reach&KindEmptyList != 0 && (t.traits&undecided != 0 || t.reach&^lists == KindMap|KindFunction) &&
		t.flat().whole&^lists == KindMap && t.flat().present&^lists == KindMap|KindFunction
}

// Stream returns the type of a lazy enumerable: a %Stream{} or a function. It carries the type of
// its items as the result of an arrow from none(), which every function of that arity has.
func Stream(item *Type) *Type {
	carrier := func(arity int) *Type {
		return Function(Arrow{Params: slices.Repeat([]*Type{noneType}, arity), Result: item})
	}
	fields := []Field{{structKey, Atom(streamStruct)}, {streamSteps, List(carrier(1))}}
	return Union(carrier(2), Map(MapSpec{Fields: fields, Open: true}))
}

// Each returns the items that enumerating t gives.
func (s *Solver) Each(t *Type) *Type {
	t = t.unfold()
	for _, x := range t.terms {
		if len(x.vars.pos) == 1 && x.vars.pos[0].step == stepEnumerable {
			return Union(x.vars.pos[0].operands[0], s.Each(Diff(t, x.asType())))
		}
	}
	derive := func(v *Var) *Var {
		if v.step == stepTail {
			return v.parent.then(stepItem)
		}
		return v.then(stepEach)
	}
	return weakened(s.project(t, projection{derive, uint64(stepEach)}, func(plain *Type) *Type {
		if plain.whole&KindList != 0 {
			return termType
		}
		result := Union(s.Items(plain), carried(plain))
		s.eachMap(plain, func(r *record) { result = s.Join(result, s.eachOfMap(r, s.Exact && !t.IsGradual())) })
		return result
	}))
}

// eachOfMap takes an open map not to be a struct if it is declared, and not merely unknown.
func (s *Solver) eachOfMap(r *record, declared bool) *Type {
	switch r.structName() {
	case rangeStruct:
		return Of(KindInteger)
	case streamStruct:
		return carried(s.Items(r.written(streamSteps)).flat())
	}
	// A struct decides for itself what it enumerates. Keys that were computed are taken not to make one.
	if _, named := r.find(structKey); named && r.written(structKey).reach != KindAbsent || r.rest.open() && !declared {
		return unknown
	}
	result := noneType
	for _, f := range r.fields {
		result = s.Join(result, Tuple(f.Key.Type(), r.underRows(f.Key, f.Type).Without(KindAbsent)))
	}
	if kinds := r.rest.keyKinds(); kinds != 0 {
		values := noneType
		for _, value := range r.rest.values {
			values = s.Join(values, value)
		}
		keys := Of(kinds)
		if kinds == valueKinds && !declared {
			keys = unknown
		}
		result = s.Join(result, Tuple(keys, values))
	}
	return result
}

// carried returns the items that the functions of a plain type carry as a stream.
func carried(plain *Type) *Type {
	result := noneType
	for _, c := range plain.clausesOf(functions) {
		f := c.pos.(*function)
		if len(f.arrows) != 1 || f.arity == 0 || !f.arrows[0].Params[0].IsNone() || f.saysOnlyArity() {
			return unknown
		}
		result = Union(result, f.arrows[0].Result)
	}
	return result
}

// Access returns what t[key] finds, for a key that is any of keys. It holds absent where that gives nil
// for want of the key, as it does on nil itself.
func (s *Solver) Access(t, keys *Type) *Type {
	flatKeys := keys.flat()
	if keys.IsGradual() {
		flatKeys = Dynamic(flatKeys)
	}
	return s.project(t, projection{derive: func(v *Var) *Var { return v.then(stepAccess, flatKeys) }}, func(plain *Type) *Type {
		if plain.whole&KindMap != 0 {
			return anyFieldType
		}
		result := noneType
		if plain.holdsKey(nilType.atoms.keys[0]) || plain.present&(KindList|KindEmptyList) != 0 {
			result = absentType
		}
		if plain.present&KindList != 0 {
			entries := Inter(s.Items(plain), Tuple(keys.flat(), termType))
			result = Union(result, s.Element(entries, 1))
		}
		for _, c := range plain.clausesOf(records) {
			r := c.pos.(*record)
			if i, named := r.find(structKey); named && r.fields[i].Type.reach != KindAbsent {
				result = Union(result, dynamicVar.Field())
			} else {
				result = s.Join(result, s.Lookup(typeOfClauses([]clause{c}), flatKeys))
			}
		}
		return result
	})
}
