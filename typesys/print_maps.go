package typesys

import "slices"

// record writes a map. Each row is a conjunct of its own, with the fields at its exceptions: the keys
// that are written beside a row are the ones that it does not hold.
func (p *printer) record(r *record) *doc {
	var conjuncts []*doc
	left := slices.Clone(r.fields)
	for _, row := range r.rows {
		if !p.hasSyntax(row.Var) {
			continue
		}
		beside := func(f Field) bool { return hasKey(row.Except, f.Key) }
		if v := p.vars[row.Var.hash]; v != nil && v.isRow {
			if len(r.rows) == 1 && row.Var.skips != 0 && r.rest.openBeside(row.Var.skips) &&
				(p.Brief || !slices.ContainsFunc(r.fields, func(f Field) bool { return row.covers(f.Key) })) {
				return p.rowMap(v, slices.Clone(r.fields), r.rest)
			}
			if p.Brief && len(r.rows) == 1 && r.rest.open() {
				return p.rowMap(v, r.fields, openDomains)
			}
			fields := slices.DeleteFunc(slices.Clone(r.fields), func(f Field) bool { return !beside(f) })
			conjuncts = append(conjuncts, p.rowMap(v, fields, openDomains))
			if r.rest.open() {
				left = slices.DeleteFunc(left, beside)
			}
			continue
		}
		conjuncts = append(conjuncts, p.operatorsOn(row, r))
		if r.rest.open() {
			left = slices.DeleteFunc(left, func(f Field) bool { return beside(f) || p.promises(row.Var.field(f.Key), f.Type) })
		}
	}
	switch {
	case len(conjuncts) > 0 && len(left) == 0 && r.rest.open():
	case len(r.rows) > 0 && len(conjuncts) == 0 && !p.Brief:
		return call("dynamic", p.fieldsAndDomains(left, r))
	default:
		conjuncts = append(conjuncts, p.fieldsAndDomains(left, r))
	}
	return allOf(conjuncts...)
}

func (p *printer) rowMap(v *printedVar, fields []Field, rest *domains) *doc {
	if !p.Brief {
		for _, key := range v.unwritten {
			fields = append(fields, Field{key, anyFieldType})
		}
		v.unwritten = nil
	}
	var entries []*doc
	for i, kinds := range domainKinds {
		if kinds&v.skips != 0 {
			entries = append(entries, newDoc(doc{separator: " =>", parts: []*doc{word(domainNames[i]), p.typ(rest.values[i])}}))
		}
	}
	entries = append(entries, p.cut(p.entries(fields), maxBriefFields)...)
	return bracket("%{", "}", append(entries, p.variable(v.Var))...)
}

// operatorsOn writes a row whose variable stands for a map type.
func (p *printer) operatorsOn(row Row, r *record) *doc {
	d := p.variable(row.Var)
	for _, key := range inAlphabeticalOrder(row.Except) {
		field := r.written(key)
		switch over := p.overOld(field, row.Var.field(key)); {
		case over != nil:
			d = call("Map.merge", d, bracket("%{", "}", p.entries([]Field{{key, orAbsent(over)}})...))
		case field.hash == anyFieldType.hash:
			d = call("forget", d, word(key.String()))
		case field.hash == absentType.hash:
			d = call("Map.delete", d, word(key.String()))
		default:
			d = call("Map.put", d, word(key.String()), p.typ(field))
		}
	}
	return d
}

// overOld returns t if a field is `t or old`, and old may be absent. Only a merge can say that.
func (p *printer) overOld(field *Type, old *Var) *Type {
	for _, x := range field.terms {
		if x.vars.hash == old.alone.hash && x.of.reach&KindAbsent != 0 && p.promises(old, x.of) {
			if rest, _ := field.lessMembers(x.asType()); rest.reach&KindAbsent == 0 {
				return rest
			}
		}
	}
	return nil
}

func (p *printer) fieldsAndDomains(fields []Field, r *record) *doc {
	domains, open := p.domains(r.rest)
	name := r.structName()
	isStruct := aliasAtom.MatchString(name) && len(domains) == 0 && slices.ContainsFunc(fields, isStructField)
	if isStruct && (p.Brief || !open && allRequiredAtoms(fields)) {
		fields = slices.DeleteFunc(fields, func(f Field) bool {
			return isStructField(f) || p.Brief && saysLittle(f.Type) || p.inSignature && f.Type.hash == unknown.hash
		})
		return bracket("%"+AtomKey(name).String()+"{", "}", p.cut(p.entries(fields), maxBriefStructFields)...)
	}
	if p.Brief {
		fields = slices.DeleteFunc(fields, func(f Field) bool {
			return f.Type.reach&KindAbsent != 0 && (open && saysLittle(f.Type) || isStructField(f) && f.Type.reach == KindAbsent)
		})
	}
	entries := append(p.cut(p.entries(fields), maxBriefFields), domains...)
	switch {
	case open && len(entries) == 0:
		return word("map()")
	case open && (!p.Brief || len(fields) <= maxBriefFields):
		entries = slices.Insert(entries, 0, word("..."))
	}
	return bracket("%{", "}", entries...)
}

func isStructField(f Field) bool { return f.Key == structKey }

func allRequiredAtoms(fields []Field) bool {
	return !slices.ContainsFunc(fields, func(f Field) bool { return f.Key.domain() != atomDomain || f.Type.reach&KindAbsent != 0 })
}

// saysLittle reports whether t is term(), or dynamic() with nothing of note beside it.
func saysLittle(t *Type) bool {
	rest, unknown := withoutMarks(t)
	return rest.whole&valueKinds == valueKinds || unknown && plainlyWithin(rest.Without(KindAbsent), nilType)
}

func (p *printer) entries(fields []Field) []*doc {
	fields = slices.SortedFunc(slices.Values(fields), func(a, b Field) int { return alphabetically(a.Key, b.Key) })
	if p.Brief {
		fields = fields[:min(len(fields), maxBriefFields+1)]
	}
	// As in Elixir, the keywords come last.
	var arrows, keywords []*doc
	for _, f := range fields {
		switch {
		case f.Key.domain() == atomDomain && !aliasAtom.MatchString(f.Key.text):
			keywords = append(keywords, around(f.Key.label(), p.typ(f.Type), ""))
		case f.Type.whole&KindAbsent != 0:
			arrows = append(arrows, around("optional("+f.Key.String()+") => ", p.typ(f.Type.Without(KindAbsent)), ""))
		default:
			arrows = append(arrows, around("required("+f.Key.String()+") => ", p.typ(f.Type), ""))
		}
	}
	return append(arrows, keywords...)
}

var domainNames = [domainCount]string{
	"atom()", "binary()", "integer()", "float()", "tuple()", "list()",
	"map()", "function()", "pid()", "port()", "reference()", "bitstring() and not binary()",
}

// domains writes one entry for each value that some domains have. The commonest is left to `...`, to
// `term() => t`, or unsaid.
func (p *printer) domains(d *domains) (entries []*doc, open bool) {
	if d.open() || d.closed() {
		return nil, d.open()
	}
	var values []*Type
	keys := map[uint64][]*doc{}
	commonest := noneType
	for i, value := range d.values {
		if keys[value.hash] == nil {
			values = append(values, value)
		}
		keys[value.hash] = append(keys[value.hash], word(domainNames[i]))
		if len(keys[value.hash]) > len(keys[commonest.hash]) {
			commonest = value
		}
	}
	entry := func(key *doc, value *Type) {
		entries = append(entries, newDoc(doc{separator: " =>", parts: []*doc{key, p.typ(value)}}))
	}
	for _, value := range values {
		if value.hash != commonest.hash {
			entry(anyOf(keys[value.hash]...), value)
		}
	}
	open = commonest.hash == termType.hash || p.Brief && saysLittle(commonest)
	if !open && !commonest.IsNone() {
		entry(word("term()"), commonest)
	}
	return entries, open
}
