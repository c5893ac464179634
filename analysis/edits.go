package analysis

import (
	"maps"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
)

// withEdits returns a snapshot in which the edits are made. The workspace is not changed.
func (s *Snapshot) withEdits(byPath map[string][]Edit) *Snapshot {
	var files []*ir.File
	for _, path := range slices.Sorted(maps.Keys(byPath)) {
		files = append(files, s.editedFile(path, byPath[path]))
	}
	return s.withFiles(files...)
}

// editedFile lowers a file with edits, which are in order and do not overlap.
func (s *Snapshot) editedFile(path string, edits []Edit) *ir.File {
	var edited strings.Builder
	text, done := s.file(path).Text, 0
	for _, edit := range edits {
		edited.WriteString(text[done:edit.Start])
		edited.WriteString(edit.Text)
		done = edit.End
	}
	edited.WriteString(text[done:])
	return s.options.lowerFile(path, edited.String(), lower.Source)
}

// offsetBefore returns where an offset of the edited text was before the edits.
func offsetBefore(edits []Edit, offset int) int {
	for _, edit := range edits {
		if offset < edit.Start+len(edit.Text) {
			break
		}
		offset -= len(edit.Text) - (edit.End - edit.Start)
	}
	return offset
}
