package grammar

import (
	"slices"
	"sort"
	"strings"
	"time"
)

// Tree-sitter can reuse an old tree, but with this grammar it often parses most of the module again.
// Statements mean the same in any block, so it is given only those around the edit, in a block of
// their own, and their nodes are spliced into a copy of the old tree.

const (
	blockCall   = "x "
	blockOpener = blockCall + "do\n"
	blockCloser = "\nend"
	blockDepth  = 2 // of the Do in such a text
)

// excerpt is a run of the statements of a block. Unless it reaches the block's edge, its first and
// last statements start and end outside the edit, and show that the edit does not join up with those beyond.
type excerpt struct {
	block          *Node
	depth          int
	from, to       int // among the block's children
	atStart, atEnd bool
}

// reparse returns the tree of an edited text, or nil if that takes a whole parse. broken is then set
// if the text surely has a syntax error. t may be nil.
func (t *Tree) reparse(text string, deadline time.Time) (_ *Tree, broken bool) {
	if t == nil || t.Root().Broken || len(t.TooDeep) > 0 {
		return nil, false
	}
	if text == t.Text {
		return t, false
	}
	change := editBetween(t.Text, text)
	if halfway := change.firstHalf(t.Text, text); halfway != "" {
		if between, _ := t.reparse(halfway, deadline); between != nil {
			whole, broken := between.reparse(text, deadline)
			between.discardUnless(whole)
			return whole, broken
		}
	}
	for _, x := range slices.Backward(t.excerptsAround(change)) {
		source, shift := x.source(t, text, change)
		if s := scan(source, false); s.unbalanced != 0 || s.outermost != 1 {
			continue
		}
		part := parseRaw(source, MaxDepth-x.depth+blockDepth, deadline)
		if part == nil || len(part.TooDeep) > 0 {
			return nil, false
		}
		if part.Root().Broken {
			return nil, true
		}
		if block := part.soleBlock(); block != nil && x.fits(t, part.Children(block), shift, change) {
			return &Tree{Text: text, nodes: x.splice(t, part, block, shift, change)}, false
		}
	}
	return nil, false
}

// excerptsAround returns one for each plain block that holds the edit, the outermost first.
func (t *Tree) excerptsAround(change edit) []excerpt {
	var found []excerpt
	for n, depth := t.Root(), 0; ; depth++ {
		children := t.Children(n)
		first := sort.Search(len(children), func(i int) bool { return children[i].End >= change.start })
		past := sort.Search(len(children), func(i int) bool { return children[i].Start > change.oldEnd })
		inside := change.start > n.Start+int32(len("do")) && change.oldEnd < n.End-int32(len("end"))
		switch {
		case n.Kind != KindDo || !inside || !arePlain(children):
		case past == first+1 && t.isWellInside(change, &children[first]):
			found = append(found, excerpt{n, depth, first, past, false, false})
		default:
			found = append(found, excerpt{n, depth, max(first-1, 0), min(past+1, len(children)), first == 0, past == len(children)})
		}
		if past != first+1 {
			return found
		}
		n = &children[first]
	}
}

// isWellInside reports whether an edit leaves alone all that joins a statement to its neighbours:
// its first word, which is no operator, and its last `end`.
func (t *Tree) isWellInside(change edit, statement *Node) bool {
	source := t.Source(statement)
	word := source[:wordEnd(source, 0)]
	return word != "" && word != "not" && change.start > statement.Start+int32(len(word)) &&
		strings.HasSuffix(source, " end") && change.oldEnd < statement.End-int32(len("end"))
}

// arePlain reports whether a block's children are statements, with no clause or second section.
func arePlain(children []Node) bool {
	return !slices.ContainsFunc(children, func(n Node) bool { return n.Kind == KindClause || KindAfter <= n.Kind && n.Kind <= KindElse })
}

// source returns the excerpt of the new text as a block, and what takes its offsets back to that text.
func (x excerpt) source(t *Tree, text string, change edit) (source string, shift int32) {
	children := t.Children(x.block)
	before, start, end, after := blockCall, x.block.Start, x.block.End, ""
	if !x.atStart {
		before, start = blockOpener, children[x.from].Start
	}
	if !x.atEnd {
		end, after = children[x.to-1].End, blockCloser
	}
	return before + text[start:change.moved(end)] + after, start - int32(len(before))
}

// soleBlock returns the Do of a text that is `x do … end` and no more, or nil.
func (t *Tree) soleBlock() *Node {
	statements := t.Children(t.Root())
	if len(statements) != 1 || statements[0].Kind != KindCall {
		return nil
	}
	if parts := t.Children(&statements[0]); len(parts) == 2 && parts[1].Kind == KindDo && int(parts[1].End) == len(t.Text) {
		return &parts[1]
	}
	return nil
}

// fits reports whether the statements at the excerpt's ends have come out as they were.
func (x excerpt) fits(t *Tree, statements []Node, shift int32, change edit) bool {
	children := t.Children(x.block)
	same := func(now, was Node) bool {
		return now.Kind == was.Kind && now.End+shift == change.moved(was.End) && now.Start+shift == change.movedStart(was)
	}
	if len(statements) == 0 {
		return x.atStart && x.atEnd
	}
	return arePlain(statements) && (x.atStart || same(statements[0], children[x.from])) &&
		(x.atEnd || same(statements[len(statements)-1], children[x.to-1]))
}

// splice returns the nodes of t with the excerpt replaced by the statements of block, which is in part.
func (x excerpt) splice(t, part *Tree, block *Node, shift int32, change edit) []Node {
	s := splicer{nodes: roomFor(len(t.nodes) + len(part.nodes))}
	var copyAround func(n *Node) Node
	copyAround = func(n *Node) Node {
		children := t.Children(n)
		copies := make([]Node, 0, len(children))
		keep := func(kept []Node) {
			for i := range kept {
				if child := &kept[i]; child.Start <= x.block.Start && x.block.End <= child.End {
					copies = append(copies, copyAround(child))
				} else {
					copies = append(copies, s.copy(t, child, change.moved(child.End)-child.End))
				}
			}
		}
		if n == x.block {
			keep(children[:x.from])
			for i := range part.Children(block) {
				copies = append(copies, s.copy(part, &part.Children(block)[i], shift))
			}
			children = children[x.to:]
		}
		keep(children)
		around := *n
		around.End, around.first, around.count = change.moved(n.End), 0, int32(len(copies))
		if around.token != 0 {
			around.tokenStart = change.moved(n.tokenStart)
		}
		if len(copies) > 0 {
			around.first, s.nodes = int32(len(s.nodes)), append(s.nodes, copies...)
		}
		return around
	}
	root := copyAround(t.Root())
	return append(s.nodes, root)
}

type splicer struct{ nodes []Node }

// copy appends the descendants of n, moved by so many bytes, and returns n as it then is.
func (s *splicer) copy(from *Tree, n *Node, bytes int32) Node {
	moved, places := *n, int32(0)
	if n.count > 0 {
		first, start := from.firstDescendant(n), len(s.nodes)
		s.nodes, places = append(s.nodes, from.nodes[first:n.first+n.count]...), int32(start)-first
		for i := start; i < len(s.nodes) && bytes|places != 0; i++ {
			s.nodes[i].move(bytes, places)
		}
	}
	moved.move(bytes, places)
	return moved
}

func (n *Node) move(bytes, places int32) {
	n.Start, n.End = n.Start+bytes, n.End+bytes
	// Which nodes have a token or children cannot be predicted, so there is no branch on it.
	n.tokenStart += bytes * min(int32(n.token), 1)
	n.first += places * min(n.count, 1)
}

// firstDescendant returns the lowest index of the nodes under n, which are adjacent.
func (t *Tree) firstDescendant(n *Node) int32 {
	children := t.Children(n)
	for i := range children {
		if children[i].count > 0 {
			return t.firstDescendant(&children[i])
		}
	}
	return n.first
}
