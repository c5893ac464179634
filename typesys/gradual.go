package typesys

var (
	dynamicVar = gradualVar(stepDynamic)
	hintVar    = gradualVar(stepHint)
	guessVar   = gradualVar(stepGuess)
	unknown    = build(Type{terms: []term{{dynamicVar.alone, termType}}})
)

func gradualVar(s step) *Var {
	v := &Var{summary: newSummary(uint64(s) + 1000), step: s}
	v.traits = hasDynamic
	switch s {
	case stepHint:
		v.traits |= hasHint
	case stepGuess:
		v.traits |= hasHint | hasGuess
	}
	return v.finish()
}

// Dynamic returns dynamic(t): some unknown part of t.
func Dynamic(t *Type) *Type {
	if t == termType {
		return unknown
	}
	return dynamicVar.alone.constrain(t)
}

// Hint returns dynamic(t), marked as resting on something that nobody has checked. Whatever is
// selected from it keeps the mark.
func Hint(t *Type) *Type { return hintVar.mark(t) }

// Guess is Hint for what is less to be trusted still.
func Guess(t *Type) *Type { return guessVar.mark(t) }

// IsGuessed reports whether some part of t comes from a guess.
func (t *Type) IsGuessed() bool { return t.traits&hasGuess != 0 }

// HintMark returns Guess or Hint if some of t is under one at the top, and otherwise nil.
func (t *Type) HintMark() func(*Type) *Type {
	var mark func(*Type) *Type
	for _, x := range t.terms {
		if x.vars.traits&hasGuess != 0 {
			return Guess
		} else if x.vars.traits&hasHint != 0 {
			mark = Hint
		}
	}
	return mark
}

func (v *Var) mark(t *Type) *Type {
	if t.hash == unknown.hash || t.hash == termType.hash {
		return unknown
	}
	return v.alone.constrain(t)
}

// IsGradual reports whether dynamic() or a hint occurs in t.
func (t *Type) IsGradual() bool { return t.traits&hasDynamic != 0 }

// IsHinted reports whether some part of t comes from a hint or a guess.
func (t *Type) IsHinted() bool { return t.traits&hasHint != 0 }

// Upper returns the largest static type that t may turn out to be.
func (t *Type) Upper() *Type { return t.bound(true) }

// Lower returns the smallest static type that t may turn out to be.
func (t *Type) Lower() *Type { return t.bound(false) }

func (t *Type) bound(upper bool) *Type {
	if !t.IsGradual() {
		return t
	}
	return t.rewrite(hasDynamic,
		func(s shape, positive bool) rewritten {
			return rewritten{one: s.rebuild(func(part *Type, covariant bool) *Type {
				return part.bound(upper == (covariant == positive))
			})}
		},
		func(v *Var, positive bool) *Type {
			switch {
			case v.gradual() && upper == positive:
				return anyFieldType
			case v.gradual():
				return noneType
			case v.step == stepRecursive && v.traits&hasDynamic != 0:
				return v.recursiveBound(upper == positive).Field()
			}
			return nil
		})
}

// recursiveBound is the bound of a recursive type, taken as it is unfolded.
func (v *Var) recursiveBound(upper bool) *Var {
	seed := newSummary(v.hash)
	if upper {
		seed.addWord(1)
	}
	name := v.unfolded.name
	bounded := recursiveVar(seed, name, func(args []*Type) *Type { return v.unfolded.expand(args).bound(upper) })
	bounded.traits &^= hasDynamic
	return bounded.finish()
}

// Compatible reports whether a value of type actual may be used, under strict checking, where
// expected is needed: what is static must be a subtype, and what is dynamic must overlap.
func (s *Solver) Compatible(actual, expected *Type) bool {
	if actual.hash == expected.hash {
		return true
	}
	wanted := expected.Upper()
	if !actual.IsGradual() {
		return s.IsEmpty(s.work.diff(actual, wanted))
	}
	if !s.IsEmpty(s.work.diff(actual.Lower(), wanted)) {
		return false
	}
	if !s.Overlaps(actual, wanted) {
		return s.IsEmpty(actual)
	}
	return s.staticPartsFit(actual.unfold().Plain(), wanted, maxPartDepth)
}

const maxPartDepth = 6

// staticPartsFit looks inside tuples, lists and maps that hold something dynamic. Their lower bound
// is empty, which would let the static parts beside it go unchecked.
func (s *Solver) staticPartsFit(actual, wanted *Type, depth int) bool {
	fits := func(part, wantedPart *Type) bool {
		if !s.IsEmpty(s.work.diff(part.Lower(), wantedPart)) {
			return false
		}
		return depth == 0 || s.staticPartsFit(part.unfold().Plain(), wantedPart, depth-1)
	}
	if !actual.IsGradual() {
		return true
	}
	for _, kind := range [...]shapeKind{tuples, lists, records} {
		for _, c := range actual.clausesOf(kind) {
			if c.pos.sum().traits&hasDynamic == 0 || len(c.negs) > 0 {
				continue
			}
			member := typeOf(c.pos)
			both := s.work.inter(wanted.unfold(), member.Upper())
			if s.IsEmpty(both) || !s.partsFit(c.pos, both, fits) {
				return false
			}
		}
	}
	return true
}

func (s *Solver) partsFit(member shape, both *Type, fits func(part, wanted *Type) bool) bool {
	switch member := member.(type) {
	case *tuple:
		for i, elem := range member.elems {
			if !fits(elem, s.Element(both.flat(), i)) {
				return false
			}
		}
	case *sequence:
		return fits(member.item, s.Items(both.flat()))
	case *record:
		for _, f := range member.fields {
			if !fits(member.underRows(f.Key, f.Type), s.Field(both.flat(), f.Key)) {
				return false
			}
		}
		if member.rest.traits&hasDynamic == 0 {
			return s.IsEmpty(Diff(s.Forget(typeOf(member), member.keys()...), s.Forget(both, member.keys()...)))
		}
		for i, value := range member.rest.values {
			if !fits(value, s.Lookup(both.flat(), Of(domainKinds[i]))) {
				return false
			}
		}
	}
	return true
}
