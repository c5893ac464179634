package resolve

import (
	"maps"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// exposure says how much of a type must be known in order to build what is around it.
type exposure uint8

const (
	unguarded exposure = 1 << iota // no constructor is around it
	operated                       // an operator looks inside it
)

// outline is what can be told of a `$ type` without resolving it.
type outline struct {
	params     []usage
	references map[*outline]exposure
	gradual    bool
	recursive  bool
	// cycle is how it refers to itself, if that is not well founded. It is then dynamic().
	cycle exposure
}

// usage is how a declaration or a signature uses one of its variables.
type usage struct {
	exposure exposure
	beside   []typesys.Key
	domains  typesys.Kinds // the key domains beside it
}

// outline surveys d, together with every declaration that it leads to and that has no outline yet.
func (d declared) outline() *outline {
	r := d.resolver
	r.outlining.Lock()
	defer r.outlining.Unlock()
	if known := r.outlines[d.TypeDecl]; known != nil {
		return known
	}
	var group []declared
	outlineOf := func(other declared) *outline {
		if other.resolver != r {
			return other.outline()
		}
		if r.outlines[other.TypeDecl] == nil {
			r.outlines[other.TypeDecl] = &outline{params: make([]usage, len(other.Params)), references: map[*outline]exposure{}}
			group = append(group, other)
		}
		return r.outlines[other.TypeDecl]
	}
	outlineOf(d)
	// What is learnt only grows. Later declarations go first, since earlier ones depend on them.
	for changed := true; changed; {
		changed = false
		surveyed := len(group)
		for _, member := range slices.Backward(group) {
			changed = member.survey(outlineOf) || changed
		}
		for ; surveyed < len(group); surveyed++ {
			group[surveyed].survey(outlineOf)
			changed = true
		}
	}
	for _, member := range group {
		r.outlines[member.TypeDecl].findCycles()
	}
	return r.outlines[d.TypeDecl]
}

// survey adds to d's outline, and reports whether that changed what d's users see.
func (d declared) survey(outlineOf func(declared) *outline) bool {
	own := outlineOf(d)
	s := &survey{site: d.site, watched: map[string]*usage{}, outlineOf: outlineOf, references: own.references}
	for i, name := range d.Params {
		s.watched[name] = &own.params[i]
	}
	if isBroken(d.TypeDecl) {
		s.gradual = true
	} else {
		s.walk(d.Body, unguarded)
	}
	changed := s.changed || s.gradual && !own.gradual
	own.gradual = own.gradual || s.gradual
	return changed
}

func (o *outline) findCycles() {
	if o.recursive = o.leadsTo(o, 0); !o.recursive {
		return
	}
	if o.leadsTo(o, unguarded) {
		o.cycle = unguarded
		return
	}
	for target, how := range o.references {
		if how&operated != 0 && (target == o || target.leadsTo(o, 0)) {
			o.cycle = operated
		}
	}
}

// leadsTo reports whether references that all have the exposure lead from o to goal.
func (o *outline) leadsTo(goal *outline, by exposure) bool {
	seen := map[*outline]bool{}
	for pending := []*outline{o}; len(pending) > 0; pending = pending[1:] {
		for next, how := range pending[0].references {
			if how&by != by || seen[next] {
				continue
			}
			if next == goal {
				return true
			}
			seen[next], pending = true, append(pending, next)
		}
	}
	return false
}

// survey is one walk over a written type.
type survey struct {
	site
	watched    map[string]*usage
	outlineOf  func(declared) *outline
	references map[*outline]exposure // nil if they are not wanted
	gradual    bool
	changed    bool // some usage grew
}

func (s *survey) walk(e *grammar.TypeExpr, how exposure) {
	inner := how &^ unguarded
	switch e.Form {
	case grammar.FormVar:
		if use := s.watched[e.Text]; use != nil && use.exposure|how != use.exposure {
			use.exposure, s.changed = use.exposure|how, true
		}
	case grammar.FormName:
		s.name(e, how)
		return
	case grammar.FormOr, grammar.FormAnd, grammar.FormNot:
		inner = how
	case grammar.FormSelect:
		inner = how | operated
	case grammar.FormWhen:
		inner = how
		if outer := s.watched; s.references == nil {
			defer func() { s.watched = outer }()
			s.watched = maps.Clone(outer)
			for _, v := range e.Vars {
				delete(s.watched, v.Name)
			}
		}
	case grammar.FormMap:
		s.mapType(e, inner)
	}
	eachChild(e, func(child *grammar.TypeExpr) { s.walk(child, inner) })
}

func (s *survey) mapType(e *grammar.TypeExpr, how exposure) {
	var keys []typesys.Key
	var domains typesys.Kinds
	if e.Module != "" {
		s.gradual, keys = true, append(keys, structKey)
	}
	for _, field := range e.Fields {
		s.walk(field.Key, how|operated)
		keys, domains = s.appendKeys(keys, field.Key), domains|s.domainsOf(field.Key)
	}
	for _, row := range e.Rows {
		s.walk(row, how|operated)
		s.noteBeside(row, keys, domains)
	}
}

func (s *survey) appendKeys(keys []typesys.Key, e *grammar.TypeExpr) []typesys.Key {
	if t := s.literal(e); t != nil {
		listed, _ := t.AsKeys()
		return append(keys, listed...)
	}
	if e.Form == grammar.FormOr {
		for _, operand := range e.Args {
			keys = s.appendKeys(keys, operand)
		}
	}
	return keys
}

// domainsOf returns the key domains that a key names outright. `term()` names none: it leaves the
// other keys to the row, and only bounds their values.
func (s *survey) domainsOf(e *grammar.TypeExpr) (domains typesys.Kinds) {
	if e.Form == grammar.FormOr {
		for _, operand := range e.Args {
			domains |= s.domainsOf(operand)
		}
	} else if known := s.findBuiltin(e); e.Form == grammar.FormName && len(e.Args) == 0 && known != nil && known.build != nil {
		_, domains = known.build(nil).AsKeys()
	}
	if domains == typesys.Term().Kinds() {
		return 0
	}
	return domains
}

// noteBeside notes keys beside the rows in e, which is a row, or the argument for a row parameter.
func (s *survey) noteBeside(e *grammar.TypeExpr, keys []typesys.Key, domains typesys.Kinds) {
	if use := s.watched[e.Text]; use != nil && e.Form == grammar.FormVar {
		if domains&^use.domains != 0 {
			use.domains, s.changed = use.domains|domains, true
		}
		for _, key := range keys {
			if !slices.Contains(use.beside, key) {
				use.beside, s.changed = append(use.beside, key), true
			}
		}
	}
	inside := e.Rows
	if isConnective(e) {
		inside = e.Args
	}
	for _, row := range inside {
		s.noteBeside(row, keys, domains)
	}
}

func (s *survey) name(e *grammar.TypeExpr, how exposure) {
	d, found := s.findType(e)
	if found && !d.Hint && !isBroken(d.TypeDecl) {
		target := s.outlineOf(d)
		if s.references != nil {
			s.references[target] |= how
		}
		s.gradual = s.gradual || target.gradual
		for i, arg := range e.Args {
			use := target.params[i]
			s.walk(arg, how&use.exposure&unguarded|(how|use.exposure)&operated)
			s.noteBeside(arg, use.beside, use.domains)
		}
		return
	}
	switch known := s.findBuiltin(e); {
	case found || known == nil:
		s.gradual = s.gradual || sortOf(e) == typeSort
	case known.operator != noOperator:
		how |= operated
	case known.transparent:
	default:
		how &^= unguarded
	}
	s.gradual = s.gradual || e.Text == "dynamic"
	for _, arg := range e.Args {
		s.walk(arg, how)
	}
}

// header is a declaration with the `when` that describes its parameters taken off.
type header struct {
	params []grammar.TypeVarDecl // with no Bound where the `when` gives none
	others []grammar.TypeVarDecl // the variables that the body is quantified over
	body   *grammar.TypeExpr
}

func headerOf(decl *ir.TypeDecl) header {
	h := header{body: decl.Body}
	for _, name := range decl.Params {
		h.params = append(h.params, grammar.TypeVarDecl{Name: name, Span: decl.NameSpan})
	}
	if decl.Body.Form != grammar.FormWhen {
		return h
	}
	h.body = decl.Body.Result
	for _, v := range decl.Body.Vars {
		if i := slices.Index(decl.Params, v.Name); i >= 0 && h.params[i].Bound == nil {
			h.params[i] = v
		} else {
			h.others = append(h.others, v)
		}
	}
	return h
}
