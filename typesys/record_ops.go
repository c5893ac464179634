package typesys

import (
	"cmp"
	"slices"
)

// The operators on maps look only at the maps in their operands, and ignore other values.

// Field returns what the maps in t have at a key. It holds absent if some may lack the key.
func (s *Solver) Field(t *Type, key Key) *Type {
	place, known := s.recall(uint64(stepField), t, key.hash)
	if known != nil {
		return known
	}
	return place.keep(weakened(s.project(t, projection{func(v *Var) *Var { return v.field(key) }, mix(uint64(stepField), key.hash)}, func(plain *Type) *Type {
		result := noneType
		for _, c := range plain.clausesOf(records) {
			s.splitAt(c, key, func(r *record, _ []shape) { result = Union(result, r.at(key)) })
		}
		return result
	})))
}

// Lookup is Field for a key that is computed, and so is any of keys.
func (s *Solver) Lookup(t, keys *Type) *Type {
	listed, more := keys.AsKeys()
	if more == 0 {
		result := noneType
		for _, key := range listed {
			result = Union(result, s.Field(t, key))
		}
		return result
	}
	flatKeys := keys.flat()
	derive := func(v *Var) *Var { return v.then(stepLookup, flatKeys) }
	return s.project(t, projection{derive: derive}, func(plain *Type) *Type {
		result := noneType
		s.eachMap(plain, func(r *record) {
			if !s.Exact && r.tooLargeToJoin() {
				result = Union(result, unknownField)
				return
			}
			found := noneType
			for _, f := range r.fields {
				if flatKeys.holdsKey(f.Key) {
					found = s.Join(found, r.underRows(f.Key, f.Type))
				}
			}
			for _, key := range listed {
				found = s.Join(found, r.at(key))
			}
			for i, kinds := range domainKinds {
				if kinds&more != 0 {
					found = Union(found, r.rest.fields[i])
				}
			}
			result = s.Join(result, found)
		})
		// An unknown key need not be the one that has the awkward value.
		if keys.IsGradual() {
			return Dynamic(result)
		}
		return result
	})
}

// tooLargeToJoin reports whether the union of a record's fields would cost far more than it could tell.
func (r *record) tooLargeToJoin() bool {
	return r.size > maxJoinSize || r.size > maxJoinSize/4 && len(r.fields) > maxMembers && r.structName() != ""
}

// updateMaps rebuilds the maps of t. A variable that holds a map becomes a row of it.
func (s *Solver) updateMaps(t *Type, update func(c clause, out []clause) []clause) *Type {
	t = t.unfold()
	part := func(plain *Type, vars []*Var) *Type {
		var out []clause
		for _, c := range plain.clausesOf(records) {
			c.pos = c.pos.(*record).inVars(vars)
			s.Spend(1 + len(c.pos.(*record).fields)/16)
			out = update(c, out)
		}
		return typeOfClauses(out)
	}
	result := part(t, nil)
	for _, x := range t.terms {
		updated := part(x.of, x.vars.pos)
		for _, v := range x.vars.pos {
			if v.gradual() {
				updated = v.alone.constrain(updated)
			}
		}
		result = Union(result, updated)
	}
	return result
}

func rowsExcept(rows []Row, keys []Key) []Row {
	if len(rows) == 0 {
		return nil
	}
	out := make([]Row, len(rows))
	for i, row := range rows {
		out[i] = Row{row.Var, mergeKeys(row.Except, row.Var.unskipped(keys), true, true, true), row.had}
	}
	return sortedRows(out)
}

// Put returns the maps of t with the field at key replaced. A field of Absent() deletes the key.
func (s *Solver) Put(t *Type, key Key, field *Type) *Type {
	return s.Update(t, key, func(*Type) *Type { return field })
}

// Overwrite is Put for the maps of t that have the key, as in %{m | key: value}. Unless the Solver
// is Exact, a row remembers this, and substitution then leaves out the maps that lack the key.
func (s *Solver) Overwrite(t *Type, key Key, field *Type) *Type {
	return s.updateMaps(t, func(c clause, out []clause) []clause {
		s.splitAt(c, key, func(r *record, negs []shape) {
			if s.lacks(r, key) {
				return
			}
			rows := s.rowsHaving(r.rows, []Key{key})
			if put := newRecord(withField(r, key, field), r.rest, rowsExcept(rows, []Key{key}), r.origin); put != nil {
				out = s.work.appendLess(out, put, negs, nil)
			}
		})
		return out
	})
}

// Update returns the maps of t with the field at key replaced by what change makes of it.
func (s *Solver) Update(t *Type, key Key, change func(old *Type) *Type) *Type {
	return s.updateMaps(t, func(c clause, out []clause) []clause {
		s.splitAt(c, key, func(r *record, negs []shape) {
			field, rows := change(r.at(key)), r.rows
			// Deleting a key that is not there changes nothing, so the rows still speak for it.
			if field.hash != absentType.hash || r.written(key).hash != absentType.hash {
				rows = rowsExcept(rows, []Key{key})
			}
			if put := newRecord(withField(r, key, field), r.rest, rows, r.origin); put != nil {
				out = s.work.appendLess(out, put, negs, nil)
			}
		})
		return out
	})
}

// Forget returns the maps of t with anything, or nothing, at the keys.
func (s *Solver) Forget(t *Type, keys ...Key) *Type { return s.forget(t, keys, nil) }

// forget is Forget for the maps that have those of the keys that are also in had.
func (s *Solver) forget(t *Type, keys, had []Key) *Type {
	if len(keys) == 0 {
		return t.only(KindMap)
	}
	if t.traits&undecided != 0 {
		for _, key := range keys {
			if hasKey(had, key) {
				t = s.Overwrite(t, key, anyFieldType)
			} else {
				t = s.Put(t, key, anyFieldType)
			}
		}
		return t
	}
	keys = sortedKeys(keys)
	return s.updateMaps(t, func(c clause, out []clause) []clause {
		r := c.pos.(*record)
		if slices.ContainsFunc(had, func(key Key) bool { return s.lacks(r, key) }) {
			return out
		}
		fields := make([]Field, 0, len(r.fields)+len(keys))
		old := r.fields
		for _, key := range keys {
			for ; len(old) > 0 && old[0].Key.hash <= key.hash; old = old[1:] {
				if old[0].Key != key {
					fields = append(fields, old[0])
				}
			}
			fields = append(fields, Field{key, anyFieldType})
		}
		return append(out, newClause(newRecord(append(fields, old...), r.rest, rowsExcept(s.rowsHaving(r.rows, had), keys), r.origin), nil))
	})
}

func (s *Solver) lacks(r *record, key Key) bool {
	if i, named := r.find(key); named {
		return r.fields[i].Type.reach == KindAbsent
	}
	if name := r.structName(); name != "" && s.StructLacks != nil && r.rest.open() {
		return s.StructLacks(name, key)
	}
	return r.written(key).reach == KindAbsent
}

// rowsHaving makes the rows remember keys that are about to be overwritten.
func (s *Solver) rowsHaving(rows []Row, keys []Key) []Row {
	if s.Exact || len(keys) == 0 {
		return rows
	}
	rows = slices.Clone(rows)
	for i, row := range rows {
		rows[i].had = mergeKeys(row.had, mergeKeys(keys, row.Except, true, false, false), true, true, true)
	}
	return rows
}

// Merge returns the concatenation of the maps of a and b. b wins, and an optional key of b lets a's
// show through. Where rows cannot say the result, it stays a variable until substitution.
func (s *Solver) Merge(a, b *Type) *Type {
	a, b = a.unfold().only(KindMap), b.unfold().only(KindMap)
	result, symbolic := noneType, false
	s.eachPart(a, func(left *record, leftMarks []*Var) {
		s.eachPart(b, func(right *record, rightMarks []*Var) {
			merged, exact := s.concatenate(left, right)
			symbolic = symbolic || !exact
			for _, mark := range slices.Concat(leftMarks, rightMarks) {
				merged = mark.alone.constrain(merged)
			}
			result = s.Join(result, merged)
		})
	})
	if symbolic {
		// Substitution does the work again, and unannotated code has little use for it before that.
		if !s.Exact {
			result = mapType
		}
		return derived(Var{step: stepMerge, operands: []*Type{a, b}}).alone.constrain(result)
	}
	return result
}

// eachPart visits the maps of an unfolded type, with its variables as rows, and its gradual marks.
func (s *Solver) eachPart(t *Type, visit func(r *record, marks []*Var)) {
	s.eachMap(t, func(r *record) { visit(r, nil) })
	for _, x := range t.terms {
		marks := slices.DeleteFunc(slices.Clone(x.vars.pos), func(v *Var) bool { return !v.gradual() })
		s.eachMap(x.of, func(r *record) { visit(r.inVars(x.vars.pos), marks) })
	}
}

func (r *record) keys() []Key {
	keys := make([]Key, len(r.fields))
	for i, f := range r.fields {
		keys[i] = f.Key
	}
	return keys
}

func (s *Solver) concatenate(left, right *record) (merged *Type, keepsRows bool) {
	s.Spend(1 + (len(left.fields)+len(right.fields))/16)
	var fields []Field
	left.eachKey(right, func(key Key, under, over *Type) bool {
		field := right.underRows(key, over)
		if over.reach&KindAbsent != 0 {
			shown := left.underRows(key, under)
			if over.Lower().reach&KindAbsent == 0 {
				shown = Dynamic(shown)
			}
			field = s.Join(field.Without(KindAbsent), shown)
		}
		fields = append(fields, Field{key, field})
		return true
	})
	var rows []Row
	rest, keepsRows := right.rest, true
	switch {
	case right.rest.closed():
		rest, rows = left.rest, rowsExcept(left.rows, right.keys())
	case left.rest.closed():
		rows = rowsExcept(right.rows, left.keys())
	default:
		rest = left.rest.combine(right.rest, s.Join)
		keepsRows = len(left.rows)+len(right.rows) == 0
	}
	return typeOf(newRecord(fields, rest, rows, cmp.Or(left.origin, right.origin))), keepsRows
}

// Keys returns a type that holds every key of the maps in t.
func (s *Solver) Keys(t *Type) *Type {
	return s.project(t, projection{derive: func(v *Var) *Var { return v.then(stepKeys) }}, func(plain *Type) *Type {
		result := noneType
		s.eachMap(plain, func(r *record) {
			result = s.Join(result, Of(r.rest.keyKinds()))
			for _, f := range r.fields {
				if f.Type.reach != KindAbsent {
					result = s.Join(result, f.Key.Type())
				}
			}
		})
		return result
	})
}

func (d *domains) keyKinds() Kinds {
	var kinds Kinds
	for i, value := range d.values {
		if !value.IsNone() {
			kinds |= domainKinds[i]
		}
	}
	return kinds
}

// MapView is one member of a union of maps, as far as it is known.
type MapView struct {
	Fields []Field // in no useful order; a key that is surely absent may be among them
	Others Kinds   // the kinds of key that it may have besides
	Open   bool    // any other key may hold anything
	Struct string  // the atom at :__struct__, if that is known
	Origin *Origin
}

// EachMap visits maps whose union holds the maps of t.
func (s *Solver) EachMap(t *Type, visit func(MapView)) {
	t = t.unfold()
	part := func(plain *Type) {
		s.eachMap(plain, func(r *record) {
			visit(MapView{
				Fields: r.fields, Others: r.rest.keyKinds(), Open: r.rest.open(), Struct: r.structName(), Origin: r.origin,
			})
		})
	}
	part(t)
	for _, x := range t.terms {
		part(x.of)
	}
}

// Field returns what the view says of a key, or nil if it does not name the key.
func (m MapView) Field(key Key) *Type {
	if i, ok := (&record{fields: m.Fields}).find(key); ok {
		return m.Fields[i].Type
	}
	return nil
}

func (r *record) structName() string {
	if i, ok := r.find(structKey); ok {
		if key, ok := r.fields[i].Type.AsKey(); ok && key.domain() == atomDomain {
			return key.text
		}
	}
	return ""
}
