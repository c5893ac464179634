package assist

import (
	"context"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// Action is a change that the user may choose.
type Action struct {
	Title string
	Edits []Edit
	// Fixes is the index of the finding that it answers, or -1 for a rewrite.
	Fixes     int
	Preferred bool
}

// Actions returns the fixes for those findings that touch a range, and the rewrites at its start.
func (v *View) Actions(ctx context.Context, start, end int, findings []diag.Diagnostic) ([]Action, error) {
	if start < 0 || start > len(v.File.Text) {
		return nil, nil
	}
	var actions, ignores []Action
	add := func(list *[]Action, fixes int, offered ...Action) {
		for _, action := range offered {
			same := func(other Action) bool { return slices.Equal(other.Edits, action.Edits) }
			if action.Fixes = fixes; len(action.Edits) > 0 && !slices.ContainsFunc(*list, same) {
				*list = append(*list, action)
			}
		}
	}
	for i, finding := range findings {
		if !touches(finding.Span, start, end) {
			continue
		}
		add(&actions, i, v.useNearestKey(finding), v.addMissedClauses(finding))
		if finding.Code == diag.MissingKey || finding.Code == diag.MaybeMissingKey {
			add(&actions, i, v.useMapPut(int(finding.Span.Start)))
		}
		add(&ignores, i, v.ignore(finding))
	}
	signature, err := v.insertSignature(ctx, start)
	// Where a finding names the key that was meant, any other is a distraction.
	if !slices.ContainsFunc(actions, func(a Action) bool { return a.Preferred }) {
		add(&actions, -1, v.switchKeyKind(start))
	}
	add(&actions, -1, v.useMapPut(start), signature)
	return append(actions, ignores...), err
}

// insertSignature writes the inferred signature above the function whose head is on an offset's line.
func (v *View) insertSignature(ctx context.Context, offset int) (Action, error) {
	text := v.File.Text
	line := ir.Span{Start: int32(halftyped.LineStart(text, offset)), End: int32(halftyped.LineEnd(text, offset))}
	for _, f := range v.moduleAt(offset).Funcs {
		if !LacksSignature(f) || f.Broken || !slices.ContainsFunc(f.NameSpans, func(s ir.Span) bool { return holds(line, int(s.Start)) }) {
			continue
		}
		edit, err := v.DeclareSignature(ctx, f)
		if err != nil || edit.Text == "" {
			return Action{}, err
		}
		return Action{Title: "Insert the inferred signature", Edits: []Edit{edit}}, nil
	}
	return Action{}, nil
}

const missedBody = `raise "not implemented"`

func (v *View) addMissedClauses(finding diag.Diagnostic) Action {
	if len(finding.MissedClauses) == 0 {
		return Action{}
	}
	text, at := v.File.Text, int(finding.Span.Start)
	action := Action{Title: "Add the missed clauses", Preferred: true}
	var added strings.Builder
	p, _, found := v.find(at, func(p path) (ir.Span, bool) {
		switch e := p.up(0).(type) {
		case *ir.Case:
			return p.span(e), holds(p.fn.Spans[e.HeadID], at) || p.span(e) == finding.Span
		case *ir.Fn:
			return p.span(e), int(p.span(e).Start) == at || len(e.Clauses) > 0 && p.span(e.Clauses[0]) == finding.Span
		}
		return ir.Span{}, false
	})
	if found {
		span := p.span(p.up(0))
		body, closed := strings.CutSuffix(source(v.File, span), "end")
		if !closed {
			return Action{}
		}
		last := int(span.Start) + len(strings.TrimRight(body, " \t\r\n"))
		separator := "; "
		if strings.Contains(text[last:span.End], "\n") {
			separator = newline(text) + halftyped.Indentation(text, int(span.End)-1) + "  "
		}
		for _, pattern := range finding.MissedClauses {
			added.WriteString(separator + pattern + " -> " + missedBody)
		}
		action.Edits = []Edit{insert(last, added.String())}
		return action
	}
	for _, f := range v.moduleAt(at).Funcs {
		if f.Kind == ir.FuncPlain && holds(f.Span, at) {
			for _, patterns := range finding.MissedClauses {
				added.WriteString(newline(text) + halftyped.Indentation(text, int(f.Span.Start)))
				added.WriteString(definer(f) + " " + f.Name + "(" + patterns + "), do: " + missedBody)
			}
			end := int(f.Span.End)
			if strings.HasPrefix(strings.TrimSpace(text[end:halftyped.LineEnd(text, end)]), "#") {
				end = halftyped.LineEnd(text, end)
			}
			action.Edits = []Edit{insert(end, added.String())}
		}
	}
	return action
}

// ignore silences a finding with a comment on the line above it.
func (v *View) ignore(finding diag.Diagnostic) Action {
	text, code := v.File.Text, string(finding.Code)
	line := halftyped.LineStart(text, int(finding.Span.Start))
	action := Action{Title: "Ignore this " + code + " finding"}
	withinAnnotation := slices.ContainsFunc(v.Tree().Annotations, func(a grammar.Annotation) bool { return int(a.Span.Start) < line && line < int(a.Span.End) })
	if finding.Code == diag.Syntax || withinAnnotation || halftyped.At(text, line).InString {
		return Action{}
	}
	const marker = "# rowls:ignore "
	if line > 0 {
		above := halftyped.LineStart(text, line-1)
		if indent := halftyped.Indentation(text, above); strings.HasPrefix(text[above+len(indent):], marker) {
			action.Edits = []Edit{insert(above+len(indent)+len(marker), code+" ")}
			return action
		}
	}
	action.Edits = []Edit{insert(line, halftyped.Indentation(text, line)+marker+code+newline(text))}
	return action
}
