package main

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/rowls/rowls/analysis"
)

// The escapes of GitHub Actions' workflow commands.
var (
	githubData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

func writeGitHub(out *bytes.Buffer, r *report) error {
	for _, d := range r.diagnostics {
		level := "notice"
		if d.Severity == analysis.SeverityError || d.Severity == analysis.SeverityWarning {
			level = string(d.Severity)
		}
		file := printable(githubProperty.Replace(filepath.ToSlash(r.name(d.Path))))
		fmt.Fprintf(out, "::%s file=%s,line=%d,endLine=%d", level, file, d.Start.Line, d.End.Line)
		// Columns are allowed only within one line.
		if d.Start.Line == d.End.Line {
			fmt.Fprintf(out, ",col=%d,endColumn=%d", d.Start.Column, d.End.Column)
		}
		message := strings.Join(append([]string{printable(d.Message)}, r.remarks(d)...), "\n")
		fmt.Fprintf(out, ",title=rowls %s::%s\n", d.Code, githubData.Replace(printableLines(message)))
	}
	return nil
}
