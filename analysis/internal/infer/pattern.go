package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// accepts returns a type that holds every value that the pattern may match.
func (c *Checker) accepts(p ir.Expr) *typesys.Type { return c.patternType(p, nil, possibly) }

// patternType returns the values that possibly, or surely, match a pattern and give its variables
// the known types.
func (c *Checker) patternType(p ir.Expr, known []binding, how certainty) *typesys.Type {
	// Under a signature a pin's type counts. Where findings are held back, the next look must make them.
	if c.strict || how == surely || len(known) > 0 || c.quiet > 0 {
		return c.patternForm(p, known, how)
	}
	t := c.patterns[p.NodeID()]
	if withheld := c.withheld; t == nil {
		if t = c.patternForm(p, nil, how); c.withheld == withheld {
			c.patterns[p.NodeID()] = t
		}
	}
	return t
}

func (c *Checker) patternForm(p ir.Expr, known []binding, how certainty) *typesys.Type {
	inexact := func(t *typesys.Type) *typesys.Type {
		if how == surely {
			return none
		}
		return t
	}
	switch p := p.(type) {
	case *ir.Wildcard:
		return term
	case *ir.Bind:
		if i := slices.IndexFunc(known, func(fact binding) bool { return fact.slot == p.Slot }); i >= 0 {
			return known[i].t
		}
		return term
	case *ir.Literal:
		t := c.literal(p)
		if _, single := t.AsKey(); single {
			return t
		}
		return inexact(t.Upper())
	case *ir.Var:
		if t := c.lookup(p.Slot); c.strict && !t.IsGradual() {
			if _, single := t.AsKey(); single {
				return t.Flat()
			}
			return inexact(t.Flat())
		}
	case *ir.Call:
		t := c.constant(p)
		if _, single := t.AsKey(); single && !t.IsGradual() {
			return t
		}
	case *ir.Tuple:
		elems := make([]*typesys.Type, len(p.Elems))
		for i, elem := range p.Elems {
			elems[i] = c.patternType(elem, known, how)
		}
		return typesys.Tuple(elems...)
	case *ir.List:
		return c.listPattern(p, known, how)
	case *ir.Map:
		return c.mapPattern(p, known, how)
	case *ir.Binary:
		return c.binaryPattern(p, known, how)
	case *ir.Match:
		return typesys.Inter(c.patternType(p.Pattern, known, how), c.patternType(p.Value, known, how))
	}
	return inexact(term)
}

// constant returns the type of a module attribute that stands in a pattern.
func (c *Checker) constant(p *ir.Call) *typesys.Type {
	if sig := c.Callees[p.Index].Signature; sig != nil && len(sig.Clauses) == 1 && p.Arity() == 0 {
		return sig.Clauses[0].Result
	}
	return unknown
}

// listPattern is exact cell by cell under a signature. Elsewhere that would slow every list that
// passes through, so it tells only whether the list is empty, and bind does the rest.
func (c *Checker) listPattern(p *ir.List, known []binding, how certainty) *typesys.Type {
	result := emptyList
	if p.Tail != nil {
		result = c.patternType(p.Tail, known, how)
	}
	switch {
	case len(p.Elems) == 0:
		return result
	case c.strict:
		for _, elem := range slices.Backward(p.Elems) {
			result = typesys.Cons(c.patternType(elem, known, how), result)
		}
		return result
	case how == possibly || len(p.Elems) == 1 && isTerm(result) && isTerm(c.patternType(p.Elems[0], known, how)):
		return anyCons
	}
	return none
}

func (c *Checker) mapPattern(p *ir.Map, known []binding, how certainty) *typesys.Type {
	var fields []typesys.Field
	add := func(key typesys.Key, t *typesys.Type) {
		if i := slices.IndexFunc(fields, func(f typesys.Field) bool { return f.Key == key }); i >= 0 {
			fields[i].Type = typesys.Inter(fields[i].Type, t)
		} else {
			fields = append(fields, typesys.Field{Key: key, Type: t})
		}
	}
	var def structDef
	if p.Struct != nil {
		add(structKey, typesys.Inter(c.patternType(p.Struct, known, how), anyAtom))
		def = c.structOf(p)
	}
	for _, pair := range p.Pairs {
		key, single := c.patternType(pair.Key, nil, possibly).AsKey()
		if single && c.checkStructField(def, pair.Key, key) {
			add(key, c.patternType(pair.Value, known, how))
		} else if how == surely {
			return none
		}
	}
	return typesys.Map(typesys.MapSpec{Fields: fields, Open: true})
}

func (c *Checker) binaryPattern(p *ir.Binary, known []binding, how certainty) *typesys.Type {
	switch {
	case len(p.Segments) == 0:
		return typesys.String("")
	case how == surely:
		return c.surelyMatched(p.Segments, known)
	case !p.WholeBytes:
		return bitstring
	case c.strict && isByte(p.Segments[0]):
		return nonEmptyBinary
	}
	return binary
}

var nonEmptyBinary = typesys.Diff(binary, typesys.String(""))

func isByte(segment ir.Segment) bool { return segment.Plain && segment.Kind == ir.SegmentInteger }

// surelyMatched knows `<<rest::binary>>` and `<<byte, rest::binary>>`. No type can say what any other takes.
func (c *Checker) surelyMatched(segments []ir.Segment, known []binding) *typesys.Type {
	free := func(segment ir.Segment) bool {
		return segment.Plain && irrefutable(segment.Value) && isTerm(c.patternType(segment.Value, known, surely))
	}
	switch rest := segments[len(segments)-1]; {
	case !free(rest) || rest.Kind != ir.SegmentBinary:
	case len(segments) == 1:
		return binary
	case len(segments) == 2 && isByte(segments[0]) && free(segments[0]):
		return nonEmptyBinary
	}
	return none
}

func irrefutable(p ir.Expr) bool {
	switch p := p.(type) {
	case *ir.Bind, *ir.Wildcard:
		return true
	case *ir.Match:
		return irrefutable(p.Pattern) && irrefutable(p.Value)
	}
	return false
}

// binds reports whether the pattern binds the variable at a place that patternType can constrain.
func binds(p ir.Expr, slot ir.Slot) bool {
	in := func(part ir.Expr) bool { return part != nil && binds(part, slot) }
	switch p := p.(type) {
	case *ir.Bind:
		return p.Slot == slot
	case *ir.Tuple:
		return slices.ContainsFunc(p.Elems, in)
	case *ir.List:
		return in(p.Tail) || slices.ContainsFunc(p.Elems, in)
	case *ir.Map:
		return in(p.Struct) || slices.ContainsFunc(p.Pairs, func(pair ir.Pair) bool { return in(pair.Value) })
	case *ir.Match:
		return in(p.Pattern) || in(p.Value)
	}
	return false
}

func (c *Checker) bindVar(p *ir.Bind, t *typesys.Type) {
	c.types[p.ID], c.defs[p.Slot] = t, nil
	c.set(p.Slot, t)
}

// bind gives types to a pattern's variables. t must already be narrowed to what the pattern accepts.
// It returns false if it finds that nothing in t matches.
func (c *Checker) bind(p ir.Expr, t *typesys.Type) bool {
	if t.IsNone() {
		return false
	}
	c.types[p.NodeID()] = t
	switch p := p.(type) {
	case *ir.Bind:
		c.bindVar(p, t)
	case *ir.Var:
		c.types[p.ID] = c.lookup(p.Slot)
	case *ir.Tuple:
		for i, elem := range p.Elems {
			if takesApart(elem) && !c.bind(elem, c.solver.Element(t, i)) {
				return false
			}
		}
	case *ir.List:
		return c.bindList(p, t)
	case *ir.Map:
		return c.bindMap(p, t)
	case *ir.Binary:
		c.bindBinary(p)
	case *ir.Match:
		return c.bindBoth(p, t)
	case *ir.Opaque:
		c.opaqueExpr(p)
	}
	return true
}

func (c *Checker) bindBoth(p *ir.Match, t *typesys.Type) bool {
	if !c.bind(p.Pattern, t) || !c.bind(p.Value, t) {
		return false
	}
	for _, sides := range [2][2]ir.Expr{{p.Pattern, p.Value}, {p.Value, p.Pattern}} {
		if whole, ok := sides[0].(*ir.Bind); ok && c.strict {
			c.linkParts(sides[1], &ir.Var{Node: whole.Node, Slot: whole.Slot})
		}
	}
	return true
}

func takesApart(p ir.Expr) bool {
	switch p.(type) {
	case *ir.Wildcard, *ir.Literal, *ir.Call:
		return false
	}
	return true
}

func (c *Checker) bindPart(p ir.Expr, t *typesys.Type) bool {
	return c.bind(p, c.meet(t, c.accepts(p)))
}

func (c *Checker) bindList(p *ir.List, t *typesys.Type) bool {
	if c.strict && len(p.Elems) > 0 {
		t = c.withoutStrayImproper(t)
	}
	for _, elem := range p.Elems {
		if t = c.meet(t, anyCons); !c.bindPart(elem, c.solver.Head(t)) {
			return false
		}
		t = c.solver.Tail(t)
	}
	return p.Tail == nil || c.bindPart(p.Tail, t)
}

var (
	properLists   = typesys.List(term)
	improperLists = typesys.Diff(anyCons, properLists)
)

// withoutStrayImproper drops the improper lists that come with `not list()`, from beside proper ones.
// Whoever writes that type means "no list".
func (c *Checker) withoutStrayImproper(t *typesys.Type) *typesys.Type {
	flat := t.Flat()
	if c.solver.Subtype(improperLists, flat) && !c.solver.Subtype(anyCons, flat) && c.solver.Overlaps(t, properLists) {
		return typesys.Inter(t, properLists)
	}
	return t
}

func (c *Checker) bindMap(p *ir.Map, t *typesys.Type) bool {
	if p.Struct != nil && takesApart(p.Struct) && !c.bind(p.Struct, present(c.solver.Field(t, structKey))) {
		return false
	}
	for _, pair := range p.Pairs {
		keys := c.keyOfPattern(pair.Key)
		if pin, ok := pair.Key.(*ir.Var); ok && c.strict {
			c.set(pin.Slot, typesys.Inter(keys, testedKeys))
		}
		if !takesApart(pair.Value) {
			continue
		}
		var value *typesys.Type
		if key, single := keys.AsKey(); single && !c.structOf(p).lacks(key) {
			value = c.withFieldHint(t, key, present(c.solver.Field(t, key)))
		} else if value = present(c.solver.Lookup(t, keys)); single || value.IsNone() {
			value = unknown
		}
		if !c.bindPart(pair.Value, value) {
			return false
		}
	}
	return true
}

func (c *Checker) keyOfPattern(key ir.Expr) *typesys.Type {
	switch key.(type) {
	case *ir.Var, *ir.Literal:
		return c.eval(key)
	}
	return typesys.Dynamic(c.accepts(key))
}

var segmentTypes = map[ir.SegmentKind]*typesys.Type{
	ir.SegmentInteger: integer,
	ir.SegmentFloat:   float,
	ir.SegmentBinary:  binary,
	ir.SegmentBits:    typesys.Dynamic(bitstring),
}

func (c *Checker) bindBinary(p *ir.Binary) {
	for _, segment := range p.Segments {
		if segment.Size != nil {
			c.quietly(func() { c.eval(segment.Size) })
		}
		t, known := segmentTypes[segment.Kind]
		if !known {
			t = unknown
		}
		c.bindPart(segment.Value, t)
	}
}
