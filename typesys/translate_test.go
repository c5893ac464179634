package typesys

import "slices"

// These functions carry the oracle's types and values into the algebra, and its examples back.

func (g *generator) typeOf(t *written) *Type {
	parts := make([]*Type, len(t.parts))
	for i, part := range t.parts {
		parts[i] = g.typeOf(part)
	}
	switch t.form {
	case "or":
		return Union(parts[0], parts[1])
	case "and":
		return Inter(parts[0], parts[1])
	case "not":
		return Not(parts[0])
	case "if_set":
		return ifSet(parts[0])
	case "term":
		return Term()
	case "dynamic":
		return unknown
	case "sort":
		return Of(sortKinds[t.name])
	case "literal":
		return singleton(t.literal)
	case "range":
		return Range(t.low, t.high)
	case "variable":
		return NewVar("t", t.name).Type()
	case "field":
		return NewVar("t", t.name).Field()
	case "recursive":
		return Recursive(Name{Name: t.name}, false, func([]*Type) *Type { return g.typeOf(g.definitions[t.name]) })
	case "tuple":
		return typeOf(newTuple(parts, t.open))
	case "cons":
		return Cons(parts[0], parts[1])
	case "non_empty_list":
		return NonEmptyList(parts[0], parts[1])
	case "map":
		return g.mapOf(t, parts)
	case "arrow":
		return fun(parts...)
	case "readable":
		return Readable(atomsOf(t.bits))
	case "writable":
		return Writable(atomsOf(t.bits))
	}
	return None()
}

func (g *generator) typesOf(types []*written) []*Type {
	out := make([]*Type, len(types))
	for i, t := range types {
		out[i] = g.typeOf(t)
	}
	return out
}

func (g *generator) mapOf(t *written, parts []*Type) *Type {
	spec := MapSpec{Open: t.open}
	for i, key := range t.keys {
		spec.Fields = append(spec.Fields, Field{keyOf(key), parts[i]})
	}
	for sort, values := range t.domains {
		spec.Domains = append(spec.Domains, Domain{sortKinds[sort], g.typeOf(values)})
	}
	if t.name != "" {
		spec.Rows = []Row{{Var: NewVar("t", t.name), Except: (&record{fields: spec.Fields}).keys()}}
	}
	return Map(spec)
}

func atomsOf(bits uint8) *Type {
	var names []string
	for i, name := range cellAtoms {
		if bits>>i&1 != 0 {
			names = append(names, name)
		}
	}
	return Atom(names...)
}

func keyOf(v *value) Key {
	switch v.sort {
	case "atom":
		return AtomKey(v.text)
	case "string":
		return StringKey(v.text)
	}
	return IntegerKey(v.number)
}

func isKey(v *value) bool { return v.sort == "atom" || v.sort == "string" || v.sort == "integer" }

// hasSingleton reports whether some type holds v and no value that a type can tell from it.
func hasSingleton(v *value) bool {
	return v == nil || v.sort != "function" && v.sort != "cell" &&
		!slices.ContainsFunc(v.parts, func(part *value) bool { return !hasSingleton(part) }) &&
		!slices.ContainsFunc(v.entries, func(entry [2]*value) bool { return !isKey(entry[0]) || !hasSingleton(entry[1]) })
}

func singleton(v *value) *Type {
	if v == nil {
		return Absent()
	}
	parts := make([]*Type, len(v.parts))
	for i, part := range v.parts {
		parts[i] = singleton(part)
	}
	switch {
	case isKey(v):
		return keyOf(v).Type()
	case v.sort == "tuple":
		return Tuple(parts...)
	case v.sort == "cons":
		return Cons(parts[0], parts[1])
	case v.sort == "map":
		var fields []Field
		for _, entry := range v.entries {
			fields = append(fields, Field{keyOf(entry[0]), singleton(entry[1])})
		}
		return closed(fields...)
	}
	return Of(sortKinds[v.sort])
}

// instance gives each variable the values that the oracle has for it, less those with no singleton.
func (g *generator) instance(t *Type) *Type {
	var sets []*Type
	for _, name := range variableNames {
		g.variables[name] = slices.DeleteFunc(g.variables[name], func(v *value) bool { return !hasSingleton(v) })
		set := None()
		for _, v := range g.variables[name] {
			set = Union(set, singleton(v))
		}
		sets = append(sets, set)
	}
	return g.solver.NewSubstitution(testVars(), sets).Apply(t)
}

// members returns those of the values that are in t and have a singleton.
func (g *generator) members(t *written) []*value {
	values := g.values(t)
	g.instance(None())
	return slices.DeleteFunc(values, func(v *value) bool { return !hasSingleton(v) || !g.holds(t, v) })
}

// mustHold fails unless v is in what t becomes under the oracle's variables.
func (g *generator) mustHold(what string, from, t *Type, v *value) {
	if instance := g.instance(t).Upper(); !g.solver.Subtype(singleton(v), instance) {
		g.Fatalf("%s of %v\nis %v,\nor %v,\nwhich lacks %v\nvariables: %v", what, from, t, instance, singleton(v), g.variables)
	}
}

func valueOf(v *sample) *value {
	if v == nil {
		return nil
	}
	out := &value{number: int64(v.serial + v.arity)}
	for sort, kind := range sortKinds {
		if kind == v.kind {
			out.sort = sort
		}
	}
	if v.kind == KindInteger {
		out.number = v.key.integer()
	} else {
		out.text = v.key.text
	}
	for _, part := range v.parts {
		out.parts = append(out.parts, valueOf(part))
	}
	for _, pair := range v.pairs {
		out.entries = append(out.entries, [2]*value{valueOf(pair[0]), valueOf(pair[1])})
	}
	return out
}
