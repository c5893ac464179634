package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

func (c *Checker) origin(e *ir.Map) *typesys.Origin {
	return &typesys.Origin{Owner: c.Owner, Index: c.mapName(e)}
}

func (c *Checker) mapName(e *ir.Map) int {
	if c.mapNames == nil {
		c.mapNames = MapNames(c.Func)
	}
	return c.mapNames[e.Ordinal]
}

// MapNames gives each map that a function builds a number, from its keys. Unlike its position, that
// stays the same when another is typed above it, and so does the signature that it is a part of.
func MapNames(fn *ir.Func) []int {
	names, taken := make([]int, len(fn.Maps)), map[int]int{}
	for i, e := range fn.Maps {
		hash := uint64(len(e.Pairs))
		for _, pair := range e.Pairs {
			if key, ok := pair.Key.(*ir.Literal); ok {
				hash = MixText(hash, key.Text)
			}
		}
		name := int(hash >> 34)
		if names[i] = name; len(fn.Maps) > 1 {
			names[i] += taken[name]
			taken[name]++
		}
	}
	return names
}

func (c *Checker) mapExpr(e *ir.Map) *typesys.Type {
	if e.Base != nil {
		return c.mapUpdate(e)
	}
	def := c.structOf(e)
	spec := typesys.MapSpec{Fields: make([]typesys.Field, 0, len(e.Pairs)), Origin: c.origin(e)}
	var built *typesys.Type // once a key is computed, the map so far
	misspelt := false
	for _, pair := range e.Pairs {
		keys, value := c.eval(pair.Key), c.eval(pair.Value)
		key, single := keys.AsKey()
		switch {
		case keys.IsNone() || value.IsNone():
			return none
		case single && !c.checkStructField(def, pair.Key, key):
			misspelt = true
		case single && built == nil:
			spec.Fields = append(spec.Fields, typesys.Field{Key: key, Type: value})
		case built == nil:
			built = c.solver.PutAny(typesys.Map(spec), keys, value)
		default:
			built = c.solver.Limit(c.solver.PutAny(built, keys, value))
		}
	}
	if built == nil {
		built = typesys.Map(spec)
	}
	switch {
	case misspelt:
		return c.failed()
	case def.name != "" && len(c.solver.Members(built)) == 1:
		return c.structLiteral(e, def, built)
	case e.Struct != nil:
		return typesys.Dynamic(typesys.HasField(structKey, anyAtom))
	}
	return built
}

func (c *Checker) mapUpdate(e *ir.Map) *typesys.Type {
	base := c.eval(e.Base)
	if base.IsNone() {
		return none
	}
	def, sound := c.structOf(e), true
	if def.name != "" {
		want := Want{Type: c.structType(def.name)}
		if sound = c.demand(e.Base.NodeID(), base, want); !sound {
			c.report(e.Base.NodeID(), diag.BadArgument, func() Finding { return c.unmet("this update", base, want) })
		}
		base = typesys.Inter(base, want.Type)
	}
	result := base
	for _, pair := range e.Pairs {
		keys, value := c.eval(pair.Key), c.eval(pair.Value)
		key, single := keys.AsKey()
		switch {
		case keys.IsNone() || value.IsNone():
			return none
		case !sound:
		case !single:
			sound = c.demandAnyKey(pair.Key, e.Base, base, keys) && c.demandEveryKey(pair.Key, e.Base, base, keys)
			result = c.solver.OverwriteAny(result, keys, value)
		default:
			sound = c.checkStructField(def, pair.Key, key) && c.demandKey(pair.Key.NodeID(), e.Base, base, Want{Kind: wantKey, Key: key})
			result = c.solver.Overwrite(result, key, value)
		}
	}
	if !sound {
		return c.failed()
	}
	return result
}

func (c *Checker) keyOf(e *ir.Select) typesys.Key {
	key, _ := c.atom(e.Key.Text).AsKey()
	return key
}

func (c *Checker) selection(e *ir.Select) *typesys.Type {
	subject := c.eval(e.Subject)
	if subject.IsNone() {
		return none
	}
	value := c.dot(e.Key.ID, e.Subject, subject, c.keyOf(e))
	c.types[e.Key.ID] = value
	return value
}

// dot types `holder.key`, where holder is the value of expr.
func (c *Checker) dot(node ir.NodeID, expr ir.Expr, holder *typesys.Type, key typesys.Key) *typesys.Type {
	if holder.Hash() == unknown.Hash() {
		c.assumeKey(node, holder, key)
		return unknown
	}
	if !c.demandKey(node, expr, holder, Want{Kind: wantDot, Key: key}) {
		return c.failed()
	}
	value := c.withFieldHint(holder, key, present(c.field(holder, key)))
	// For a parameter, substitution sees to modules.
	if value.IsNone() || mayBeModule(holder.Plain()) || !holder.HasVars() && mayBeModule(holder) {
		return typesys.Union(value, unknown)
	}
	return value
}

// demandKey reports a key that the value of expr lacks.
func (c *Checker) demandKey(node ir.NodeID, expr ir.Expr, holder *typesys.Type, want Want) bool {
	if c.demand(node, holder, want) {
		c.assumeKey(node, holder, want.Key)
		if c.world.MaybeMissingKey && !c.strict {
			c.reportMaybeMissing(node, expr, holder, want.Key)
		}
		return true
	}
	if c.types[node] == nil {
		c.types[node] = unknown
	}
	c.report(node, diag.MissingKey, func() Finding { return c.missingKey(expr, holder, want) })
	if v, ok := expr.(*ir.Var); ok && (c.strict || holder.Kinds()&typesys.KindMap == 0) && c.quiet == 0 {
		c.set(v.Slot, unknown)
	}
	return false
}

// demandAnyKey is demandKey for a computed key. It is an assertion, reported only if it must fail.
func (c *Checker) demandAnyKey(key, expr ir.Expr, holder, keys *typesys.Type) bool {
	if holder.IsNone() || !c.solver.IsEmpty(present(c.solver.Lookup(holder, keys))) || c.isPlaceholder(holder) {
		return true
	}
	c.report(key.NodeID(), diag.MissingKey, func() Finding { return c.missingAnyKey(expr, holder, keys) })
	return false
}

// demandEveryKey is what a signature adds to demandAnyKey, where the lookup is not an assertion.
func (c *Checker) demandEveryKey(key, expr ir.Expr, holder, keys *typesys.Type) bool {
	if !c.demanding() {
		return true
	}
	listed, more := keys.Lower().AsKeys()
	if c.solver.Subtype(keys.Lower(), testedKeys) || more == 0 && !slices.ContainsFunc(listed, func(one typesys.Key) bool {
		return !c.mustMeet(holder, Want{Kind: wantKey, Key: one})
	}) || holder.Plain().IsNone() && holder.IsGradual() && c.solver.Compatible(holder, anyMap) {
		return true
	}
	c.report(key.NodeID(), diag.MissingKey, func() Finding { return c.mayLackAnyKey(expr, holder, keys) })
	return false
}

// isPlaceholder reports whether the only map in t is the empty one. To look up a computed key in
// that is how a table or an accumulator starts.
func (c *Checker) isPlaceholder(t *typesys.Type) bool {
	return (!c.strict || c.folding > 0) && t.Kinds()&typesys.KindMap != 0 && typesys.Inter(t, anyMap).Within(emptyMap)
}

func (c *Checker) reportMaybeMissing(node ir.NodeID, expr ir.Expr, holder *typesys.Type, key typesys.Key) {
	seen := holder.Plain()
	lacking := c.solver.Overlaps(seen, nilType) && !IsUnknown(seen)
	c.solver.EachMap(seen, func(m typesys.MapView) {
		field := m.Field(key)
		lacking = lacking || field == nil && m.Others&key.Kind() == 0 || field != nil && mayBeAbsent(field.Plain())
	})
	if lacking {
		c.report(node, diag.MaybeMissingKey, func() Finding { return c.mayLackKey(expr, holder, key) })
		if expr != nil {
			c.narrow(expr, typesys.Union(typesys.HasField(key, term), anyModule))
		}
	}
}

// lookupAny is field for keys that may be computed.
func (c *Checker) lookupAny(holder, keys *typesys.Type) *typesys.Type {
	if key, single := keys.AsKey(); single {
		field := c.field(holder, key)
		if value := c.withFieldHint(holder, key, present(field)); value.IsHinted() {
			return typesys.Union(value, typesys.Inter(field, absent))
		}
		return field
	}
	return c.solver.Lookup(holder, keys)
}

// orDefault returns the value of a field, or the default where it is absent.
func (c *Checker) orDefault(field, fallback *typesys.Type) *typesys.Type {
	if !mayBeAbsent(field) {
		return field
	}
	// If only the unknown part of the map may lack the key, the default is just as uncertain.
	if !mayBeAbsent(field.Plain()) && field.IsGradual() {
		if mark := field.HintMark(); mark != nil {
			fallback = mark(fallback)
		} else {
			fallback = typesys.Dynamic(fallback)
		}
	}
	if value := present(field); value.Hash() != unknown.Hash() || !fallback.IsGradual() {
		return c.solver.Join(value, fallback)
	}
	return unknown
}

// softly types a lookup that gives nil for want of the key, given the field that it finds.
func (c *Checker) softly(node ir.NodeID, expr ir.Expr, holder, keys, field *typesys.Type) *typesys.Type {
	if !c.solver.IsEmpty(present(field)) || !c.isSurelyMap(holder) || c.excused[node] || c.inlining > 0 {
		c.reportOpenSelection(node, holder, keys)
		return c.orDefault(field, nilType)
	}
	if _, single := keys.AsKey(); !single && c.isPlaceholder(holder) {
		return nilType
	}
	if c.mayBeException(holder) {
		return unknown
	}
	if !c.strict && c.triesOtherSpelling(node) {
		return nilType
	}
	c.report(node, diag.AlwaysNil, func() Finding { return c.alwaysNil(expr, holder, keys) })
	if c.speculating > 0 {
		return nilType
	}
	return c.failed()
}

// isSurelyMap reports whether t holds maps, and no keyword list.
func (c *Checker) isSurelyMap(t *typesys.Type) bool {
	kinds := c.solver.Unfold(t).Kinds()
	return kinds&typesys.KindMap != 0 && kinds&(typesys.KindList|typesys.KindEmptyList) == 0
}

func (c *Checker) mayBeException(t *typesys.Type) bool {
	found := false
	c.solver.EachMap(t, func(m typesys.MapView) { found = found || m.Open && m.Field(exceptionKey) != nil })
	for _, name := range c.structNames(t) {
		if def := c.structNamed(name); def.Struct != nil && def.Exception && (t.IsGradual() || t.HasVars()) {
			found = true
		}
	}
	return found
}

// reportOpenSelection reports keys of which some are in no field or domain of any map of holder.
func (c *Checker) reportOpenSelection(node ir.NodeID, holder, keys *typesys.Type) {
	if !c.world.OpenSelection || keys.IsGradual() || holder.IsGradual() && holder.Plain().IsNone() || !c.strict && (keys.HasVars() || holder.HasVars() || holder.IsGradual()) {
		return
	}
	spilt := keys.Flat()
	c.solver.EachMap(holder, func(m typesys.MapView) {
		for _, key := range c.structNamed(m.Struct).keys() {
			spilt = typesys.Diff(spilt, key.Type())
		}
		for _, f := range m.Fields {
			spilt = typesys.Diff(spilt, f.Key.Type())
		}
		for kind := typesys.Kinds(1); kind != 0; kind <<= 1 {
			// What an open map leaves unsaid looks like a domain of term() for every kind of key.
			if m.Others&kind != 0 && (m.Others != term.Kinds() || !IsUnknown(c.solver.Lookup(holder, typesys.Of(kind)))) {
				spilt = spilt.Without(kind)
			}
		}
	})
	if holder.Kinds()&typesys.KindMap != 0 && !c.solver.IsEmpty(spilt) {
		c.report(node, diag.OpenSelection, func() Finding { return c.openSelection(holder, spilt) })
	}
}
