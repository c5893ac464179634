package analysis

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// checkRounds bounds how often a rename is tried. One failing use hides those after it.
const checkRounds = 8

var bareName = regexp.MustCompile(`^[a-z_]\w*$`)

// settleRename tries the edits in memory. Inference follows a map further than the search for uses does, so
// a use of the old key that fails only after the edits is one that the search missed, and joins them.
func (s *Snapshot) settleRename(ctx context.Context, r *Renaming, old, name string) error {
	paths := slices.DeleteFunc(s.Paths(), func(path string) bool { return !strings.Contains(s.file(path).Text, old) })
	before, err := s.Diagnostics(ctx, paths, nil)
	if err != nil {
		return err
	}
	known := map[lineFinding]bool{}
	for _, d := range before {
		known[onLine(d)] = true
	}
	for round := 1; ; round++ {
		edited := s.withEdits(r.Edits)
		found, err := edited.Diagnostics(ctx, paths, nil)
		if err != nil {
			return err
		}
		found = slices.DeleteFunc(found, func(d Diagnostic) bool { return known[onLine(d)] })
		if len(found) == 0 {
			return nil
		}
		if round == checkRounds || !bareName.MatchString(name) || !r.addMissed(edited, found, old, name) {
			d := found[0]
			return fmt.Errorf("%s cannot be renamed: a use would be left behind: %s (%s:%d)", old, d.Message, filepath.Base(d.Path), d.Start.Line)
		}
	}
}

// lineFinding identifies a finding across a rename, which moves no line.
type lineFinding struct {
	path, code string
	line       int
}

func onLine(d Diagnostic) lineFinding { return lineFinding{d.Path, d.Code, d.Start.Line} }

// addMissed renames each key that the edited code lacks, and reports whether there was one.
func (r *Renaming) addMissed(edited *Snapshot, found []Diagnostic, old, name string) bool {
	key := regexp.MustCompile(`(?:^|[.:"])(` + old + `)[:"\]]*$`)
	missed := map[string][]Edit{}
	for _, d := range found {
		at := key.FindStringSubmatchIndex(edited.file(d.Path).Text[d.Start.Offset:d.End.Offset])
		if at != nil && (d.Code == "missing-key" || d.Code == "always-nil") && strings.Contains(d.Message, old) {
			start := offsetBefore(r.Edits[d.Path], d.Start.Offset+at[2])
			missed[d.Path] = append(missed[d.Path], Edit{Start: start, End: start + len(old), Text: name})
		}
	}
	for path, edits := range missed {
		edits = append(edits, r.Edits[path]...)
		slices.SortFunc(edits, func(a, b Edit) int { return cmp.Compare(a.Start, b.Start) })
		r.Edits[path] = slices.Compact(edits)
	}
	return len(missed) > 0
}
