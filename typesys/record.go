package typesys

import (
	"cmp"
	"slices"
)

// Field is what a map has at one key. The key is optional if Type holds absent.
type Field struct {
	Key  Key
	Type *Type
}

// Row says that a map agrees with one of the maps in Var on every key but the exceptions.
type Row struct {
	Var    *Var
	Except []Key
	had    []Key // exceptions that were overwritten, and so rule out the maps in Var that lack them
}

// Domain says what a map holds at the keys of some kinds, where no Field names them.
type Domain struct {
	Keys Kinds
	Type *Type
}

// Origin tells where a map was built. It is no part of the set, and its meaning is the caller's.
type Origin struct {
	Owner string
	Index int
}

// MapSpec describes a map type.
type MapSpec struct {
	Fields  []Field // if a key is repeated, the last wins
	Domains []Domain
	Open    bool // keys that are in no field or domain may hold anything; a Row implies it
	Rows    []Row
	Origin  *Origin
}

// domains holds what the keys of each domain map to, when they are present.
type domains struct {
	summary
	values [domainCount]*Type
	fields [domainCount]*Type // the same, or absent
}

var (
	closedDomains = newDomains(func(domain) *Type { return noneType })
	openDomains   = newDomains(func(domain) *Type { return termType })
)

func newDomains(value func(domain) *Type) *domains {
	d := &domains{}
	for i := range domain(domainCount) {
		d.values[i] = value(i)
		if i > 0 && d.values[i].Fingerprint() == d.values[i-1].Fingerprint() {
			d.values[i] = d.values[i-1]
			d.fields[i] = d.fields[i-1]
			d.addWord(d.values[i].hash)
			continue
		}
		d.fields[i] = orAbsent(d.values[i])
		d.add(&d.values[i].summary)
	}
	return d
}

// orAbsent is Union with absent, for types that are built before the connectives can be used.
func orAbsent(t *Type) *Type {
	optional := *t
	optional.whole |= KindAbsent
	return build(optional)
}

func (d *domains) closed() bool { return d.hash == closedDomains.hash }
func (d *domains) open() bool   { return d.hash == openDomains.hash }

// combine applies f to each domain of d and other, once for each run of equal ones.
func (d *domains) combine(other *domains, f func(a, b *Type) *Type) *domains {
	var last *Type
	return newDomains(func(i domain) *Type {
		if i == 0 || d.values[i] != d.values[i-1] || other.values[i] != other.values[i-1] {
			last = f(d.values[i], other.values[i])
		}
		return last
	})
}

func (d *domains) all(other *domains, holds func(a, b *Type) bool) bool {
	if d.hash == other.hash || d.closed() || other.open() {
		return true
	}
	for i := range d.values {
		if !holds(d.values[i], other.values[i]) {
			return false
		}
	}
	return true
}

// record is a map shape.
type record struct {
	summary
	fields []Field // sorted by key; none says the same as its domain
	rest   *domains
	rows   []Row // sorted by hash, as are their exceptions
	origin *Origin
}

// newRecord takes ownership of the fields, which must be sorted.
func newRecord(fields []Field, rest *domains, rows []Row, origin *Origin) shape {
	r := &record{summary: newSummary(uint64(KindMap)), rest: rest, rows: rows, origin: origin}
	r.add(&rest.summary)
	r.fields = fields[:0]
	for _, f := range fields {
		if f.Type.IsNone() {
			return nil
		}
		if f.Type.hash != rest.fields[f.Key.domain()].hash {
			r.fields = append(r.fields, f)
			r.addWord(f.Key.hash)
			r.add(&f.Type.summary)
		}
	}
	for _, row := range rows {
		r.addWord(row.hash())
		r.traits |= hasVars
		r.size = min(r.size+row.Var.size, maxSize)
	}
	if origin != nil {
		r.marks = mix(r.marks+uint64(origin.Index), hashText(origin.Owner))
	}
	return r
}

func (r Row) hash() uint64 {
	hash := r.Var.hash
	for _, key := range r.Except {
		hash = mix(hash, key.hash)
	}
	for _, key := range r.had {
		hash = mix(hash, ^key.hash)
	}
	return hash
}

func sortedRows(rows []Row) []Row {
	if len(rows) < 2 {
		return rows
	}
	slices.SortFunc(rows, func(a, b Row) int { return cmp.Compare(a.hash(), b.hash()) })
	return slices.CompactFunc(rows, func(a, b Row) bool { return a.hash() == b.hash() })
}

// Map returns the type of the maps that spec describes. Domains of the same keys are united.
func Map(spec MapSpec) *Type {
	fields := slices.Clone(spec.Fields)
	slices.Reverse(fields)
	slices.SortStableFunc(fields, func(a, b Field) int { return compareKeys(a.Key, b.Key) })
	fields = slices.CompactFunc(fields, func(a, b Field) bool { return a.Key == b.Key })

	rest := closedDomains
	if spec.Open || len(spec.Rows) > 0 {
		rest = openDomains
	}
	if others := rest; len(spec.Domains) > 0 {
		rest = newDomains(func(i domain) *Type {
			value, given := noneType, false
			for _, d := range spec.Domains {
				if d.Keys&domainKinds[i] != 0 {
					value, given = Union(value, d.Type.Without(KindAbsent)), true
				}
			}
			if !given {
				return others.values[i]
			}
			return value
		})
	}
	var rows []Row
	for _, row := range spec.Rows {
		rows = append(rows, Row{Var: row.Var, Except: row.Var.unskipped(sortedKeys(row.Except))})
	}
	return typeOf(newRecord(fields, rest, sortedRows(rows), spec.Origin))
}

// HasField returns the open maps that have such a field.
func HasField(key Key, t *Type) *Type {
	return typeOf(newRecord([]Field{{key, t}}, openDomains, nil, nil))
}

func (r *record) kind() shapeKind { return records }

func (r *record) find(key Key) (int, bool) {
	return slices.BinarySearchFunc(r.fields, key, func(f Field, key Key) int { return compareKeys(f.Key, key) })
}

// written returns the field at a key, leaving out what the rows say.
func (r *record) written(key Key) *Type {
	if i, ok := r.find(key); ok {
		return r.fields[i].Type
	}
	return r.rest.fields[key.domain()]
}

// at returns the field at a key.
func (r *record) at(key Key) *Type { return r.underRows(key, r.written(key)) }

func (r *record) underRows(key Key, field *Type) *Type {
	for _, row := range r.rows {
		if row.covers(key) {
			if row.Var.depth >= maxDerivation {
				field = dynamicVar.alone.constrain(field)
			} else {
				field = row.Var.field(key).alone.constrain(field)
			}
		}
	}
	return field
}

// with returns the record with one field replaced, and the same rows.
func (r *record) with(key Key, field *Type) shape {
	return newRecord(withField(r, key, field), r.rest, r.rows, r.origin)
}

func withField(r *record, key Key, field *Type) []Field {
	i, found := r.find(key)
	fields := make([]Field, 0, len(r.fields)+1)
	fields = append(append(fields, r.fields[:i]...), Field{key, field})
	if found {
		i++
	}
	return append(fields, r.fields[i:]...)
}

// inVars returns the record as a part of the variables, each of which is then also one of its rows.
func (r *record) inVars(vars []*Var) *record {
	rows := slices.Clip(r.rows)
	for _, v := range vars {
		if !v.gradual() && v.step != stepEnumerable {
			rows = append(rows, Row{Var: v})
		}
	}
	if len(rows) == len(r.rows) {
		return r
	}
	return newRecord(slices.Clone(r.fields), r.rest, sortedRows(rows), r.origin).(*record)
}

// eachKey visits the keys that either record names, with what each has written there, until visit
// gives false.
func (r *record) eachKey(o *record, visit func(key Key, left, right *Type) bool) bool {
	a, b := r.fields, o.fields
	for len(a) > 0 || len(b) > 0 {
		var more bool
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].Key.hash < b[0].Key.hash:
			more, a = visit(a[0].Key, a[0].Type, o.rest.fields[a[0].Key.domain()]), a[1:]
		case len(a) == 0 || a[0].Key.hash > b[0].Key.hash:
			more, b = visit(b[0].Key, r.rest.fields[b[0].Key.domain()], b[0].Type), b[1:]
		default:
			more, a, b = visit(a[0].Key, a[0].Type, b[0].Type), a[1:], b[1:]
		}
		if !more {
			return false
		}
	}
	return true
}

func (r *record) meet(w *work, other shape) shape {
	o := other.(*record)
	w.steps += (len(r.fields) + len(o.fields)) / 16
	if len(r.fields) > 4 || len(o.fields) > 4 {
		if a, b := r.written(structKey), o.written(structKey); w.inter(a, b).IsNone() {
			return nil
		}
	}
	fields := make([]Field, 0, max(len(r.fields), len(o.fields)))
	if !r.eachKey(o, func(key Key, left, right *Type) bool {
		both := w.inter(left, right)
		fields = append(fields, Field{key, both})
		return !both.IsNone()
	}) {
		return nil
	}
	rest := r.rest
	switch {
	case rest.open() || o.rest.closed():
		rest = o.rest
	case !rest.closed() && !o.rest.open():
		rest = rest.combine(o.rest, w.inter)
	}
	rows := r.rows
	if len(o.rows) > 0 {
		rows = sortedRows(slices.Concat(r.rows, o.rows))
	}
	return newRecord(fields, rest, rows, cmp.Or(r.origin, o.origin))
}

// hasRowsOf reports whether each row of o follows from a row of r.
func (r *record) hasRowsOf(o *record) bool {
	for _, wanted := range o.rows {
		if !slices.ContainsFunc(r.rows, func(row Row) bool {
			return row.Var.Is(wanted.Var) && len(mergeKeys(row.Except, wanted.Except, true, false, false)) == 0
		}) {
			return false
		}
	}
	return true
}

func (r *record) minus(w *work, other shape) (shape, bool) {
	o := other.(*record)
	if !r.hasRowsOf(o) || !r.rest.all(o.rest, plainlyWithin) {
		return nil, false
	}
	var escape Field
	if !r.eachKey(o, func(key Key, left, right *Type) bool {
		if plainlyWithin(left, right) {
			return true
		}
		// What a row says of this key is left for the Solver to weigh.
		if escape.Type != nil || right.HasVars() {
			return false
		}
		escape = Field{key, w.diff(left, right)}
		return true
	}) {
		return nil, false
	}
	if escape.Type == nil {
		return nil, true
	}
	return r.with(escape.Key, escape.Type), true
}

func (r *record) rebuild(f func(*Type, bool) *Type) shape {
	var fields []Field
	for i, field := range r.fields {
		if rebuilt := f(field.Type, true); rebuilt != field.Type {
			if fields == nil {
				fields = slices.Clone(r.fields)
			}
			fields[i].Type = rebuilt
		}
	}
	rest := r.rest
	if !rest.open() && !rest.closed() {
		rest = rest.combine(rest, func(value, _ *Type) *Type { return f(value, true).Without(KindAbsent) })
	}
	if fields == nil {
		if rest.hash == r.rest.hash {
			return r
		}
		fields = slices.Clone(r.fields)
	}
	return newRecord(fields, rest, r.rows, r.origin)
}
