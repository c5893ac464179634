package typesys

import "slices"

func (p *printer) shape(s shape) *doc {
	if p.tooDeep() {
		return elided(s)
	}
	p.depth++
	p.shapes++
	defer func() { p.depth-- }()
	switch s := s.(type) {
	case *tuple:
		return p.tuple(s)
	case *sequence:
		if p.proper(s) {
			return call("non_empty_list", p.typ(s.item))
		}
		end := s.end
		if end.nearlyWhole() {
			end = Union(end, Of(KindList)) // which says no more, and is shorter
		}
		return call("non_empty_list", p.typ(s.item), p.typ(end))
	case *pair:
		cell := newDoc(doc{separator: " |", parts: []*doc{p.typ(s.head), p.typ(s.tail)}})
		return around("[", cell, "]")
	case *record:
		return p.record(s)
	case *function:
		return p.function(s)
	}
	return p.cell(s.(*cell))
}

func (p *printer) tooDeep() bool {
	return p.Brief && (p.depth >= maxBriefDepth || p.shapes >= maxBriefShapes)
}

func elided(s shape) *doc {
	if r, ok := s.(*record); ok && r.structName() != "" {
		return word("%" + AtomKey(r.structName()).String() + "{...}")
	}
	return word([...]string{"{...}", "[...]", "%{...}", "function()", "pid()"}[s.kind()])
}

func (p *printer) tuple(t *tuple) *doc {
	if t.open && len(t.elems) == 0 {
		return word("tuple()")
	}
	elems := p.types(t.elems)
	if t.open {
		elems = append(elems, word("..."))
	}
	return bracket("{", "}", p.cut(elems, maxBriefFields)...)
}

// proper reports whether a list is shown as ending in [].
func (p *printer) proper(l *sequence) bool {
	return l.end.hash == emptyList.hash ||
		p.Brief && l.end.reach&KindEmptyList != 0 && (l.end.Plain().Without(KindEmptyList).IsNone() || l.end.nearlyWhole())
}

// lists writes the lists of the plain part, with [] folded into the proper ones.
func (p *printer) lists(t *Type) []*doc {
	d, empty, folded := t.shapes[lists], t.whole&KindEmptyList != 0, false
	if t.whole&KindList != 0 {
		d = wholeShapes[lists]
	}
	members := p.clauses(d, func(s shape) *doc {
		l, ok := s.(*sequence)
		if !ok || !empty || !p.proper(l) || p.tooDeep() {
			return p.shape(s)
		}
		folded = true
		p.depth++
		defer func() { p.depth-- }()
		return p.list(l.item)
	})
	if empty && !folded {
		members = append(members, word("[]"))
	}
	return members
}

func (p *printer) list(item *Type) *doc {
	if item.hash == termType.hash {
		return word("list()")
	}
	entry := item
	if p.Brief {
		if rest, unknown := withoutMarks(item); !unknown {
			entry = rest
		}
	}
	if clauses := entry.clausesOf(tuples); len(clauses) == 1 && entry.name == nil {
		if elems := clauses[0].pos.(*tuple).elems; len(elems) == 2 && entry.hash == Tuple(Of(KindAtom), elems[1]).hash {
			return call("keyword", p.typ(elems[1]))
		}
	}
	return call("list", p.typ(item))
}

func (p *printer) cell(c *cell) *doc {
	switch {
	case c.read == nil && c.write.IsNone():
		return word("pid()")
	case c.read == nil:
		return call("writable", p.typ(c.write))
	case c.write.IsNone():
		return call("readable", p.typ(c.read))
	case c.read.hash == c.write.hash:
		return call("ref", p.typ(c.read))
	}
	return allOf(call("readable", p.typ(c.read)), call("writable", p.typ(c.write)))
}

func (p *printer) function(f *function) *doc {
	if f.arity == anyArity {
		return word("function()")
	}
	var arrows []*doc
	for _, arrow := range f.arrows {
		arrows = append(arrows, p.arrows([]Arrow{arrow}).within(bindsAsOne))
	}
	return allOf(p.cut(arrows, maxBriefMembers)...)
}

// arrows writes an intersection of arrows, and one `when` for the variables of them all.
func (p *printer) arrows(arrows []Arrow) *doc {
	if len(arrows) == 0 {
		return word("function()")
	}
	var docs, declarations []*doc
	var declared []*printedVar
	outer := p.vars
	for _, arrow := range arrows {
		added := p.declareBeside(arrow, declared)
		result := p.typ(arrow.Result)
		body := newDoc(doc{open: "-> ", parts: []*doc{result}, binding: bindsAsArrow})
		if len(arrow.Params) > 0 {
			params := newDoc(doc{separator: ",", parts: p.types(arrow.Params)})
			body = newDoc(doc{separator: " ->", parts: []*doc{params, result}, binding: bindsAsArrow})
		}
		docs = append(docs, body)
		for _, v := range added {
			if declaration := p.declaration(v); declaration != nil {
				declarations, declared = append(declarations, declaration), append(declared, v)
			}
		}
		p.vars = outer
	}
	body := allOf(slices.CompactFunc(docs, func(a, b *doc) bool { return a.render(0) == b.render(0) })...)
	if len(declarations) == 0 {
		return body
	}
	when := newDoc(doc{separator: ",", parts: declarations})
	return newDoc(doc{parts: []*doc{body, around("when ", when, "")}, binding: bindsAsArrow})
}
