package analysis

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/analysis/internal/project"
)

// checkRounds bounds how often a rename is tried. One failing use hides those after it.
const checkRounds = 8

var bareName = regexp.MustCompile(`^[a-z_]\w*$`)

// settleRename tries the edits in memory. Inference follows a map further than the search for uses does, so
// a use of the old key that fails only after the edits is one that the search missed, and joins them.
func (s *Snapshot) settleRename(ctx context.Context, r *Renaming, old, name string) error {
	paths := slices.DeleteFunc(s.Paths(), func(path string) bool { return !strings.Contains(s.file(path).Text, old) })
	known, err := s.baseline(ctx, paths)
	if err != nil {
		return err
	}
	for round := 1; ; round++ {
		found, err := s.withEdits(r.Edits).newFindings(ctx, paths, known, r.Edits)
		if err != nil {
			return err
		}
		found = slices.DeleteFunc(found, func(d diag.Diagnostic) bool {
			return isIgnored(d) || s.layout.config(d.File.Path).Severity(d.Code) == project.Off
		})
		if len(found) == 0 {
			return nil
		}
		if round == checkRounds || !bareName.MatchString(name) || !r.addMissed(found, old, name) {
			d := slices.MinFunc(found, func(a, b diag.Diagnostic) int { return names.Place(a.Place).Compare(names.Place(b.Place)) })
			at := lineStarts{}.place(d.Place)
			return fmt.Errorf("%s cannot be renamed: a use would be left behind: %s (%s:%d)", old, d.Message, filepath.Base(at.Path), at.Start.Line)
		}
	}
}

// addMissed renames each key that the edited code lacks, and reports whether there was one.
func (r *Renaming) addMissed(found []diag.Diagnostic, old, name string) bool {
	key := regexp.MustCompile(`(?:^|[.:"])(` + old + `)[:"\]]*$`)
	missed := map[string][]Edit{}
	for _, d := range found {
		if d.Code != diag.MissingKey && d.Code != diag.AlwaysNil || !strings.Contains(d.Message, old) {
			continue
		}
		if at := key.FindStringSubmatchIndex(names.Place(d.Place).Text()); at != nil {
			path := d.File.Path
			start, _ := offsetBefore(r.Edits[path], int(d.Span.Start)+at[2])
			missed[path] = append(missed[path], Edit{Start: start, End: start + len(old), Text: name})
		}
	}
	for path, edits := range missed {
		edits = append(edits, r.Edits[path]...)
		slices.SortFunc(edits, func(a, b Edit) int { return cmp.Compare(a.Start, b.Start) })
		r.Edits[path] = slices.Compact(edits)
	}
	return len(missed) > 0
}
