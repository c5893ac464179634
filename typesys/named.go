package typesys

import "sync/atomic"

// Name is what a declared type is called, as in Module.Name(Args). Module has no "Elixir." prefix.
type Name struct {
	Module, Name string
	Args         []*Type
}

// Named returns t labelled with a name, which is only used for printing.
func Named(name Name, t *Type) *Type {
	labelled := *t
	labelled.name = &name
	labelled.marks = mix(t.marks, mix(hashText(name.Module), hashText(name.Name)))
	return &labelled
}

// unfolding is the definition of a recursive type at given arguments.
type unfolding struct {
	name   Name
	expand func(args []*Type) *Type
	body   atomic.Pointer[Type]
}

// maxUnfolding is how many times one type may lead straight to another with no constructor between.
const maxUnfolding = 100

// Recursive returns a type that may occur in its own definition. expand gives the definition at
// some arguments. It is called late, from any goroutine, and may call Recursive again, but no Solver
// method on the result. The recursion must pass through a constructor. gradual says whether
// dynamic() occurs in the definition. Types with the same name and arguments are taken to be equal.
func Recursive(name Name, gradual bool, expand func(args []*Type) *Type) *Type {
	seed := newSummary(mix(hashText(name.Module), hashText(name.Name)))
	if gradual {
		seed.traits |= hasDynamic
	}
	return recursiveVar(seed, name, expand).Type()
}

func recursiveVar(seed summary, name Name, expand func([]*Type) *Type) *Var {
	v := &Var{summary: seed, step: stepRecursive, operands: name.Args}
	v.unfolded = &unfolding{name: name, expand: expand}
	for _, arg := range name.Args {
		v.add(&arg.summary)
	}
	v.traits |= undecided
	return v.finish()
}

// withArgs returns the same recursive type at other arguments.
func (v *Var) withArgs(args []*Type) *Var {
	name := v.unfolded.name
	name.Args = args
	seed := newSummary(mix(hashText(name.Module), hashText(name.Name)))
	seed.traits = v.traits & hasDynamic
	return recursiveVar(seed, name, v.unfolded.expand)
}

func (v *Var) definition() *Type {
	u := v.unfolded
	body := u.body.Load()
	if body == nil {
		body = u.expand(u.name.Args)
		u.body.Store(body)
	}
	return body
}

// unfold returns the same set with no recursive type at the top.
func (t *Type) unfold() *Type { return t.unfoldWithin(maxUnfolding) }

func (t *Type) unfoldWithin(fuel int) *Type {
	recursive := false
	for _, x := range t.terms {
		recursive = recursive || x.vars.recursive
	}
	if !recursive {
		return t
	}
	if fuel == 0 {
		panic(ErrTooComplex)
	}
	result := t.Plain()
	for _, x := range t.terms {
		result = Union(result, x.replaceVars(x.of, func(v *Var, _ bool) *Type {
			if v.step == stepRecursive {
				return v.definition().unfoldWithin(fuel - 1)
			}
			return nil
		}))
	}
	return result
}

// replaceVars returns of, constrained by the term's variables or by what replace gives for them.
func (x term) replaceVars(of *Type, replace func(v *Var, positive bool) *Type) *Type {
	for _, v := range x.vars.pos {
		if by := replace(v, true); by != nil {
			of = Inter(by, of)
		} else {
			of = v.alone.constrain(of)
		}
	}
	for _, v := range x.vars.neg {
		by := replace(v, false)
		if by == nil {
			by = v.Field()
		}
		of = Diff(of, by)
	}
	return of
}
