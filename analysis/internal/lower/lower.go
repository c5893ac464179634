// Package lower turns the syntax tree of one file into ir.
//
// A module takes two passes. The first (declare.go) walks its body and notes each definition with
// the scope that it stands in. The second (function.go) lowers one function at a time, knowing all
// the names that the module defines. A nested module waits until its parent is done. Macros are
// never run: those that we understand have a model in a macro_*.go file, listed in macros.go.
package lower

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

type node = grammar.Node

// lowerer holds the state of lowering one file.
type lowerer struct {
	tree  *grammar.Tree
	file  *ir.File
	reuse *reuse // nil if there is no other version

	waiting          []*module
	declared         map[*node]bool  // what the first pass has taken care of
	claimed          []bool          // by index in tree.Annotations
	volatile         map[string]bool // attributes that a call of Module changes
	quotedAttributes map[string]bool // attributes that a quote sets
	atoms            map[string]string
	specScopes       map[*ir.Spec]digest // the hash of the environment of each
	attributeChanges digest              // covers volatile and quotedAttributes

	mod *module
	env *env
	fn  function
	variables
	arena

	scopeEntries int // how many have been copied so far
}

// Source parses and lowers a text. It is safe for concurrent use.
func Source(path, text string) *ir.File {
	return File(path, grammar.Parse(strings.TrimPrefix(text, "\uFEFF")))
}

// File lowers a parsed file. It is safe for concurrent use.
func File(path string, tree *grammar.Tree) *ir.File { return lowerFile(path, tree, nil) }

func lowerFile(path string, tree *grammar.Tree, reuse *reuse) *ir.File {
	l := &lowerer{
		reuse:            reuse,
		tree:             tree,
		file:             &ir.File{Path: path, Text: tree.Text, Ignores: ignores(tree)},
		declared:         map[*node]bool{},
		claimed:          make([]bool, len(tree.Annotations)),
		quotedAttributes: map[string]bool{},
		volatile:         map[string]bool{},
		atoms:            map[string]string{},
		specScopes:       map[*ir.Spec]digest{},
		env:              &env{Scope: &ir.Scope{}},
	}
	l.visible = map[string]int32{}
	if tree.Refused != nil {
		l.problem(diag.TooComplex, tree.Refused.Span, tree.Refused.Message)
	}
	for _, e := range tree.Errors {
		l.problem(diag.Syntax, e.Span, e.Message)
	}
	whole := ir.Span{End: int32(len(tree.Text))}
	script := l.newModule("", whole, ir.Span{}, section{l.children(tree.Root()), whole, true})
	script.script = true
	for i := 0; i < len(l.waiting); i++ {
		l.lowerModule(l.waiting[i])
		l.waiting[i] = nil
	}
	l.reportAnnotations()
	slices.SortStableFunc(l.file.Modules, func(a, b *ir.Module) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	slices.SortStableFunc(l.file.Problems, func(a, b ir.Problem) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return l.file
}

func (l *lowerer) problem(code diag.Code, span ir.Span, message string) {
	l.file.Problems = append(l.file.Problems, ir.Problem{Code: string(code), Span: span, Message: message})
}

// isTooDeep reports whether the tree is cut short somewhere in a span, and says so once.
func (l *lowerer) isTooDeep(span ir.Span) bool {
	cuts := l.tree.TooDeep
	i := sort.Search(len(cuts), func(i int) bool { return cuts[i].Start >= span.Start })
	if i == len(cuts) || cuts[i].Start >= span.End {
		return false
	}
	if !slices.ContainsFunc(l.file.Problems, func(p ir.Problem) bool { return p.Span == cuts[i] }) {
		l.problem(diag.TooComplex, cuts[i], fmt.Sprintf("this is nested more than %d levels deep, so it is not checked", grammar.MaxDepth))
	}
	return true
}
