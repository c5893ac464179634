package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// Finding is a diagnostic that names its places by node and owner, so that it survives edits elsewhere.
type Finding struct {
	Node    ir.NodeID
	Code    diag.Code
	Message string
	Notes   []string
	// Hinted is set if it rests on a @spec or a @type.
	Hinted bool
	// Unsure is set if the code may work for a reason that is out of sight, as in a database, or may never be run.
	Unsure bool
	// Unlisted is a key that a hint leaves out of a plain map, and that is like none of those it lists.
	Unlisted string
	// NoField is a key that an open struct lacks only because its definition does.
	NoField string
	Fix     diag.Fix
	Built   *typesys.Origin
	Via     *NeedRef

	guessed  bool
	doubtful bool // the hint behind it is more likely at fault than the code
}

// AtName is the Node of a finding about the function as a whole.
const AtName ir.NodeID = -1

// report adds the finding that describe gives, unless this code is not to be reported on.
func (c *Checker) report(node ir.NodeID, code diag.Code, describe func() Finding) {
	if c.isMuted(code) || slices.ContainsFunc(c.findings, func(f Finding) bool { return f.Node == node && f.Code == code }) {
		return
	}
	if c.speculating > 0 {
		c.withheld++
		return
	}
	finding := describe()
	if finding.doubtful {
		return
	}
	finding.Node, finding.Code = node, code
	if finding.Fix.Suggestion != "" {
		finding.Message += "; " + finding.Fix.Suggestion
	}
	if finding.guessed {
		finding.Message = "going by a @type, a @callback or how it is used, " + finding.Message
	} else if finding.Hinted {
		finding.Message = "going by a @spec or @type, " + finding.Message
	}
	c.findings = append(c.findings, finding)
}

// failed is the type of an expression that cannot succeed. It is dynamic, so that one mistake gives
// one report. On the way to a fixed point it is none, lest the mistake widen its own input and hide.
func (c *Checker) failed() *typesys.Type {
	if c.inGuard || c.speculating > 0 && c.quiet == 0 {
		return none
	}
	return unknown
}

// Assumption is an atom key that is required of a map which is not known to have it.
type Assumption struct {
	Node ir.NodeID
	Key  string
}

// assumeKey notes a key that has been let pass because the holder is not all known.
func (c *Checker) assumeKey(node ir.NodeID, holder *typesys.Type, key typesys.Key) {
	if c.strict || key.Kind() != typesys.KindAtom || !holder.IsGradual() && !holder.HasVars() && !mayBeAbsent(c.solver.Field(holder, key)) ||
		c.isMuted(diag.MissingKey) || slices.ContainsFunc(c.assumed, func(a Assumption) bool { return a.Node == node }) {
		return
	}
	c.assumed = append(c.assumed, Assumption{node, key.Text()})
}
