// Package index answers questions about names across the files of a project.
package index

import "github.com/rowls/rowls/analysis/internal/ir"

// TargetKind tells what a call turned out to name.
type TargetKind uint8

// The kinds of Target.
const (
	Unresolved TargetKind = iota // it may be a function or a macro
	Function                     // Func is its definition, in the project, a dependency or the prelude
	Unseen                       // surely a function, whose definition we do not have
	Macro                        // surely a macro; Func is set if we have it
	Undefined                    // its module is wholly in sight, and has no such function
)

// Target is what a call names.
type Target struct {
	Kind   TargetKind
	Module string // where it is defined, if that is known
	Func   *ir.Func
}
