package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lately"
	"github.com/rowls/rowls/typesys"
)

// A server's callback may have hundreds of clauses, of which an edit changes one. So in a long
// function each clause's body is typed apart from the others, with a solver and a budget of its own.
// Its outcome then follows from its text, its variables and its callees, and is remembered by those.

// minApart is the number of nodes from which a function counts as long.
const minApart = 150

// Bodies remembers the outcomes of clause bodies.
type Bodies = lately.Map[*bodyOutcome]

// bodyOutcome is all that typing a body adds to a run. It is immutable.
type bodyOutcome struct {
	start    ir.Extent // where the clause then was in its function
	reads    *Reads
	result   *typesys.Type
	needs    []Need
	findings []Finding
	assumed  []Assumption
	passes   []Pass
	starts   []*typesys.Type
	withheld int

	escapes, usesParams bool
}

// body types the body of one of the function's own clauses. It gives dynamic() unless the result is
// wanted. needsTypes says that the types of the body's nodes will be read.
func (c *Checker) body(clause *ir.Clause, wantsResult, needsTypes bool) *typesys.Type {
	evaluate := func() *typesys.Type {
		if result := c.eval(clause.Body); wantsResult {
			return c.solver.Shrink(result, maxResultSize)
		}
		return unknown
	}
	if len(c.Func.Spans) < minApart || c.Func.Parts == nil {
		return evaluate()
	}
	c.part = c.partHolding(clause.ID)
	c.needs, c.escapes = c.needs[:0], false
	key := c.bodyKey(wantsResult)
	if known, found := c.world.Bodies.Get(key); found && !needsTypes && !c.Keep && known.reads.HoldIn(c.world) {
		c.replay(known)
		return known.result
	}
	callbacks := c.callbacksNoted
	outcome := c.record(evaluate)
	// What a function does with its callbacks is gathered over all its clauses.
	if c.callbacksNoted == callbacks {
		c.world.Bodies.Put(key, outcome)
	}
	return outcome.result
}

func (c *Checker) partHolding(node ir.NodeID) int {
	i, _ := slices.BinarySearchFunc(c.Func.Parts, node+1, func(p ir.Part, end ir.NodeID) int { return int(p.End.Nodes - end) })
	return i
}

// holdsAny reports whether some of the findings are in a clause.
func (c *Checker) holdsAny(clause *ir.Clause, findings []Finding) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return c.partHolding(f.Node) == c.partHolding(clause.ID) })
}

// partStart returns where the clause that is being typed starts, if it is typed apart.
func (c *Checker) partStart() ir.Extent {
	if c.part == 0 {
		return ir.Extent{}
	}
	return c.Func.Parts[c.part-1].End
}

// typesInSight returns the types of the nodes, less those of other clauses if this one is typed apart.
func (c *Checker) typesInSight() []*typesys.Type { return c.types[c.partStart().Nodes:] }

func (c *Checker) bodyKey(wantsResult bool) uint64 {
	if c.functionKey == 0 {
		c.functionKey = MixFlags(Mix(MixText(c.world.Salt, c.Owner), uint64(c.Func.Kind)), c.speculating > 0, wantsResult)
	}
	start, part := c.partStart(), c.Func.Parts[c.part]
	key := Mix(Mix(Mix(c.functionKey, part.Hash), uint64(c.part)), uint64(part.End.Nodes-start.Nodes))
	for _, bound := range c.trail {
		key = MixTypes(key, c.lookup(bound.slot))
	}
	for i := start.Calls; i < part.End.Calls; i++ {
		callee := c.Callees[i]
		key = Mix(Mix(key, callee.hash()), c.Factories[i].hash())
		if callee.Kind == index.Undefined {
			key = MixFlags(key, c.asksWhatIsDefined())
		}
	}
	for _, built := range c.Func.Maps[start.Maps:part.End.Maps] {
		key = Mix(key, uint64(c.mapName(built)))
		if built.Struct != nil {
			key = Mix(key, c.Defaults[c.structOf(built).name].hash())
		}
	}
	return key
}

// record types a body with the spare solver, which leaves the one for the heads as it was.
func (c *Checker) record(evaluate func() *typesys.Type) *bodyOutcome {
	o := &bodyOutcome{start: c.partStart()}
	before := c.run
	c.usesParams = false
	c.solver, c.spare = c.spare, c.solver
	c.solver.Exact = false
	c.solver.Reset(baseBudget + budgetPerNode*int(c.Func.Parts[c.part].End.Nodes-o.start.Nodes))
	o.reads = c.Reading(func() { o.result = evaluate() })
	c.solver, c.spare = c.spare, c.solver

	o.needs, o.escapes, o.usesParams, o.withheld = slices.Clone(c.needs), c.escapes, c.usesParams, c.withheld-before.withheld
	o.findings, o.assumed = slices.Clone(c.findings[len(before.findings):]), slices.Clone(c.assumed[len(before.assumed):])
	o.passes, o.starts = slices.Clone(c.passes[len(before.passes):]), slices.Clone(c.starts[len(before.starts):])
	c.usesParams = c.usesParams || before.usesParams
	return o
}

// replay adds an outcome to the run, renumbered for where its clause is now.
func (c *Checker) replay(o *bodyOutcome) {
	nodes, calls := c.partStart().Nodes-o.start.Nodes, c.partStart().Calls-o.start.Calls
	for _, need := range o.needs {
		need.Node += nodes
		c.needs = append(c.needs, need)
	}
	for _, finding := range o.findings {
		finding.Node += nodes
		c.findings = append(c.findings, finding)
	}
	for _, assumed := range o.assumed {
		c.assumed = append(c.assumed, Assumption{assumed.Node + nodes, assumed.Key})
	}
	for _, pass := range o.passes {
		c.passes = append(c.passes, Pass{pass.Call + calls, pass.Args})
	}
	c.starts = append(c.starts, o.starts...)
	c.escapes, c.usesParams, c.withheld = o.escapes, c.usesParams || o.usesParams, c.withheld+o.withheld
	c.reread(o.reads)
}
