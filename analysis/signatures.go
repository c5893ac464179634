package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/assist"
	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/typesys"
)

// InferredSignature is what inference found for a function that has no `$` signature.
type InferredSignature struct {
	Place            // the function's name
	Function  string // such as "Cart.add/2"
	Signature string // as written after `$`, perhaps on several lines
	LeftAlone string // why Annotate did not insert it, or ""
}

// proposal is an inferred signature, and the edit that would declare it.
type proposal struct {
	function  *ir.Func
	signature string
	insertion Edit
	leftAlone string
}

// lineWidth is the formatter's default.
const lineWidth = 98

// maxInsertedLines is the longest signature worth reading above a function. A longer one only
// repeats the body's literals, and breaks on every edit to them.
const maxInsertedLines = 6

// InferredSignatures returns, in order of place, a signature for each function in paths that has
// none. Those that say nothing are left out.
func (s *Snapshot) InferredSignatures(ctx context.Context, paths []string) ([]InferredSignature, error) {
	proposals, err := s.propose(ctx, paths)
	if err != nil {
		return nil, err
	}
	lines := lineStarts{}
	signatures := make([]InferredSignature, len(proposals))
	for i, p := range proposals {
		signatures[i] = p.describe(lines)
		signatures[i].LeftAlone = ""
	}
	return signatures, nil
}

func (p *proposal) describe(lines lineStarts) InferredSignature {
	f := p.function
	name := fmt.Sprintf("%s/%d", f.Name, f.Arity)
	if f.Module.Name != "" {
		name = names.Short(f.Module.Name) + "." + name
	}
	place := lines.place(diag.Place{File: f.Module.File, Span: f.NameSpans[0]})
	return InferredSignature{Place: place, Function: name, Signature: p.signature, LeftAlone: p.leftAlone}
}

func (s *Snapshot) propose(ctx context.Context, paths []string) ([]*proposal, error) {
	files := s.filesAt(paths)
	// This infers in parallel what is asked for one by one below.
	if _, err := s.findings(ctx, files, nil); err != nil {
		return nil, err
	}
	var proposals []*proposal
	for _, file := range files {
		for _, f := range unsignedFuncs(file) {
			arrows, err := s.engine.Signature(ctx, f)
			if err != nil {
				return nil, err
			}
			if p := s.proposeFor(f, arrows); p != nil {
				proposals = append(proposals, p)
			}
		}
	}
	return proposals, nil
}

func unsignedFuncs(file *ir.File) []*ir.Func {
	var funcs []*ir.Func
	for _, m := range file.Modules {
		for _, f := range m.Funcs {
			if assist.LacksSignature(f) && !f.Broken {
				funcs = append(funcs, f)
			}
		}
	}
	slices.SortStableFunc(funcs, func(a, b *ir.Func) int { return int(a.Span.Start - b.Span.Start) })
	return funcs
}

func (s *Snapshot) proposeFor(f *ir.Func, arrows []typesys.Arrow) *proposal {
	if len(arrows) == 0 {
		return nil
	}
	text := f.Module.File.Text
	start := halftyped.LineStart(text, int(f.Span.Start))
	indent := text[start:f.Span.Start]
	style := typesys.Style{Width: max(40, lineWidth-len(indent)-len("# $ ")), Home: f.Module.Name}
	p := &proposal{function: f, signature: typesys.FormatSignature(arrows, style)}
	switch {
	case !assist.Informative(p.signature):
		return nil
	case strings.TrimLeft(indent, " \t") != "":
		p.leftAlone = "its `def` does not start a line"
	case s.index.MayHaveMoreClauses(f):
		p.leftAlone = "it may have clauses that cannot be seen"
	case strings.Count(p.signature, "\n") >= maxInsertedLines:
		p.leftAlone = fmt.Sprintf("its signature would take more than %d lines", maxInsertedLines)
	}
	newline := "\n"
	if strings.HasSuffix(text[:start], "\r\n") {
		newline = "\r\n"
	}
	for line := range strings.SplitSeq(p.signature, "\n") {
		p.insertion.Text += indent + "# $ " + line + newline
	}
	p.insertion.Start = aboveDirectives(text, start)
	p.insertion.End = p.insertion.Start
	return p
}

// aboveDirectives steps up over comments that speak of the line after them.
func aboveDirectives(text string, start int) int {
	for start > 0 {
		above := halftyped.LineStart(text, start-1)
		comment, isComment := strings.CutPrefix(strings.TrimSpace(text[above:start]), "#")
		if !isComment || !strings.Contains(comment, "rowls:ignore") && !strings.Contains(comment, "next-line") {
			break
		}
		start = above
	}
	return start
}

func (s *Snapshot) declareSignature(ctx context.Context, f *ir.Func) (Edit, error) {
	arrows, err := s.engine.Signature(ctx, f)
	if p := s.proposeFor(f, arrows); err == nil && p != nil && p.leftAlone == "" {
		return p.insertion, nil
	}
	return Edit{}, err
}
