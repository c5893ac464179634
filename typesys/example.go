package typesys

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// sample is one value, or absent.
type sample struct {
	kind   Kinds
	key    Key          // an atom, a binary or an integer
	serial int          // tells apart values of the kinds that have no literal type
	parts  []*sample    // a tuple's elements, a list's head and tail, or what a cell holds
	pairs  [][2]*sample // a map's keys and values; a function's arguments, as a tuple, and results
	arity  int
	of     *Type // the type that it was chosen from
}

// sampler searches for a value. A least value of a recursive type has no part that was chosen for
// the same goal, so a goal that is met again fails.
type sampler struct {
	*Solver
	found map[uint64]*sample // nil while the search is on
}

// Example returns a value in t as Elixir source, or false if t is empty. If t has variables, the value
// is in t for some choice of them.
func (s *Solver) Example(t *Type) (string, bool) {
	v := s.sampleOf(t)
	if v == nil {
		return "", false
	}
	return v.source(s), true
}

// ExamplePattern returns a short pattern that matches a value in t, or false if t is empty.
func (s *Solver) ExamplePattern(t *Type) (string, bool) {
	v := s.sampleOf(t)
	if v == nil {
		return "", false
	}
	return v.pattern(maxPatternDepth), true
}

func (s *Solver) sampleOf(t *Type) *sample {
	return (&sampler{s, map[uint64]*sample{}}).value(t.Without(KindAbsent).Upper())
}

func (s *sampler) value(t *Type) *sample {
	if v, met := s.found[t.hash]; met || s.IsEmpty(t) {
		return v
	}
	s.Spend(1)
	s.found[t.hash] = nil
	unfolded := t.unfold()
	v := s.plain(unfolded, nil)
	for _, x := range unfolded.terms {
		if v == nil || x.of.whole&KindAbsent != 0 {
			v = s.plain(x.of, x.vars.pos)
		}
	}
	if v == nil {
		delete(s.found, t.hash)
		return nil
	}
	v.of, s.found[t.hash] = unfolded, v
	return v
}

func (s *sampler) plain(t *Type, vars []*Var) *sample {
	if v := scalarOf(t); v != nil {
		return v
	}
	for kind := range shapeKinds {
		for _, c := range t.clausesOf(kind) {
			if v := s.shape(c, vars); v != nil {
				return v
			}
		}
	}
	for _, kind := range [...]Kinds{KindBits, KindPort, KindReference} {
		if t.whole&kind != 0 {
			return &sample{kind: kind}
		}
	}
	return nil
}

// scalarOf prefers the values that t lists, which say more than one of a whole kind.
func scalarOf(t *Type) *sample {
	if t.whole&KindAbsent != 0 {
		return &sample{kind: KindAbsent}
	}
	for _, l := range [...]*literals{t.atoms, t.strings} {
		if l != nil && !l.negated {
			return keySample(slices.MinFunc(l.keys, alphabetically))
		}
	}
	switch {
	case t.present&KindInteger != 0:
		return keySample(IntegerKey(cmp.Or(t.ints, allIntegers).nearestZero()))
	case t.present&KindAtom != 0:
		return keySample(firstKey(atomDomain, t.holdsKey))
	case t.present&KindBinary != 0:
		return keySample(firstKey(binaryDomain, t.holdsKey))
	case t.whole&KindFloat != 0:
		return &sample{kind: KindFloat}
	case t.whole&KindEmptyList != 0:
		return &sample{kind: KindEmptyList}
	}
	return nil
}

func keySample(key Key) *sample { return &sample{kind: key.Kind(), key: key} }

func (n *intervals) nearestZero() int64 {
	best := int64(math.MaxInt64)
	for _, bounds := range n.ranges() {
		if nearest := min(max(0, bounds[0]), bounds[1]); math.Abs(float64(nearest)) <= math.Abs(float64(best)) {
			best = nearest
		}
	}
	return best
}

// firstKey returns the first of an endless series of keys that is wanted.
func firstKey(d domain, wanted func(Key) bool) Key {
	for i := 0; ; i++ {
		text := strconv.Itoa(i)
		if d != integerDomain && i == 0 {
			text = "other"
		} else if d != integerDomain {
			text = "other" + strconv.Itoa(i+1)
		}
		if key := newKey(d, text); wanted(key) {
			return key
		}
	}
}

func (s *sampler) shape(c clause, vars []*Var) (v *sample) {
	product := func(parts []*Type) bool {
		if samples, ok := s.values(parts); ok {
			v = &sample{kind: c.pos.kind().kinds(), parts: samples}
		}
		return v == nil
	}
	switch pos := c.pos.(type) {
	case *tuple:
		pos.eachMember(s.Solver, c.negs, func(elems []*Type, _ bool) bool { return product(elems) })
	case *sequence, *pair:
		s.eachCell(pos, c.negs, func(parts []*Type) bool {
			if parts[1].whole&KindEmptyList != 0 {
				parts = []*Type{parts[0], emptyList}
			}
			return product(parts)
		})
		if v != nil && v.parts[1].kind == KindEmptyList && len(c.negs) == 0 {
			v.parts[1] = &sample{kind: KindEmptyList, of: cellOf(pos)[1]}
		}
	case *record:
		return s.record(pos.inVars(vars), c.negs, nil)
	case *function:
		return s.function(pos, c.negs)
	case *cell:
		return s.cell(pos, c.negs)
	}
	return v
}

func (s *sampler) values(types []*Type) ([]*sample, bool) {
	samples := make([]*sample, len(types))
	for i, t := range types {
		if samples[i] = s.value(t); samples[i] == nil {
			return nil, false
		}
	}
	return samples, true
}

// stray is a key that no record names, with what it holds.
type stray struct {
	domain domain
	value  *Type
}

// record finds a map in r that leaves each negative by a field, by a stray key or by a row.
func (s *sampler) record(r *record, negs []shape, strays []stray) *sample {
	return s.escaping(r, negs, strays, func(key Key) bool {
		names := func(other shape) bool { _, named := other.(*record).find(key); return named }
		return names(r) || slices.ContainsFunc(negs, names)
	})
}

func (s *sampler) escaping(r *record, negs []shape, strays []stray, named func(Key) bool) (v *sample) {
	if r.within(s.Solver, negs) {
		return nil
	}
	if len(negs) == 0 {
		return s.entries(r, strays, named)
	}
	neg := negs[0].(*record)
	if !s.Overlaps(typeOf(r), typeOf(neg)) ||
		slices.ContainsFunc(strays, func(x stray) bool { return !s.Overlaps(x.value, neg.rest.values[x.domain]) }) {
		return s.escaping(r, negs[1:], strays, named)
	}
	r.eachKey(neg, func(key Key, field, other *Type) bool {
		if other.HasVars() {
			field = r.underRows(key, field)
		}
		if narrower, ok := r.with(key, Diff(field, other)).(*record); ok {
			v = s.escaping(narrower, negs[1:], strays, named)
		}
		return v == nil
	})
	for d := domain(0); d < domainCount && v == nil; d++ {
		if value := Diff(r.rest.values[d], neg.rest.values[d]); s.value(value) != nil {
			v = s.escaping(r, negs[1:], append(slices.Clip(strays), stray{d, value}), named)
		}
	}
	if v == nil && !r.hasRowsOf(neg) {
		return s.escaping(r, negs[1:], strays, named)
	}
	return v
}

func (s *sampler) entries(r *record, strays []stray, named func(Key) bool) *sample {
	v := &sample{kind: KindMap}
	for _, key := range inAlphabeticalOrder(r.keys()) {
		value := s.value(r.written(key))
		if value == nil {
			return nil
		}
		if value.kind != KindAbsent {
			v.pairs = append(v.pairs, [2]*sample{keySample(key), value})
		}
	}
	for i, x := range strays {
		// Each of the other domains has a kind whose values a serial number tells apart.
		key := &sample{kind: domainKinds[x.domain] &^ KindEmptyList, serial: i + 1}
		if x.domain <= integerDomain {
			key = keySample(firstKey(x.domain, func(key Key) bool {
				return !named(key) && !slices.ContainsFunc(v.pairs, func(pair [2]*sample) bool { return pair[0].key == key })
			}))
		}
		v.pairs = append(v.pairs, [2]*sample{key, s.value(x.value)})
	}
	return v
}

// function finds, for each negative, arguments on which the function breaks it. The result is nil
// where the only way to break it is to fail on them.
func (s *sampler) function(f *function, negs []shape) *sample {
	if f.within(s.Solver, negs) {
		return nil
	}
	v := &sample{kind: KindFunction, arity: f.arity}
	hasArity := func(neg shape) bool { return neg.(*function).arity == v.arity }
	if f.arity == anyArity {
		for v.arity = 0; slices.ContainsFunc(negs, hasArity); {
			v.arity++
		}
	}
	for _, neg := range negs {
		for _, arrow := range neg.(*function).arrows {
			if !hasArity(neg) {
				break
			}
			if args, results := s.breach(f.arrows, arrow); args != nil {
				call := [2]*sample{s.value(args), s.value(results)}
				if call[0] == nil {
					return nil
				}
				v.pairs = append(v.pairs, call)
				break
			}
		}
	}
	return v
}

func (s *sampler) cell(c *cell, negs []shape) *sample {
	if c.within(s.Solver, negs) {
		return nil
	}
	holds := cmp.Or(c.read, termType)
	for _, neg := range negs {
		if read := neg.(*cell).read; read != nil && !s.Subtype(holds, read) {
			holds = Diff(holds, read)
		}
	}
	v := &sample{kind: KindPid}
	if c.read != nil || len(negs) > 0 || !c.write.IsNone() {
		if content := s.value(holds); content != nil {
			v.parts = []*sample{content}
		}
	}
	return v
}
