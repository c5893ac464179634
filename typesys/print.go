package typesys

import (
	"math/bits"
	"slices"
)

// Style says how a type is printed.
type Style struct {
	Width int    // where lines are wrapped; 0 for one line
	Brief bool   // abridge for people, so that the text need not parse back to the same set
	Bare  bool   // write dynamic(t) as t, as Brief does, and leave nothing else out
	Home  string // the module whose type names need no prefix
}

// What a brief type shows.
const (
	maxBriefDepth        = 5
	maxBriefFields       = 16
	maxBriefStructFields = 8
	maxBriefLiterals     = 12
	maxBriefMembers      = 8
	maxBriefNegations    = 2
	maxBriefNegationSize = 12
	maxBriefShapes       = 200
)

// printBudget bounds the work that goes into making one type shorter.
const printBudget = 20_000

// String returns t on one line, as text that parses back to the same set.
func (t *Type) String() string { return Format(t, Style{}) }

// Format returns t as it is written in the dialect.
func Format(t *Type, style Style) string {
	p := newPrinter(style)
	p.declare(freeVars(t), []*Type{t}, false)
	return p.typ(t).render(style.Width)
}

// FormatSignature returns the intersection of the arrows as it is written after `$`.
func FormatSignature(arrows []Arrow, style Style) string {
	p := newPrinter(style)
	p.inSignature = true
	closed := make([]Arrow, len(arrows))
	for i, arrow := range arrows {
		closed[i] = Arrow{freeVars(arrow.parts()...), arrow.Params, arrow.Result}
	}
	return p.arrows(closed).render(style.Width)
}

type printer struct {
	Style
	inSignature bool
	vars        map[uint64]*printedVar
	solver      *Solver
	depth       int
	shapes      int // how many have been written
}

func newPrinter(style Style) *printer {
	p := &printer{Style: style, vars: map[uint64]*printedVar{}, solver: &Solver{Exact: true}}
	p.solver.Reset(printBudget)
	return p
}

// surely reports whether a question that only serves to shorten the text is settled, and true.
func (p *printer) surely(question func(s *Solver) bool) (holds bool) {
	if p.solver.budget > 0 && Guard(func() { holds = question(p.solver) }) != nil {
		p.solver.Reset(0)
	}
	return holds
}

func (p *printer) cut(docs []*doc, limit int) []*doc {
	if p.Brief && len(docs) > limit {
		return append(docs[:limit-1:limit-1], word("..."))
	}
	return docs
}

func (p *printer) types(types []*Type) []*doc {
	docs := make([]*doc, len(types))
	for i, t := range types {
		docs[i] = p.typ(t)
	}
	return docs
}

func (p *printer) named(name *Name) *doc {
	text := name.Name
	if name.Module != "" && name.Module != p.Home {
		text = name.Module + "." + text
	}
	return call(text, p.types(name.Args)...)
}

func (p *printer) typ(t *Type) *doc {
	if t.name != nil {
		return p.named(t.name)
	}
	unknown := false
	if p.Brief || p.Bare {
		if t, unknown = withoutMarks(t); t.name != nil && !unknown {
			return p.named(t.name)
		}
	}
	optional := t.whole&KindAbsent != 0
	members, t := p.protocols(t)
	if unknown {
		members = append(members, word("dynamic()"))
	}
	var constrained []*doc
	for _, x := range t.terms {
		// Every value is in the mark that Enumerable leaves, once its variables are known.
		if !slices.ContainsFunc(x.vars.neg, func(v *Var) bool { return v.step == stepEnumerable }) {
			constrained = append(constrained, p.term(x))
		}
	}
	members = slices.Concat(inOrder(constrained), members, p.plain(t))
	switch {
	case optional && len(members) == 0:
		return word("not_set()")
	case optional:
		return call("if_set", anyOf(members...))
	}
	return anyOf(members...)
}

// withoutMarks replaces each dynamic(part) at the top by its part. It leaves out a part that is nearly
// everything, and reports that there was one.
func withoutMarks(t *Type) (rest *Type, unknown bool) {
	if !t.IsGradual() || len(t.terms) == 0 {
		return t, false
	}
	rest = t.Plain()
	var terms []term
	for _, x := range t.terms {
		pos := slices.DeleteFunc(slices.Clone(x.vars.pos), (*Var).gradual)
		switch {
		case len(pos) == len(x.vars.pos):
			terms = unionTerms(terms, []term{x})
		case len(pos) > 0:
			terms = unionTerms(terms, []term{{newConjunction(pos, x.vars.neg), x.of}})
		case x.of.nearlyWhole() && x.of.name == nil:
			unknown, rest = true, Union(rest, x.of.only(KindAbsent))
		default:
			rest = Union(rest, x.of)
		}
	}
	if len(terms) > 0 {
		both := *rest
		both.terms = terms
		rest = build(both)
	}
	return rest, unknown && rest.whole&valueKinds != valueKinds
}

// nearlyWhole reports whether the plain part is shorter said by what it lacks.
func (t *Type) nearlyWhole() bool { return bits.OnesCount16(uint16(t.whole&valueKinds)) >= 8 }

// protocols writes the parts of t that came from Enumerable and Stream, and returns the rest.
func (p *printer) protocols(t *Type) ([]*doc, *Type) {
	var members []*doc
	take := func(name string, item, part *Type) {
		if rest, ok := t.lessMembers(part); ok {
			members, t = append(members, call(name, p.typ(item))), rest
		}
	}
	for _, x := range t.terms {
		if len(x.vars.pos) == 1 && x.vars.pos[0].step == stepEnumerable {
			item := x.vars.pos[0].operands[0]
			take("enumerable", item, Enumerable(item))
		}
	}
	if t.shapes[functions] == nil {
		return members, t
	}
	if t.whole&KindMap != 0 {
		for _, c := range t.clausesOf(lists) {
			if l, ok := c.pos.(*sequence); ok {
				take("enumerable", l.item, Union(List(l.item), Union(mapType, FunctionOfArity(2))))
			}
		}
	}
	for _, c := range t.clausesOf(functions) {
		if f := c.pos.(*function); f.arity == 2 && t.shapes[records] != nil {
			take("stream", f.arrows[0].Result, Stream(f.arrows[0].Result))
		}
	}
	return members, t
}

// lessMembers returns t without part, if the members of part are literally among those of t.
func (t *Type) lessMembers(part *Type) (*Type, bool) {
	rest, found := *t, part.whole&^t.whole == 0
	rest.whole &^= part.whole
	for kind, d := range part.shapes {
		if d == nil {
			continue
		}
		all := t.clausesOf(shapeKind(kind))
		kept := slices.DeleteFunc(slices.Clone(all), func(c clause) bool {
			return slices.ContainsFunc(d.clauses, func(other clause) bool { return other.hash == c.hash })
		})
		found = found && len(kept)+len(d.clauses) == len(all)
		rest.setShapes(shapeKind(kind), newDNF(kept))
	}
	rest.terms = slices.DeleteFunc(slices.Clone(t.terms), func(x term) bool {
		return slices.ContainsFunc(part.terms, func(y term) bool { return x.vars.hash == y.vars.hash && x.of.hash == y.of.hash })
	})
	return build(rest), found && len(rest.terms)+len(part.terms) == len(t.terms)
}

// plain writes the members of the plain part, but for absent.
func (p *printer) plain(t *Type) []*doc {
	switch {
	case t.whole&valueKinds == valueKinds:
		return []*doc{word("term()")}
	case !t.nearlyWhole():
		return p.members(t)
	}
	// The type is `not lacking or rest`.
	lacking, rest := Type{whole: valueKinds &^ t.whole}, Type{shapes: t.shapes}
	byLiterals := func(kind Kinds, l *literals) (lacks, has *literals) {
		if l == nil || !l.negated {
			return nil, l
		}
		lacking.whole &^= kind
		return newLiterals(l.keys, false), nil
	}
	lacking.atoms, rest.atoms = byLiterals(KindAtom, t.atoms)
	lacking.strings, rest.strings = byLiterals(KindBinary, t.strings)
	if t.ints != nil {
		lacking.whole, lacking.ints = lacking.whole&^KindInteger, t.ints.complement()
	}
	for kind, d := range t.shapes {
		if d == nil || len(d.clauses) > 1 || d.clauses[0].pos.sum().hash != wholeShapes[kind].clauses[0].hash {
			continue
		}
		var clauses []clause
		for _, neg := range d.clauses[0].negs {
			clauses = append(clauses, newClause(neg, nil))
		}
		lacking.whole &^= shapeKind(kind).kinds()
		lacking.shapes[kind], rest.shapes[kind] = newDNF(clauses), nil
	}
	return append([]*doc{negated(anyOf(p.members(build(lacking))...))}, p.members(build(rest))...)
}

func (p *printer) members(t *Type) []*doc {
	var members []*doc
	left := t.whole
	whole := func(kinds Kinds, text string) {
		if left&kinds == kinds {
			members, left = append(members, word(text)), left&^kinds
		}
	}
	whole(KindInteger|KindFloat, "number()")
	whole(KindInteger, "integer()")
	members = append(members, p.integers(t.ints)...)
	whole(KindFloat, "float()")
	whole(KindBinary|KindBits, "bitstring()")
	whole(KindBinary, "binary()")
	members = append(members, p.literals(t.strings, "binary()")...)
	if left&KindBits != 0 {
		members = append(members, allOf(word("bitstring()"), negated(word("binary()"))))
	}
	whole(KindTuple, "tuple()")
	members = append(members, p.clauses(t.shapes[tuples], p.shape)...)
	members = append(members, p.lists(t)...)
	whole(KindMap, "map()")
	members = append(members, p.clauses(t.shapes[records], p.shape)...)
	whole(KindFunction, "function()")
	members = append(members, p.clauses(t.shapes[functions], p.shape)...)
	whole(KindPid, "pid()")
	members = append(members, p.clauses(t.shapes[cells], p.shape)...)
	whole(KindPort, "port()")
	whole(KindReference, "reference()")
	whole(KindAtom, "atom()")
	return append(members, p.literals(t.atoms, "atom()")...)
}

// clauses writes each clause. onlyPositive writes one that is left with no negatives.
func (p *printer) clauses(d *dnf, onlyPositive func(shape) *doc) []*doc {
	if d == nil {
		return nil
	}
	clauses := d.clauses
	if p.Brief {
		clauses = p.telling(clauses)
	}
	var members []*doc
	for _, c := range clauses {
		if len(c.negs) == 0 {
			members = append(members, onlyPositive(c.pos))
			continue
		}
		var negs []*doc
		for _, neg := range c.negs {
			negs = append(negs, p.shape(neg))
		}
		members = append(members, allOf(p.shape(c.pos), negated(anyOf(inOrder(negs)...))))
	}
	return p.cut(inOrder(members), maxBriefMembers)
}

// telling leaves out the clauses that others cover, and the negatives that say nothing or too much.
func (p *printer) telling(clauses []clause) []clause {
	var kept []clause
	for _, c := range clauses {
		if len(c.negs) > 0 && p.surely(func(s *Solver) bool { return c.pos.within(s, c.negs) }) {
			continue
		}
		negs := slices.DeleteFunc(slices.Clone(c.negs), func(neg shape) bool {
			return neg.sum().size > maxBriefNegationSize ||
				p.surely(func(s *Solver) bool { return !s.Overlaps(typeOf(c.pos), typeOf(neg)) })
		})
		if len(negs) > maxBriefNegations {
			negs = nil
		}
		kept = append(kept, newClause(c.pos, negs))
	}
	for i := len(kept) - 1; i >= 0 && len(kept) > 1 && len(kept) <= 4*maxBriefMembers; i-- {
		member, others := typeOfClauses([]clause{kept[i]}), slices.Delete(slices.Clone(kept), i, i+1)
		if p.surely(func(s *Solver) bool { return s.Subtype(member, typeOfClauses(slices.Clone(others))) }) {
			kept = others
		}
	}
	return kept
}
