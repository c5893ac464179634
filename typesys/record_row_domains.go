package typesys

import "slices"

// A row holds neither the keys nor the key domains that are written beside it. The domains are the
// same wherever the row occurs, so its variable carries them.

// Beside returns the row variable that says nothing of the keys of some kinds.
func (v *Var) Beside(kinds Kinds) *Var {
	if kinds == 0 {
		return v
	}
	row := *v
	row.skips = kinds
	row.addWord(uint64(kinds))
	return row.finish()
}

// covers reports whether the row says anything of a key.
func (r Row) covers(key Key) bool { return r.Var.skips&key.Kind() == 0 && !hasKey(r.Except, key) }

// ForgetDomains returns the maps of t with anything, or nothing, at every key of some kinds.
func (s *Solver) ForgetDomains(t *Type, kinds Kinds) *Type {
	if kinds == 0 {
		return t
	}
	return s.updateMaps(t, func(c clause, out []clause) []clause {
		r := c.pos.(*record)
		fields := slices.DeleteFunc(slices.Clone(r.fields), func(f Field) bool { return f.Key.Kind()&kinds != 0 })
		rows := slices.DeleteFunc(slices.Clone(r.rows), func(row Row) bool { return kinds&^row.Var.skips != 0 })
		rest := newDomains(func(i domain) *Type {
			if domainKinds[i]&kinds != 0 {
				return termType
			}
			return r.rest.values[i]
		})
		return append(out, newClause(newRecord(fields, rest, rows, r.origin), nil))
	})
}

// putBesideRows is putAny for keys that no row of t covers, so that the rows stay. It gives nil if one does.
func (s *Solver) putBesideRows(t, keys, field *Type, mode putMode) *Type {
	beside := true
	result := s.updateMaps(t, func(c clause, out []clause) []clause {
		r := c.pos.(*record)
		beside = beside && !slices.ContainsFunc(r.rows, func(row Row) bool { return keys.reach&^row.Var.skips != 0 })
		put := s.mayPut(r, keys, field, mode).(*record)
		return append(out, newClause(newRecord(put.fields, put.rest, r.rows, r.origin), nil))
	})
	if !beside {
		return nil
	}
	return result
}

// unskipped drops the keys that need not be listed as exceptions of v.
func (v *Var) unskipped(keys []Key) []Key {
	if v.skips == 0 {
		return keys
	}
	return slices.DeleteFunc(slices.Clone(keys), func(key Key) bool { return key.Kind()&v.skips != 0 })
}

// openBeside reports whether every domain but those of some kinds may hold anything.
func (d *domains) openBeside(kinds Kinds) bool {
	for i, value := range d.values {
		if domainKinds[i]&kinds == 0 && value.hash != termType.hash {
			return false
		}
	}
	return true
}
