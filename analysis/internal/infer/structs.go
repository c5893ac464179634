package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// structDef is a struct's name, and its definition if that is in sight.
type structDef struct {
	name string
	*ir.Struct
}

func (c *Checker) structNamed(name string) structDef {
	if m := c.world.Project.ModuleFrom(c.Func.Module, name); m != nil {
		return structDef{name, m.Struct}
	}
	return structDef{name: name}
}

// structOf returns the struct that a literal or a pattern names, if it names one.
func (c *Checker) structOf(e *ir.Map) structDef {
	if name, ok := e.Struct.(*ir.Literal); ok && name.Kind == ir.Atom {
		key, _ := c.atom(name.Text).AsKey()
		return c.structNamed(key.Text())
	}
	return structDef{}
}

func (d structDef) has(key typesys.Key) bool {
	return d.Struct != nil && key.Kind() == typesys.KindAtom &&
		(key == structKey || slices.ContainsFunc(d.Fields, func(f ir.StructField) bool { return f.Name == key.Text() }))
}

func (d structDef) complete() bool { return d.Struct != nil && !d.Partial }

func (d structDef) lacks(key typesys.Key) bool { return d.complete() && !d.has(key) }

func (d structDef) keys() []typesys.Key {
	if d.Struct == nil {
		return nil
	}
	keys := make([]typesys.Key, len(d.Fields))
	for i, f := range d.Fields {
		keys[i] = typesys.AtomKey(f.Name)
	}
	return keys
}

// checkStructField reports a key that is written in a struct and is not one of its fields.
func (c *Checker) checkStructField(def structDef, at ir.Expr, key typesys.Key) bool {
	if !def.lacks(key) {
		return true
	}
	c.report(at.NodeID(), diag.MissingKey, func() Finding { return c.unknownField(def, key) })
	return false
}

// structNames lists the structs that t is known to hold.
func (c *Checker) structNames(t *typesys.Type) []string {
	if t.Kinds()&typesys.KindMap == 0 || t.Size() < 4 {
		return nil
	}
	return t.StructNames()
}

// soleStruct returns the struct that every value of t is, nil aside.
func (c *Checker) soleStruct(t *typesys.Type) string {
	if names := c.structNames(t); len(names) == 1 && t.Kinds()&^(typesys.KindMap|typesys.KindAtom) == 0 && c.diff(t, nilType).Within(c.structType(names[0])) {
		return names[0]
	}
	return ""
}

// field returns what the maps in t have at a key. It closes an open struct: that has its own
// fields, and no others but those that it has been seen to have.
func (c *Checker) field(t *typesys.Type, key typesys.Key) *typesys.Type {
	field := c.solver.Field(t, key)
	if !mayBeAbsent(field) || field.Kinds() == typesys.KindAbsent || len(c.structNames(t)) == 0 {
		return field
	}
	field = none
	for _, member := range c.solver.Members(t) {
		part := c.solver.Field(member, key)
		if part.Kinds() != typesys.KindAbsent && mayBeAbsent(part) {
			allHave, allLack := true, true
			c.solver.EachMap(member, func(m typesys.MapView) {
				var def structDef
				if m.Struct != "" && m.Open {
					def = c.structNamed(m.Struct)
				}
				allHave, allLack = allHave && def.has(key), allLack && def.lacks(key) && m.Field(key) == nil
			})
			if allHave {
				part = present(part)
			} else if allLack && !c.seenExtended(member, key) {
				part = typesys.Inter(part, absent)
			}
		}
		field = typesys.Union(field, part)
	}
	return field
}

// seenExtended reports whether the code so far has given the key to a struct of t. An open struct
// holds its own extensions, so narrowing a union to it may forget the key.
func (c *Checker) seenExtended(t *typesys.Type, key typesys.Key) (seen bool) {
	names := c.structNames(t)
	for _, other := range c.typesInSight() {
		if other != nil && len(c.structNames(other)) > 0 {
			c.solver.EachMap(other, func(m typesys.MapView) {
				field := m.Field(key)
				seen = seen || field != nil && !mayBeAbsent(field) && slices.Contains(names, m.Struct)
			})
		}
	}
	return seen
}

// withFieldHint gives an unknown field the type that its struct declares for it, if that holds maps.
func (c *Checker) withFieldHint(holder *typesys.Type, key typesys.Key, value *typesys.Type) *typesys.Type {
	if key.Kind() != typesys.KindAtom || value.IsHinted() || value.Kinds()&typesys.KindMap == 0 {
		return value
	}
	name := c.soleStruct(holder)
	if name == "" || c.strict && !value.IsGradual() {
		return value
	}
	if hint := c.ask(fieldHint, name, key.Text()).hint; hint != nil && c.holdsKnownMaps(hint, maxHintDepth) {
		return c.solver.Refine(value, typesys.Union(hint, nilType), typesys.Guess)
	}
	return value
}

const maxHintDepth = 3

// holdsKnownMaps reports whether a struct or a closed map is near the top of t.
func (c *Checker) holdsKnownMaps(t *typesys.Type, depth int) bool {
	if t.Size() < 4 || depth == 0 {
		return false
	}
	found := false
	c.solver.EachMap(t, func(m typesys.MapView) { found = found || !m.Open && len(m.Fields) > 0 || m.Struct != "" })
	c.solver.EachTuple(t, func(elems []*typesys.Type, _ bool) {
		found = found || slices.ContainsFunc(elems, func(elem *typesys.Type) bool { return c.holdsKnownMaps(elem, depth-1) })
	})
	return found || c.holdsKnownMaps(c.solver.Items(t), depth-1) || c.holdsKnownMaps(present(c.solver.Lookup(t, term)), depth-1)
}

// closed returns an open struct with its fields spelt out, or nil if they are not all known.
func (c *Checker) closed(m typesys.MapView) *typesys.Type {
	if m.Struct == "" || !m.Open {
		return nil
	}
	def := c.structNamed(m.Struct)
	if def.Struct == nil {
		return nil
	}
	var fields []typesys.Field
	for i, key := range def.keys() {
		if !def.Fields[i].Assumed {
			fields = append(fields, typesys.Field{Key: key, Type: unknown})
		}
	}
	for _, f := range m.Fields {
		if def.has(f.Key) && f.Type.Kinds() != typesys.KindAbsent {
			fields = append(fields, typesys.Field{Key: f.Key, Type: term})
		} else {
			fields = append(fields, typesys.Field{Key: f.Key, Type: anyField})
		}
	}
	return typesys.Map(typesys.MapSpec{Fields: fields, Open: def.Partial})
}

func (c *Checker) structLiteral(e *ir.Map, def structDef, given *typesys.Type) *typesys.Type {
	name := typesys.Field{Key: structKey, Type: typesys.Atom(def.name)}
	spec := typesys.MapSpec{Fields: []typesys.Field{name}, Open: !def.complete(), Origin: c.origin(e)}
	defaults := none
	if callee := c.Defaults[def.name]; callee != nil && callee.Signature != nil && len(callee.Signature.Clauses) == 1 {
		defaults = callee.Signature.Clauses[0].Result
	}
	var written, byDefault typesys.MapView
	c.solver.EachMap(given, func(m typesys.MapView) { written = m })
	if len(c.solver.Members(defaults)) == 1 {
		c.solver.EachMap(defaults, func(m typesys.MapView) { byDefault = m })
	}
	for i, key := range def.keys() {
		value := byDefault.Field(key)
		if value == nil || mayBeAbsent(value) || written.Others != 0 {
			value = unknown
		}
		spec.Fields = append(spec.Fields, typesys.Field{Key: key, Type: value})
		if def.Fields[i].Enforced && written.Field(key) == nil && written.Others == 0 {
			c.report(e.ID, diag.MissingKey, func() Finding { return c.unsetField(def, key) })
		}
	}
	spec.Fields = append(spec.Fields, written.Fields...)
	if spec.Open {
		return typesys.Dynamic(typesys.Map(spec))
	}
	return typesys.Map(spec)
}
