package analysis

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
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
	drafts := &drafts{}
	// A signature changes what is inferred for its callers, so go on until a round adds none.
	for {
		proposals, err := s.propose(ctx, paths)
		if err != nil {
			return nil, err
		}
		drafts.nextRound()
		t, err := s.settle(ctx, proposals, drafts)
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
	edits         map[string][]Edit // one for each of byPath
}

// settle tries all proposals at once, withdraws those to blame for new findings, and repeats.
func (s *Snapshot) settle(ctx context.Context, proposals []*proposal, drafts *drafts) (*trial, error) {
	var everywhere []string
	for _, file := range s.index.Files() {
		everywhere = append(everywhere, file.Path)
	}
	known, err := s.baseline(ctx, everywhere)
	if err != nil {
		return nil, err
	}
	for {
		t := s.newTrial(slices.DeleteFunc(slices.Clone(proposals), func(p *proposal) bool { return p.leftAlone != "" }), drafts)
		if len(t.proposals) == 0 {
			return t, nil
		}
		if t.withdrawUnattached() {
			continue
		}
		// A function's own signature is the likeliest cause, and withdrawing it may cure the findings
		// elsewhere. So the other files, and wider suspicions, wait until no such cause is left.
		fresh, err := t.after.newFindings(ctx, slices.Sorted(maps.Keys(t.byPath)), known, t.edits)
		if err != nil {
			return nil, err
		}
		if blame(fresh, t.ownSignature) {
			continue
		}
		if fresh, err = t.after.newFindings(ctx, everywhere, known, t.edits); err != nil {
			return nil, err
		}
		if !blame(fresh, t.callees) && !blame(fresh, t.sameFile) && !blame(fresh, t.everything) {
			return t, nil
		}
	}
}

func (s *Snapshot) newTrial(proposals []*proposal, drafts *drafts) *trial {
	t := &trial{
		before: s, proposals: proposals,
		byPath: map[string][]*proposal{}, byFunc: map[*ir.Func]*proposal{}, edits: map[string][]Edit{},
	}
	for _, p := range proposals {
		path := p.function.Module.File.Path
		t.byPath[path] = append(t.byPath[path], p)
		t.byFunc[p.function] = p
		t.edits[path] = append(t.edits[path], p.insertion)
	}
	var files []*ir.File
	for _, path := range slices.Sorted(maps.Keys(t.edits)) {
		files = append(files, drafts.lower(s.options, draft{path, s.editedText(path, t.edits[path])}))
	}
	t.after = s.withFiles(files...)
	return t
}

// drafts keeps the files lowered in this round and the last. A round proposes again all that the
// last withdrew, and so tries mostly the same texts.
type drafts struct{ current, last map[draft]*ir.File }

type draft struct{ path, text string }

func (d *drafts) nextRound() { d.last, d.current = d.current, map[draft]*ir.File{} }

func (d *drafts) lower(options Options, key draft) *ir.File {
	file := cmp.Or(d.current[key], d.last[key])
	if file == nil {
		file = options.lowerFile(key.path, key.text, lower.Source)
	}
	d.current[draft{key.path, file.Text}] = file
	return file
}

// origin maps a finding back to the text before insertion, or to the proposal that it is in.
func (t *trial) origin(d diag.Diagnostic) (int32, *proposal) {
	offset, i := offsetBefore(t.edits[d.File.Path], int(d.Span.Start))
	if i < 0 {
		return int32(offset), nil
	}
	return int32(offset), t.byPath[d.File.Path][i]
}

// withdrawUnattached withdraws signatures that their function did not get, as when another
// annotation above it does not parse.
func (t *trial) withdrawUnattached() (withdrew bool) {
	for path, proposals := range t.byPath {
		signed := map[int32]bool{}
		for _, m := range t.after.index.File(path).Modules {
			for _, f := range m.Funcs {
				if f.Kind == ir.FuncPlain && len(f.Signatures) > 0 {
					start, _ := offsetBefore(t.edits[path], int(f.Span.Start))
					signed[int32(start)] = true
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

// blame withdraws the proposals suspected of each finding, and reports whether there were any.
func blame(fresh []diag.Diagnostic, suspects func(diag.Diagnostic) []*proposal) (withdrew bool) {
	slices.SortStableFunc(fresh, func(a, b diag.Diagnostic) int { return int(a.Span.Start - b.Span.Start) })
	for _, d := range fresh {
		for _, p := range suspects(d) {
			if p.leftAlone == "" {
				p.leftAlone, withdrew = "it would cause "+string(d.Code)+": "+d.Message, true
			}
		}
	}
	return withdrew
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
