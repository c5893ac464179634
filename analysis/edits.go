package analysis

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
)

// withEdits returns a snapshot in which the edits are made. The workspace is not changed.
func (s *Snapshot) withEdits(byPath map[string][]Edit) *Snapshot {
	var files []*ir.File
	for _, path := range slices.Sorted(maps.Keys(byPath)) {
		files = append(files, s.options.lowerFile(path, s.editedText(path, byPath[path]), lower.Source))
	}
	return s.withFiles(files...)
}

// editedText returns the text of a file with edits, which are in order and do not overlap.
func (s *Snapshot) editedText(path string, edits []Edit) string {
	var edited strings.Builder
	text, done := s.file(path).Text, 0
	for _, edit := range edits {
		edited.WriteString(text[done:edit.Start])
		edited.WriteString(edit.Text)
		done = edit.End
	}
	edited.WriteString(text[done:])
	return edited.String()
}

// offsetBefore returns where an offset of the edited text was before the edits. For one in the text
// of an edit it returns that edit's start and index; otherwise the index is -1.
func offsetBefore(edits []Edit, offset int) (before, inEdit int) {
	for i, edit := range edits {
		if offset < edit.Start {
			break
		}
		if offset < edit.Start+len(edit.Text) {
			return edit.Start, i
		}
		offset -= len(edit.Text) - (edit.End - edit.Start)
	}
	return offset, -1
}

// baseline is the findings before some edits, by which those after them are told to be new.
type baseline map[findingKey]bool

// findingKey identifies a finding across edits. Its wording may change with the types.
type findingKey struct {
	path             string
	offset           int
	code             diag.Code
	ignored, warning bool
}

func keyOfFinding(d diag.Diagnostic, offset int) findingKey {
	return findingKey{d.File.Path, offset, d.Code, isIgnored(d), d.AtMostWarning}
}

func (s *Snapshot) baseline(ctx context.Context, paths []string) (baseline, error) {
	found, err := s.findings(ctx, s.filesAt(paths), nil)
	known := baseline{}
	for _, d := range found {
		known[keyOfFinding(d, int(d.Span.Start))] = true
	}
	return known, err
}

// newFindings returns what is wrong in some files of s, which the edits made, and was not before.
func (s *Snapshot) newFindings(ctx context.Context, paths []string, known baseline, edits map[string][]Edit) ([]diag.Diagnostic, error) {
	found, err := s.findings(ctx, s.filesAt(paths), nil)
	found = slices.DeleteFunc(found, func(d diag.Diagnostic) bool {
		made := edits[d.File.Path]
		offset, i := offsetBefore(made, int(d.Span.Start))
		inserted := i >= 0 && made[i].Start == made[i].End
		return !inserted && known[keyOfFinding(d, offset)]
	})
	return found, err
}

// filesAt returns the project's files among paths.
func (s *Snapshot) filesAt(paths []string) []*ir.File {
	var files []*ir.File
	for _, path := range paths {
		if file := s.index.File(path); file != nil {
			files = append(files, file)
		}
	}
	return files
}
