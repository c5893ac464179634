// Package infer types one function at a time. It is given what is known of the callees, and gives
// back the function's signature and findings. What it remembers changes no outcome.
package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/resolve"
	"github.com/rowls/rowls/typesys"
)

// World is what all functions of a snapshot share.
type World struct {
	Project         *index.Project
	Types           *resolve.Resolver
	MaybeMissingKey bool
	OpenSelection   bool
	Salt            uint64  // hashes all that any function may depend on, besides its callees and its Reads
	Bodies          *Bodies // which the Worlds of successive snapshots share
	Answers         *Answers
}

// Input is one function, with what is known of those that it uses.
type Input struct {
	Func      *ir.Func
	Owner     string
	Callees   []*Callee          // by Call.Index
	Defaults  map[string]*Callee // the defaults of the structs that it builds
	Factories map[int32]*Callee  // by Call.Index, the ExMachina factories that its calls name
	Keep      bool               // keep the type of every node
	Only      *ir.Clause         // if set, Infer and Recheck skip the bodies of the other clauses
}

// Output is the outcome of checking a function.
type Output struct {
	Signature *Signature
	Findings  []Finding
	Assumed   []Assumption
	Passes    []Pass
	Starts    []*typesys.Type // what it gives to its own module's init/1, by starting a process
	Types     []*typesys.Type // by node, if Input.Keep is set
	// UsesParams is set if knowing the arguments could change the findings or the passes.
	UsesParams bool
}

// Checker holds the state of checking one function. It belongs to one goroutine, and may be reused.
// Its methods panic with typesys.ErrTooComplex when the budget runs out.
type Checker struct {
	world   *World
	solver  *typesys.Solver
	spare   *typesys.Solver // for a body that is typed apart
	atoms   map[string]*typesys.Type
	structs map[string]*typesys.Type
	recent  recent
	domains map[*typesys.Arrow][]*typesys.Type // by a signature's first arrow
	read    []*answer
	readers int // how many calls of Reading are under way
	run
}

// run is the state that is cleared between functions.
type run struct {
	Input
	types    []*typesys.Type // by node; nil if not reached
	patterns []*typesys.Type // by node: what a pattern accepts, once that is known
	vars     []*typesys.Type // by slot; nil is dynamic
	defs     []ir.Expr       // by slot: the test or path that the variable names
	trail    []binding
	mapNames []int

	part           int    // the index of the clause that is being typed apart
	functionKey    uint64 // what the keys of its bodies share
	callbacksNoted int

	findings  []Finding
	assumed   []Assumption
	needs     []Need
	passes    []Pass
	starts    []*typesys.Type
	callbacks []Callback
	returns   map[ir.NodeID]*typesys.Type // under a signature, what each returned expression must be

	excused  map[ir.NodeID]bool // where only some arrows of a signature find always-nil or no-match
	rescued  []string           // the exceptions that the enclosing `try`s take
	rescuing int                // how many levels of quiet are due to them

	strict      bool
	inGuard     bool
	quiet       int // failures here are not faults
	opaque      int // this is the argument of what may be a macro
	speculating int // this is a round on the way to a fixed point
	inlining    int // this is the body of a local `fn`, at one of its calls
	folding     int // this is inside a fold, on any round
	withheld    int // findings that speculating kept back
	escapes     bool
	usesParams  bool
	factsFuel   int
}

// Budget for one function: enough for any real one, and spent in well under a second.
const (
	baseBudget    = 400_000
	budgetPerNode = 400
)

// maxResultSize bounds a clause's result, which every caller pays to substitute into.
const maxResultSize = 250

// NewChecker returns a Checker for functions of the world.
func NewChecker(world *World) *Checker {
	c := &Checker{
		world: world, solver: typesys.NewSolver(), spare: typesys.NewSolver(),
		atoms: map[string]*typesys.Type{}, structs: map[string]*typesys.Type{},
		domains: map[*typesys.Arrow][]*typesys.Type{},
	}
	c.solver.StructLacks = func(name string, key typesys.Key) bool {
		return !c.strict && c.Func != nil && c.structNamed(name).lacks(key)
	}
	c.spare.StructLacks = c.solver.StructLacks
	return c
}

// MovedTo makes the Checker one for another world, which must have the same Salt and hints.
func (c *Checker) MovedTo(world *World) *Checker {
	c.world, c.Input = world, Input{}
	return c
}

// Solver returns the Checker's solver, with a new budget.
func (c *Checker) Solver() *typesys.Solver {
	c.solver.Exact = false
	c.solver.Reset(baseBudget)
	return c.solver
}

func cleared[T any](buffer []T, size int) []T {
	buffer = slices.Grow(buffer[:0], size)[:size]
	clear(buffer)
	return buffer
}

func (c *Checker) begin(in Input, strict bool) {
	nodes, slots := len(in.Func.Spans), len(in.Func.Slots)
	c.run = run{
		Input: in, strict: strict, trail: c.trail[:0], needs: c.needs[:0],
		types: cleared(c.types, nodes), patterns: cleared(c.patterns, nodes),
		vars: cleared(c.vars, slots), defs: cleared(c.defs, slots),
	}
	c.solver.Exact = strict
	c.solver.Reset(baseBudget + budgetPerNode*nodes)
}

func (c *Checker) output(sig *Signature) *Output {
	out := &Output{Signature: sig, Findings: c.findings, Assumed: c.assumed, Passes: c.passes, Starts: c.starts, UsesParams: c.usesParams}
	if c.Keep {
		out.Types = slices.Clone(c.types)
	}
	return out
}

// Infer types a function for any arguments, and gives its signature.
func (c *Checker) Infer(in Input) *Output {
	c.begin(in, false)
	return c.output(c.signature())
}

// Guess is Infer for a recursive function whose callees' signatures are not final. It gives no
// findings, and reports whether Infer might.
func (c *Checker) Guess(in Input) (out *Output, clean bool) {
	c.begin(in, false)
	c.speculating++
	return c.output(c.signature()), c.withheld == 0
}

func (c *Checker) signature() *Signature {
	arity := c.Func.Arity
	sig := &Signature{Domain: slices.Repeat([]*typesys.Type{none}, arity), Clauses: make([]Clause, 0, len(c.Func.Clauses))}
	match := c.newMatch(paramTypes[:arity], nil)
	match.wantsSure = true
	match.each(c.clausesWanted(), func(a arm) {
		if c.skips(a) {
			return
		}
		c.needs, c.escapes = c.needs[:0], false
		clause := Clause{source: a.clause.ID, Sure: a.sure, Result: c.body(a.clause, resultIsUsed(c.Func), false)}
		clause.Params = make([]*typesys.Type, arity)
		for i, matched := range a.matched {
			clause.Params[i] = matched.Flat()
			sig.Domain[i] = c.solver.Join(sig.Domain[i], clause.Params[i])
		}
		clause.Needs = slices.Clone(c.needs)
		sig.Clauses = append(sig.Clauses, clause)
		sig.Escapes = sig.Escapes || c.escapes
		if c.Keep {
			c.showNeeds(a.clause, clause)
		}
	})
	match.reportDead()
	sig.Callbacks = c.callbacks
	if len(sig.Clauses) > maxApplied {
		sig.Merged = c.mergeClauses(sig)
	}
	return sig
}

// clausesWanted returns the function's clauses, as far as the last whose body is to be typed.
func (c *Checker) clausesWanted() []*ir.Clause {
	if c.Only == nil {
		return c.Func.Clauses
	}
	return c.Func.Clauses[:1+slices.Index(c.Func.Clauses, c.Only)]
}

func (c *Checker) skips(a arm) bool { return c.Only != nil && a.clause != c.Only }

// resultIsUsed is false for a test and for a module's body, whose results would only take up memory.
func resultIsUsed(fn *ir.Func) bool {
	return fn.Kind != ir.FuncBody &&
		(fn.Kind != ir.FuncTest || slices.ContainsFunc(fn.Module.Setups, func(setup ir.Setup) bool { return setup.Func == fn.Name }))
}

// maxApplied is how many clauses a call is always willing to apply one by one.
const maxApplied = 4

func (c *Checker) mergeClauses(sig *Signature) *Clause {
	merged := &Clause{Params: sig.Domain}
	var results []*typesys.Type
	for _, clause := range sig.Clauses {
		if clause.Result.IsNone() {
			continue
		}
		if results == nil {
			merged.Needs = slices.Clone(clause.Needs)
		}
		merged.Needs = slices.DeleteFunc(merged.Needs, func(need Need) bool { return sig.Escapes || !slices.ContainsFunc(clause.Needs, need.same) })
		results = append(results, clause.Result)
	}
	merged.Result = c.solver.Shrink(c.joinAll(results), maxResultSize)
	return merged
}

// joinAll joins halves, since to add one type at a time would copy a growing map each time.
func (c *Checker) joinAll(types []*typesys.Type) *typesys.Type {
	switch len(types) {
	case 0:
		return none
	case 1:
		return types[0]
	}
	return c.solver.Join(c.joinAll(types[:len(types)/2]), c.joinAll(types[len(types)/2:]))
}

// Recheck types a function again, for the arguments that it is known to get. first is what Infer
// gave. The findings of the two are merged: known arguments find more, but make no clause dead.
func (c *Checker) Recheck(in Input, args []*typesys.Type, first *Output) *Output {
	c.begin(in, false)
	c.newMatch(args, nil).each(c.clausesWanted(), func(a arm) {
		if !c.skips(a) {
			c.assumeStructs(first.Signature, a)
			c.body(a.clause, false, c.holdsAny(a.clause, first.Findings))
		}
	})
	c.findings = mergeFindings(first.Findings, c.findings, c.types)
	out := c.output(nil)
	for i, t := range out.Types {
		if t == nil || IsUnknown(t) && first.Types[i] != nil {
			out.Types[i] = first.Types[i]
		}
	}
	return out
}

// Result returns what a function with the signature gives for the arguments. from is any function
// of the module in which names are looked up.
func (c *Checker) Result(from *ir.Func, sig *Signature, args []*typesys.Type) *typesys.Type {
	c.begin(Input{Func: from}, false)
	c.speculating++
	return c.applyInferred(&site{callee: &Callee{Signature: sig}, args: args})
}

// Substitute returns what a function passes on, when its own arguments are known.
func (c *Checker) Substitute(from *ir.Func, passed, args []*typesys.Type) []*typesys.Type {
	c.Func, c.strict = from, false
	sub := c.solver.NewSubstitution(paramVars[:len(args)], args)
	out := make([]*typesys.Type, len(passed))
	for i, t := range passed {
		out[i] = c.solver.Erase(sub.Apply(t))
	}
	return out
}

// Unite returns what a function gets from all of some calls.
func (c *Checker) Unite(callee *ir.Func, calls [][]*typesys.Type) []*typesys.Type {
	c.Func, c.strict = callee, false
	all := slices.Repeat([]*typesys.Type{none}, len(calls[0]))
	for _, args := range calls {
		s := c.Solver()
		for i, arg := range args {
			all[i] = s.Join(all[i], s.Erase(arg))
		}
	}
	return all
}
