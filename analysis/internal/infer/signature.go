package infer

import (
	"slices"
	"strconv"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// Signature is what was inferred of a function. Its types speak of the parameters through
// variables, and of their parts through variables derived from those, so that applying it is
// substitution. A nil Signature says nothing.
type Signature struct {
	Clauses   []Clause
	Domain    []*typesys.Type // for each parameter, what any clause may accept
	Callbacks []Callback
	// Merged covers all the clauses, if they are many. It is applied when most of them would be.
	Merged  *Clause
	Escapes bool // it may leave by throw or exit, which a caller may be counting on

	hash atomic.Uint64 // 0 until it is asked for
}

// Clause is one clause of a Signature. The first that matches is taken.
type Clause struct {
	Params []*typesys.Type   // holds every argument that may reach and match it
	Sure   [][]*typesys.Type // arguments that surely match it
	Needs  []Need
	Result *typesys.Type
	source ir.NodeID
}

// Need is something without which a clause cannot return: a part of a parameter must meet a Want.
type Need struct {
	Of   *typesys.Var
	Want Want
	Node ir.NodeID // where it arises; no part of the signature's hash
	Via  *NeedRef  // the callee's need that it passes on
}

// NeedRef names a need of another function.
type NeedRef struct {
	Owner  string
	Clause int // where to look first
	Hash   uint64
}

// Find returns the need that ref names, or nil.
func (sig *Signature) Find(ref *NeedRef) *Need {
	if sig == nil {
		return nil
	}
	for i := range sig.Clauses {
		needs := sig.Clauses[(i+ref.Clause)%len(sig.Clauses)].Needs
		if j := slices.IndexFunc(needs, func(need Need) bool { return need.hash() == ref.Hash }); j >= 0 {
			return &needs[j]
		}
	}
	return nil
}

// HasNeed reports whether some need of some clause passes a test.
func (sig *Signature) HasNeed(test func(Need) bool) bool {
	return sig != nil && slices.ContainsFunc(sig.Clauses, func(clause Clause) bool { return slices.ContainsFunc(clause.Needs, test) })
}

func (n Need) hash() uint64 { return Mix(n.Of.Hash(), n.Want.hash()) }

func (n Need) same(other Need) bool { return n.Of.Is(other.Of) && n.Want.hash() == other.Want.hash() }

// Callee is what a call needs to know about its target.
type Callee struct {
	index.Target
	Owner     string          // identifies the function across edits
	Arrows    []typesys.Arrow // its `$` signature
	Hints     []typesys.Arrow // its @spec
	Signature *Signature
	Prelude   bool
	Declared  uint64 // hashes all that a caller sees of it, but for its Signature
}

func (callee *Callee) hash() uint64 {
	if callee == nil {
		return 0
	}
	return Mix(callee.Declared, callee.Signature.Hash())
}

// Mark returns how far the Hints are trusted. A @callback is written far from the code that
// implements it, and is wrong more often than that code's own @spec.
func (callee *Callee) Mark() func(*typesys.Type) *typesys.Type {
	if len(callee.Func.Specs) > 0 {
		return typesys.Hint
	}
	return typesys.Guess
}

// Pass is what one call gives to a private function.
type Pass struct {
	Call int32 // the index in Func.Calls
	Args []*typesys.Type
}

const maxArity = 255

var paramVars = func() []*typesys.Var {
	vars := make([]*typesys.Var, maxArity)
	for i := range vars {
		vars[i] = typesys.NewVar("parameter", "arg"+strconv.Itoa(i+1))
	}
	return vars
}()

var paramTypes = func() []*typesys.Type {
	types := make([]*typesys.Type, maxArity)
	for i, v := range paramVars {
		types[i] = v.Type()
	}
	return types
}()

// paramIndex returns the position of the parameter that v is a part of, or -1.
func paramIndex(v *typesys.Var) int { return slices.IndexFunc(paramVars, v.Root().Is) }

// Hash changes whenever a caller could tell the difference.
func (sig *Signature) Hash() uint64 {
	if sig == nil {
		return 0
	}
	if sig.hash.Load() == 0 {
		sig.hash.Store(sig.computeHash())
	}
	return sig.hash.Load()
}

func (sig *Signature) computeHash() uint64 {
	hash := sig.needsHash()
	for _, callback := range sig.Callbacks {
		hash = MixTypes(Mix(hash, uint64(callback.Param)), callback.Args...)
		if callback.Rescued {
			hash++
		}
	}
	for _, clause := range sig.Clauses {
		hash = MixTypes(hash, clause.Result)
		for _, need := range clause.Needs {
			if via := need.Via; via != nil {
				hash = Mix(MixText(hash, via.Owner), uint64(via.Clause)+via.Hash)
			}
		}
	}
	return hash
}

func (sig *Signature) needsHash() uint64 {
	hash := uint64(1)
	if sig.Escapes {
		hash = 2
	}
	for _, clause := range sig.Clauses {
		hash = MixTypes(Mix(hash, 3), clause.Params...)
		for _, row := range clause.Sure {
			hash = MixTypes(Mix(hash, 4), row...)
		}
		for _, need := range clause.Needs {
			hash = Mix(hash, need.hash())
		}
	}
	return hash
}

// scopeOf names a function for its variables. Their order follows from it, so it holds no path:
// a project must give the same types wherever it lies.
func scopeOf(fn *ir.Func) string {
	return fn.Module.Name + "." + fn.Name + "/" + strconv.Itoa(fn.Arity)
}
