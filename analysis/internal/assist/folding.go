package assist

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/grammar"
)

// FoldKind is what a Fold holds.
type FoldKind uint8

// The kinds of Fold.
const (
	FoldCode FoldKind = iota
	FoldComment
	FoldImports
)

// Fold is a run of lines that can be hidden behind its first. Start and End lie on the first and last.
type Fold struct {
	Start, End int
	Kind       FoldKind
}

type folder struct {
	tree  *grammar.Tree
	folds []Fold
}

// Folds returns the folds of a file, outermost first.
func Folds(tree *grammar.Tree) []Fold {
	f := &folder{tree: tree}
	f.node(tree.Root(), FoldCode)
	f.runs(slices.DeleteFunc(slices.Clone(tree.Comments), func(s grammar.Span) bool { return !halftyped.StartsLine(tree.Text, int(s.Start)) }), FoldComment)
	slices.SortStableFunc(f.folds, func(a, b Fold) int { return a.Start - b.Start })
	return f.folds
}

func (f *folder) add(start, end int, kind FoldKind) {
	if start < end && strings.Contains(f.tree.Text[start:end], "\n") {
		f.folds = append(f.folds, Fold{start, end, kind})
	}
}

// before returns the end of the last line before the one that holds an offset.
func (f *folder) before(at int) int { return halftyped.LineStart(f.tree.Text, at) - 1 }

func (f *folder) node(n *grammar.Node, kind FoldKind) {
	text, children := f.tree.Source(n), f.tree.Children(n)
	if !strings.Contains(text, "\n") {
		return
	}
	start := int(n.Start)
	end := start + len(strings.TrimRight(text, " \t\r\n"))
	switch n.Kind {
	case grammar.KindDo:
		// Each section folds apart, and its closing word stays in sight.
		for _, child := range children {
			if child.Kind >= grammar.KindAfter && child.Kind <= grammar.KindElse {
				f.add(start, f.before(int(child.Start)), kind)
				start = int(child.Start)
			}
		}
		f.add(start, f.before(end), kind)
	case grammar.KindFn, grammar.KindMap, grammar.KindList, grammar.KindTuple, grammar.KindBitstring,
		grammar.KindString, grammar.KindCharlist, grammar.KindSigil:
		f.add(start, f.before(end), kind)
	case grammar.KindArguments:
		if n.Operator() == "(" {
			f.add(start, f.before(end), kind)
		}
	case grammar.KindClause:
		f.add(start, end, kind)
	case grammar.KindUnary:
		if strings.HasPrefix(text, "@doc ") || strings.HasPrefix(text, "@moduledoc ") || strings.HasPrefix(text, "@typedoc ") {
			kind = FoldComment
		}
	}
	var directives []grammar.Span
	for i := range children {
		child := &children[i]
		f.node(child, kind)
		if parts := f.tree.Children(child); child.Kind == grammar.KindCall && len(parts) > 0 &&
			slices.Contains([]string{"alias", "import", "require", "use"}, f.tree.Source(&parts[0])) {
			directives = append(directives, child.Span)
		}
	}
	f.runs(directives, FoldImports)
}

// runs folds each run of spans that stand on consecutive lines.
func (f *folder) runs(spans []grammar.Span, kind FoldKind) {
	for first := 0; first < len(spans); {
		last := first
		for last+1 < len(spans) && spans[last].End <= spans[last+1].Start &&
			strings.Count(f.tree.Text[spans[last].End:spans[last+1].Start], "\n") == 1 {
			last++
		}
		if last > first {
			f.add(int(spans[first].Start), int(spans[last].End), kind)
		}
		first = last + 1
	}
}
