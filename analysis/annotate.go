package analysis

import (
	"context"
	"maps"
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// Annotated is the outcome of Annotate.
type Annotated struct {
	Texts     map[string]string // the new text of each file that changes
	Inserted  int
	LeftAlone []InferredSignature // placed in the new texts
}

// Annotate inserts inferred signatures into the texts of paths as `# $` lines, leaving out those
// that would give the project any new finding. Annotating the outcome changes nothing. It writes no file.
func (s *Snapshot) Annotate(ctx context.Context, paths []string) (*Annotated, error) {
	outcome := &Annotated{Texts: map[string]string{}}
	// A signature changes what is inferred for its callers, so go on until a round adds none.
	for {
		proposals, err := s.propose(ctx, paths)
		if err != nil {
			return nil, err
		}
		t, err := s.settle(ctx, proposals)
		if err != nil {
			return nil, err
		}
		if len(t.proposals) == 0 {
			lines := lineStarts{}
			for _, p := range proposals {
				outcome.LeftAlone = append(outcome.LeftAlone, p.describe(lines))
			}
			return outcome, nil
		}
		s = t.after
		outcome.Inserted += len(t.proposals)
		for path := range t.byPath {
			outcome.Texts[path] = s.index.File(path).Text
		}
	}
}

// trial is a snapshot with some proposals inserted.
type trial struct {
	before, after *Snapshot
	proposals     []*proposal
	byPath        map[string][]*proposal
	byFunc        map[*ir.Func]*proposal
}

// findingKey identifies a finding across insertions. Its wording may change with the types.
type findingKey struct {
	path             string
	offset           int32
	code             diag.Code
	ignored, warning bool
}

func keyOfFinding(d diag.Diagnostic, offset int32) findingKey {
	return findingKey{d.File.Path, offset, d.Code, isIgnored(d), d.AtMostWarning}
}

// settle tries all proposals at once, withdraws those to blame for new findings, and repeats.
func (s *Snapshot) settle(ctx context.Context, proposals []*proposal) (*trial, error) {
	old, err := s.findings(ctx, s.index.Files(), nil)
	if err != nil {
		return nil, err
	}
	known := map[findingKey]bool{}
	for _, d := range old {
		known[keyOfFinding(d, d.Span.Start)] = true
	}
	t := &trial{before: s, after: s}
	for {
		t = t.retry(slices.DeleteFunc(slices.Clone(proposals), func(p *proposal) bool { return p.leftAlone != "" }))
		if len(t.proposals) == 0 {
			return t, nil
		}
		found, err := t.after.findings(ctx, t.after.index.Files(), nil)
		if err != nil {
			return nil, err
		}
		if t.withdrawUnattached() {
			continue
		}
		var fresh []diag.Diagnostic
		for _, d := range found {
			if offset, inside := t.origin(d); inside != nil || !known[keyOfFinding(d, offset)] {
				fresh = append(fresh, d)
			}
		}
		if len(fresh) == 0 {
			return t, nil
		}
		t.blame(fresh)
	}
}

// retry makes a trial of other proposals, lowering only the files whose text differs from t's.
func (t *trial) retry(proposals []*proposal) *trial {
	next := &trial{before: t.before, proposals: proposals, byPath: map[string][]*proposal{}, byFunc: map[*ir.Func]*proposal{}}
	for _, p := range proposals {
		path := p.function.Module.File.Path
		next.byPath[path] = append(next.byPath[path], p)
		next.byFunc[p.function] = p
	}
	var files []*ir.File
	for _, path := range slices.Sorted(maps.Keys(next.byPath)) {
		if slices.Equal(next.byPath[path], t.byPath[path]) {
			files = append(files, t.after.index.File(path))
			continue
		}
		var insertions []Edit
		for _, p := range next.byPath[path] {
			insertions = append(insertions, Edit{Start: int(p.at), End: int(p.at), Text: p.text})
		}
		files = append(files, t.before.editedFile(path, insertions))
	}
	next.after = t.before.withFiles(files...)
	return next
}

// origin maps a finding back to the text before insertion, or to the proposal that it is in.
func (t *trial) origin(d diag.Diagnostic) (int32, *proposal) {
	return t.offsetBefore(d.File.Path, d.Span.Start)
}

func (t *trial) offsetBefore(path string, offset int32) (int32, *proposal) {
	for _, p := range t.byPath[path] {
		if offset < p.at {
			break
		}
		if offset < p.at+int32(len(p.text)) {
			return p.at, p
		}
		offset -= int32(len(p.text))
	}
	return offset, nil
}

// withdrawUnattached withdraws signatures that their function did not get, as when another
// annotation above it does not parse.
func (t *trial) withdrawUnattached() (withdrew bool) {
	for path, proposals := range t.byPath {
		signed := map[int32]bool{}
		for _, m := range t.after.index.File(path).Modules {
			for _, f := range m.Funcs {
				if f.Kind == ir.FuncPlain && len(f.Signatures) > 0 {
					start, _ := t.offsetBefore(path, f.Span.Start)
					signed[start] = true
				}
			}
		}
		for _, p := range proposals {
			if !signed[p.function.Span.Start] {
				p.leftAlone, withdrew = "an annotation there would not be read", true
			}
		}
	}
	return withdrew
}

// blame withdraws at least one proposal. A function's own signature is the likeliest cause, and
// withdrawing it may cure the findings elsewhere, so wider suspicions wait.
func (t *trial) blame(fresh []diag.Diagnostic) {
	slices.SortStableFunc(fresh, func(a, b diag.Diagnostic) int { return int(a.Span.Start - b.Span.Start) })
	for _, suspects := range []func(diag.Diagnostic) []*proposal{t.ownSignature, t.callees, t.sameFile, t.everything} {
		withdrew := false
		for _, d := range fresh {
			for _, p := range suspects(d) {
				if p.leftAlone == "" {
					p.leftAlone, withdrew = "it would cause "+string(d.Code)+": "+d.Message, true
				}
			}
		}
		if withdrew {
			return
		}
	}
}

func (t *trial) ownSignature(d diag.Diagnostic) []*proposal {
	if _, inside := t.origin(d); inside != nil {
		return []*proposal{inside}
	}
	if p := t.byFunc[t.funcHolding(d)]; p != nil {
		return []*proposal{p}
	}
	return nil
}

// callees returns the nearest proposals among what the finding's function calls, starting with
// the calls at the finding.
func (t *trial) callees(d diag.Diagnostic) []*proposal {
	f := t.funcHolding(d)
	if f == nil {
		return nil
	}
	offset, _ := t.origin(d)
	var found []*proposal
	for _, call := range f.Calls {
		if span := f.Spans[call.ID]; span.Start <= offset && offset < span.End {
			if p := t.byFunc[t.before.index.Resolve(f, call).Func]; p != nil {
				found = append(found, p)
			}
		}
	}
	seen := map[*ir.Func]bool{f: true, nil: true}
	for level := []*ir.Func{f}; len(found) == 0 && len(level) > 0; {
		var next []*ir.Func
		for _, caller := range level {
			for _, call := range caller.Calls {
				if callee := t.before.index.Resolve(caller, call).Func; !seen[callee] {
					seen[callee] = true
					next = append(next, callee)
					if p := t.byFunc[callee]; p != nil {
						found = append(found, p)
					}
				}
			}
		}
		level = next
	}
	return found
}

func (t *trial) sameFile(d diag.Diagnostic) []*proposal { return t.byPath[d.File.Path] }

func (t *trial) everything(diag.Diagnostic) []*proposal { return t.proposals }

// funcHolding returns the smallest function, as it was before insertion, that holds a finding.
func (t *trial) funcHolding(d diag.Diagnostic) *ir.Func {
	offset, _ := t.origin(d)
	var best *ir.Func
	for _, m := range t.before.index.File(d.File.Path).Modules {
		for _, f := range m.Funcs {
			holds := f.Span.Start <= offset && offset < f.Span.End && f.Kind != ir.FuncDefaults
			if holds && (best == nil || f.Span.End-f.Span.Start < best.Span.End-best.Span.Start) {
				best = f
			}
		}
	}
	return best
}
