// Package diag holds findings as data, before they are given lines, columns and a format.
package diag

import "github.com/rowls/rowls/analysis/internal/ir"

// Code names a kind of finding. Codes are never renamed.
type Code string

// The codes.
const (
	Syntax          Code = "syntax"
	BadAnnotation   Code = "bad-annotation"
	MissingKey      Code = "missing-key"
	AlwaysNil       Code = "always-nil"
	BadArgument     Code = "bad-argument"
	BadReturn       Code = "bad-return"
	NoMatch         Code = "no-match"
	DeadClause      Code = "dead-clause"
	NonExhaustive   Code = "non-exhaustive"
	EmptyType       Code = "empty-type"
	Undefined       Code = "undefined"
	MaybeMissingKey Code = "maybe-missing-key"
	OpenSelection   Code = "open-selection"
	TooComplex      Code = "too-complex"
)

// Place is a range in a file.
type Place struct {
	File *ir.File
	Span ir.Span
}

// Related is a second place that explains a finding, such as "built here, in Accounts.new/2".
type Related struct {
	Place
	Message string
}

// Diagnostic is one finding.
type Diagnostic struct {
	Place
	Code    Code
	Message string   // one plain line, which ends with Suggestion if there is one
	Notes   []string // such as "user is %{email: binary()}"
	Related []Related
	// AtMostWarning is set when the finding rests on a @spec or @type, or on a `# $` comment.
	AtMostWarning bool
	Fix
}

// Fix is what a quick fix needs to know.
type Fix struct {
	Suggestion    string   // such as "did you mean :email?"
	NearestKey    string   // as source text: `:email` or `"email"`
	MissedClauses []string // patterns as source text, with ", " between a function's parameters
}
