package analysis

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/analysis/internal/project"
)

// Severity is how serious a finding is, spelt as in rowls.toml.
type Severity string

// The severities.
const (
	SeverityError       Severity = "error"
	SeverityWarning     Severity = "warning"
	SeverityInformation Severity = "information"
	SeverityHint        Severity = "hint"
)

// Diagnostic is one finding.
type Diagnostic struct {
	Place
	Severity   Severity
	Code       string
	Message    string // one line, which ends with Suggestion if there is one
	Suggestion string // such as "did you mean :email?"
	Notes      []string
	Related    []Related

	fix diag.Fix
}

// Related is a second place that explains a finding.
type Related struct {
	Place
	Message string
}

// Codes returns every diagnostic code, sorted.
func Codes() []string { return project.Codes() }

// Diagnostics returns the findings in some files, sorted by place; pass Paths for all of them.
// Files that are unknown or not reported on give none. progress may be nil.
func (s *Snapshot) Diagnostics(ctx context.Context, paths []string, progress Progress) ([]Diagnostic, error) {
	var files []*ir.File
	for _, path := range paths {
		if file := s.index.File(path); file != nil && s.layout.reports(path) {
			files = append(files, file)
		}
	}
	findings, err := s.findings(ctx, files, progress)
	if err != nil {
		return nil, err
	}
	lines := lineStarts{}
	var shown []Diagnostic
	for _, finding := range findings {
		severity := s.layout.config(finding.File.Path).Severity(finding.Code)
		if severity == project.Off || isIgnored(finding) {
			continue
		}
		if finding.AtMostWarning && Severity(severity) == SeverityError {
			severity = string(SeverityWarning)
		}
		shown = append(shown, present(finding, Severity(severity), lines))
	}
	slices.SortFunc(shown, compareDiagnostics)
	return slices.CompactFunc(shown, func(a, b Diagnostic) bool { return compareDiagnostics(a, b) == 0 }), nil
}

// findings returns all that is wrong in files, before settings and comments silence any of it.
func (s *Snapshot) findings(ctx context.Context, files []*ir.File, progress Progress) ([]diag.Diagnostic, error) {
	if progress == nil {
		progress = func(int, int) {}
	}
	inferred, err := s.engine.Check(ctx, files, progress)
	if err != nil {
		return nil, err
	}
	var findings []diag.Diagnostic
	wanted := make(map[*ir.File]bool, len(files))
	for _, file := range files {
		wanted[file] = true
		for _, problem := range file.Problems {
			findings = append(findings, diag.Diagnostic{
				Place:         diag.Place{File: file, Span: problem.Span},
				Code:          diag.Code(problem.Code),
				Message:       problem.Message,
				AtMostWarning: problem.Warning,
			})
		}
	}
	for _, finding := range inferred {
		if wanted[finding.File] {
			findings = append(findings, finding)
		}
	}
	return findings, nil
}

func isIgnored(d diag.Diagnostic) bool {
	return slices.ContainsFunc(d.File.Ignores, func(ignore ir.Ignore) bool {
		onLine := ignore.Lines.Start <= d.Span.Start && d.Span.Start < ignore.Lines.End
		return onLine && (len(ignore.Codes) == 0 || slices.Contains(ignore.Codes, string(d.Code)))
	})
}

func present(d diag.Diagnostic, severity Severity, lines lineStarts) Diagnostic {
	shown := Diagnostic{
		Place:      lines.place(d.Place),
		Severity:   severity,
		Code:       string(d.Code),
		Message:    d.Message,
		Suggestion: d.Suggestion,
		Notes:      slices.Clone(d.Notes),
		fix:        d.Fix,
	}
	for _, related := range d.Related {
		// The prelude has no file that anyone could open.
		if related.File != nil && !isPrelude(related.File) {
			shown.Related = append(shown.Related, Related{Place: lines.place(related.Place), Message: related.Message})
		}
	}
	return shown
}

func isPrelude(file *ir.File) bool { return slices.ContainsFunc(file.Modules, prelude.Is) }

func compareDiagnostics(a, b Diagnostic) int {
	return cmp.Or(
		strings.Compare(a.Path, b.Path),
		cmp.Compare(a.Start.Offset, b.Start.Offset),
		cmp.Compare(a.End.Offset, b.End.Offset),
		strings.Compare(a.Code, b.Code),
		strings.Compare(a.Message, b.Message),
	)
}
