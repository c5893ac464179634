package typesys

import "slices"

// maxPutKeys is how many keys a put with a computed key keeps apart.
const maxPutKeys = 4

// putMode says what a put with a computed key may do.
type putMode int

const (
	putAdds    putMode = 1 << iota // the key may be new
	putRepeats                     // it happens any number of times
)

// PutAny is Put for a key that is computed, and so is any of keys.
func (s *Solver) PutAny(t, keys, field *Type) *Type { return s.putAny(t, keys, field, putAdds) }

// OverwriteAny is Overwrite for a key that is computed.
func (s *Solver) OverwriteAny(t, keys, field *Type) *Type { return s.putAny(t, keys, field, 0) }

func (s *Solver) putAny(t, keys, field *Type, mode putMode) *Type {
	listed, more := keys.AsKeys()
	switch {
	case mode&putRepeats != 0:
	case field.IsNone():
		return noneType
	case more == 0 && len(listed) <= maxPutKeys:
		result := noneType
		for _, key := range listed {
			if mode&putAdds != 0 {
				result = Union(result, s.Put(t, key, field))
			} else {
				result = Union(result, s.Overwrite(t, key, field))
			}
		}
		return result
	}
	if s.rowsAreOpen(t) || !s.Exact && mode&putAdds != 0 && keys.HasVars() && t.reach&KindMap != 0 && t.size < smallSize {
		if !s.Exact {
			return s.deferPut(t, keys, field, mode)
		}
		if put := s.putBesideRows(t, keys, field, mode); put != nil {
			return put
		}
		if field.reach&KindAbsent == 0 {
			return s.Merge(t, s.PutAny(Map(MapSpec{}), keys, field))
		}
	}
	return s.project(s.forgetRows(t), projection{}, func(plain *Type) *Type {
		var out []clause
		s.eachMap(plain, func(r *record) { out = append(out, newClause(s.mayPut(r, keys, field, mode), nil)) })
		return typeOfClauses(out)
	})
}

// mayPut returns a record in which any of the keys may have been given the field.
func (s *Solver) mayPut(r *record, keys, field *Type, mode putMode) shape {
	s.Spend(1 + len(r.fields))
	listed, more := keys.AsKeys()
	for _, key := range listed {
		if _, named := r.find(key); !named {
			r = &record{fields: withField(r, key, r.written(key)), rest: r.rest, origin: r.origin}
		}
	}
	flatKeys, fields := keys.flat(), slices.Clone(r.fields)
	for i, f := range fields {
		if flatKeys.holdsKey(f.Key) && (f.Key != structKey || more == 0 || s.Exact && !keys.unknownAtTop()) &&
			(mode&putAdds != 0 || f.Type.reach != KindAbsent) {
			if !s.Exact && more != 0 && len(fields) > maxMembers && f.Type.size+field.size > smallSize {
				fields[i].Type = Union(unknown, Union(f.Type, field).only(KindAbsent))
			} else {
				fields[i].Type = s.Join(f.Type, field)
			}
		}
	}
	value := field.Without(KindAbsent)
	added := newDomains(func(i domain) *Type {
		if domainKinds[i]&more == 0 || mode&putAdds == 0 && r.rest.values[i].IsNone() {
			return noneType
		}
		return value
	})
	// An open struct stands for one with only its own fields, and now it may have others.
	if i, named := r.find(structKey); named && !s.Exact && r.rest.open() && mode&putAdds != 0 && more&KindAtom != 0 && !value.IsNone() {
		fields[i].Type = Union(fields[i].Type, Dynamic(Of(KindAtom)))
	}
	return newRecord(fields, r.rest.combine(added, s.Join), nil, r.origin)
}

// deferPut leaves the put to substitution. One put on another becomes one that repeats, so that a
// loop soon stops making new variables.
func (s *Solver) deferPut(t, keys, field *Type, mode putMode) *Type {
	t = t.only(KindMap)
	base, outlines := t.Plain(), noneType
	for _, x := range t.terms {
		i := slices.IndexFunc(x.vars.pos, func(v *Var) bool { return v.step == stepPut })
		if i < 0 {
			base = Union(base, x.asType())
			continue
		}
		earlier := x.vars.pos[i]
		base, keys, field = Union(base, earlier.operands[0]), Union(keys, earlier.operands[1]), s.Join(field, earlier.operands[2])
		mode |= putMode(earlier.index) | putRepeats
	}
	s.eachMap(t.flat(), func(r *record) { outlines = Union(outlines, typeOf(s.outline(r))) })
	if mode&putAdds != 0 {
		outlines = mapType
	}
	if keys.size > smallSize {
		keys = keys.kindsAlone()
	}
	operands := []*Type{s.Shrink(base, maxOperandSize/3), keys, s.Shrink(field, maxOperandSize/3)}
	// With no variable left to wait for, no substitution would carry the put out.
	if !slices.ContainsFunc(operands, (*Type).HasVars) {
		return s.putAny(operands[0], operands[1], operands[2], mode)
	}
	return derived(Var{step: stepPut, index: int(mode), operands: operands}).alone.constrain(outlines)
}

// unknownAtTop reports whether all of t is under dynamic() or a variable. Such a key is not taken
// to overwrite the name of a struct.
func (t *Type) unknownAtTop() bool { return t.present == 0 && t.IsGradual() }

// rowsAreOpen reports whether some map of t is in a variable or has a row.
func (s *Solver) rowsAreOpen(t *Type) bool {
	if !t.HasVars() {
		return false
	}
	t = t.unfold()
	hasRows := func(plain *Type) bool {
		return slices.ContainsFunc(plain.clausesOf(records), func(c clause) bool { return len(c.pos.(*record).rows) > 0 })
	}
	return hasRows(t) || slices.ContainsFunc(t.terms, func(x term) bool {
		return x.of.present&KindMap != 0 &&
			(hasRows(x.of) || slices.ContainsFunc(x.vars.pos, func(v *Var) bool { return !v.gradual() }))
	})
}

// forgetRows returns the maps of t, as far as they are known without their variables and rows.
func (s *Solver) forgetRows(t *Type) *Type {
	if !s.rowsAreOpen(t) {
		return t.only(KindMap)
	}
	return s.updateMaps(t, func(c clause, out []clause) []clause {
		s.eachMap(typeOfClauses([]clause{c}), func(r *record) {
			fields := slices.Clone(r.fields)
			for i, f := range fields {
				fields[i].Type = r.underRows(f.Key, f.Type)
			}
			out = append(out, newClause(newRecord(fields, r.rest, nil, r.origin), nil))
		})
		return out
	})
}
