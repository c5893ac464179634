// Package assist answers an editor's questions about one file, one feature to a source file.
// Places are byte offsets, and every string is plain text: rendering is the caller's.
package assist

import (
	"context"
	"strings"

	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// View is one file in its project.
type View struct {
	Project *index.Project
	Engine  *engine.Engine
	File    *ir.File
	// Tree returns the file's syntax tree.
	Tree func() *grammar.Tree
	// With returns a throwaway view in which the file has another text.
	With func(text string) *View
	// DeclareSignature returns the edit that gives a function its inferred signature, or an empty one.
	DeclareSignature func(context.Context, *ir.Func) (Edit, error)
	// ModuleNames lists the modules outside the project.
	ModuleNames func() []string
}

// Edit replaces a range of a file.
type Edit struct {
	Start, End int
	Text       string
}

func replace(span ir.Span, text string) Edit { return Edit{int(span.Start), int(span.End), text} }

func insert(at int, text string) Edit { return Edit{at, at, text} }

func holds(span ir.Span, offset int) bool { return int(span.Start) <= offset && offset < int(span.End) }

func touches(span ir.Span, start, end int) bool {
	return int(span.Start) <= end && start <= int(span.End)
}

func length(span ir.Span) int32 { return span.End - span.Start }

func source(file *ir.File, span ir.Span) string {
	if span.Start < 0 || span.Start > span.End || int(span.End) > len(file.Text) {
		return ""
	}
	return file.Text[span.Start:span.End]
}

// newline returns the line ending that a text uses.
func newline(text string) string {
	if strings.HasPrefix(text[halftyped.LineEnd(text, 0):], "\r\n") {
		return "\r\n"
	}
	return "\n"
}

// typeOf returns the type at a node, or nil if inference did not get there.
func (v *View) typeOf(ctx context.Context, f *ir.Func, e ir.Expr) (*typesys.Type, error) {
	facts, err := v.Engine.FactsAround(ctx, f, e.NodeID())
	if err != nil {
		return nil, err
	}
	return facts.Type(e.NodeID()), nil
}
