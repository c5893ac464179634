package ir

import "strings"

// Doc is the text of a `@doc` or its kin. Few are ever shown, so a heredoc keeps its indent until then.
type Doc struct {
	Written string
	Closing string // the last line of a heredoc, or ""
}

// IsEmpty reports whether there is nothing to show.
func (d Doc) IsEmpty() bool { return strings.TrimSpace(d.Written) == "" }

// Text returns the doc as it is to be shown.
func (d Doc) Text() string {
	if d.Closing == "" {
		return d.Written
	}
	indent := d.Closing[:len(d.Closing)-len(strings.TrimLeft(d.Closing, " \t"))]
	var doc strings.Builder
	doc.Grow(len(d.Written))
	for line := range strings.Lines(d.Written) {
		doc.WriteString(strings.TrimRight(strings.TrimPrefix(line, indent), "\r\n"))
		doc.WriteByte('\n')
	}
	return strings.TrimSpace(doc.String())
}
