package difftest

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/typesys"
)

// disagreement is something that the checker claimed and the run refuted.
type disagreement struct{ kind, detail string }

// tally counts the claims that a run has put to the test.
type tally map[string]int

// comparison is the checking and the running of one program.
type comparison struct {
	program
	source string
	marks  []ir.Span
	file   *ir.File
	engine *engine.Engine
	trace  trace
	tally  tally
	found  []disagreement
}

func (c *comparison) disagree(kind, format string, args ...any) {
	c.found = append(c.found, disagreement{kind, fmt.Sprintf(format, args...)})
}

func (c *comparison) text(span ir.Span) string { return c.source[span.Start:span.End] }

// compare checks a program in a project, runs it, and returns where the two disagree.
func compare(p program, project *index.Project, runner *elixir, counts tally) []disagreement {
	c := &comparison{program: p, tally: counts}
	c.source, c.marks = p.source()
	c.file = lower.Source("program.ex", c.source)
	if len(c.file.Problems) > 0 {
		return []disagreement{{"invalid", c.file.Problems[0].Message}}
	}
	files := []*ir.File{c.file}
	c.engine = engine.New(project.With(files, nil), engine.NewCache(), engine.Options{
		Workers: 1,
		OnPanic: func(_ string, failure any, stack []byte) { c.disagree("panic", "%v\n%s", failure, stack) },
	})
	findings, _ := c.engine.Check(context.Background(), files, nil)
	if slices.ContainsFunc(findings, func(d diag.Diagnostic) bool { return d.Code == diag.BadAnnotation || d.Code == diag.Undefined }) {
		return []disagreement{{"invalid", fmt.Sprint(findings)}}
	}
	blamed := make([]int, len(findings))
	for i, finding := range findings {
		blamed[i] = c.blame(finding)
	}
	if c.trace = runner.run(evaluating, p.instrumented(blamed), p.callSource()); c.trace.invalid != "" {
		return []disagreement{{"invalid", c.trace.invalid}}
	}
	passes := true
	for i, finding := range findings {
		passes = passes && finding.Code == diag.DeadClause
		if !p.strict {
			c.compareFinding(finding, blamed[i])
		}
	}
	if p.strict {
		counts["with signatures"]++
	}
	if p.strict && passes {
		c.compareSignatures()
		for i, finding := range findings {
			c.compareFinding(finding, blamed[i])
		}
	}
	if !p.strict || passes {
		c.compareTypes()
	}
	return c.found
}

func (c *comparison) isClause(span ir.Span) bool {
	return strings.HasPrefix(c.source[span.End:], " ->")
}

// blame returns the mark that a finding makes a claim about, or -1.
func (c *comparison) blame(d diag.Diagnostic) int {
	span := d.Span
	if d.Code == diag.DeadClause || d.Code == diag.NoMatch && c.isClause(span) {
		return slices.IndexFunc(c.marks, func(m ir.Span) bool { return m.Start >= span.End })
	}
	for id, m := range slices.Backward(c.marks) {
		// A bad argument or key is evaluated, and what is given it then fails.
		if m.Start <= span.Start && span.End <= m.End && (m != span || d.Code == diag.AlwaysNil || d.Code == diag.NoMatch) {
			return id
		}
	}
	return -1
}

func (c *comparison) compareFinding(d diag.Diagnostic, id int) {
	code := string(d.Code)
	switch {
	case d.Code == diag.TooComplex:
		c.tally[code]++
	case id < 0:
	case d.AtMostWarning && strings.Contains(d.Message, "Stream."):
		c.tally["warned of a stream, which fails later"]++
	case d.Code == diag.DeadClause || d.Code == diag.NoMatch && c.isClause(d.Span):
		if c.tally[code]++; c.trace.entered[id] {
			c.disagree(code, "`%s` was chosen, and yet: %s", c.text(d.Span), d.Message)
		}
	case c.trace.entered[id]:
		c.tally[code]++
		values := slices.Concat(c.trace.gave[id], c.trace.doomed[id])
		if len(c.trace.doomed[id]) > 0 && c.isBlamedEarly(d.Message) {
			values = c.trace.gave[id]
		}
		for _, v := range values {
			// A function that refuses the items of a list does not fail when there are none.
			uncalled := d.Code == diag.BadArgument && !slices.Contains(c.marks, d.Span) && v.tag == tagEmpty
			if !uncalled && (d.Code != diag.AlwaysNil || v.String() != ":nil") {
				c.disagree(code, "`%s` gave %s, and yet: %s", c.text(c.marks[id]), v, d.Message)
			}
		}
	}
}

// isBlamedEarly excuses, and counts, one thing that is done by design: a parameter is taken to be the
// struct that a later line needs. If it is not, that line fails, and not the one that is blamed.
func (c *comparison) isBlamedEarly(claim string) bool {
	early := !c.strict && strings.Contains(claim, "Point") && structUpdate.MatchString(c.source) &&
		slices.ContainsFunc(c.trace.outcomes, func(o outcome) bool { return o.raised != "" || c.calls[0].name == "serve" })
	if early {
		c.tally["blamed for a later line"]++
	}
	return early
}

var structUpdate = regexp.MustCompile(`(?s)%Point\{.* \| a: `)

func (c *comparison) compareSignatures() {
	c.tally["passing signatures"]++
	for i, outcome := range c.trace.outcomes {
		if outcome.raised != "" {
			c.disagree("strict raise", "%s raised %s", c.calls[i], outcome.raised)
		} else if !c.calls[i].result(outcome.result) {
			c.disagree("strict result", "%s returned %s", c.calls[i], outcome.result)
		}
	}
}

// compareTypes requires each value that an expression gave to be in its type.
func (c *comparison) compareTypes() {
	solver := typesys.NewSolver()
	for _, module := range c.file.Modules {
		for _, fn := range module.Funcs {
			if fn.Kind != ir.FuncPlain {
				continue
			}
			facts, _ := c.engine.Facts(context.Background(), fn)
			if c.tally["functions"]++; facts.Type(fn.Clauses[0].ID) == nil {
				continue // it was too complex
			}
			for id, node := range c.markedNodes(fn) {
				// What is shown of a parameter includes what its clause needs in order to return.
				values := c.trace.gave[id]
				if len(values) == 0 || node == nil {
					continue
				}
				t := facts.Type(node.NodeID())
				for _, v := range values {
					solver.Reset(typesys.DefaultBudget)
					if c.tally["values"]++; t == nil {
						c.disagree("reached", "`%s` gave %s, and is taken not to be reached", c.text(c.marks[id]), v)
					} else if !solver.Overlaps(v.asType(), t) && !c.isBlamedEarly(t.String()) {
						c.disagree("type", "`%s` gave %s, which is not in %s", c.text(c.marks[id]), v, t)
					}
				}
			}
		}
	}
}

// markedNodes returns, by mark, the outermost expression of a function that has the mark's span.
func (c *comparison) markedNodes(fn *ir.Func) []ir.Expr {
	nodes := make([]ir.Expr, len(c.marks))
	var visit func(e ir.Expr)
	visit = func(e ir.Expr) {
		if id := slices.Index(c.marks, fn.Spans[e.NodeID()]); id >= 0 && nodes[id] == nil {
			nodes[id] = e
		}
		ir.EachChild(e, visit)
	}
	for _, clause := range fn.Clauses {
		visit(clause.Body)
	}
	return nodes
}
