package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"
)

// The limits on one text, all far above real code.
const (
	MaxSize      = 4 << 20          // bytes; a longer text is Refused
	MaxDepth     = 2000             // levels of the tree; what lies deeper is a KindTooDeep
	MaxParseTime = 10 * time.Second // a text that takes longer is Refused
)

// Parse parses a text. It always returns a tree, and is safe for concurrent use.
func Parse(text string) *Tree {
	tree, _ := parse(text, nil)
	return tree
}

// Reparser parses the successive versions of one text, each time reusing the work of the last.
// The zero value is ready, and is safe for concurrent use.
type Reparser struct {
	mu     sync.Mutex
	last   *Tree // as tree-sitter read it
	shared bool  // a tree that Parse returned may have the nodes of last
}

// Parse returns the same as the function Parse. Earlier trees stay valid.
func (r *Reparser) Parse(text string) (tree *Tree) {
	r.mu.Lock()
	defer r.mu.Unlock()
	tree, r.last = parse(text, r.last)
	r.shared = true
	return tree
}

// Lend is Parse for a caller that is done with the tree, and with all its nodes, when read returns.
// Their memory then serves the next edit. read must not use r.
func (r *Reparser) Lend(text string, read func(*Tree)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	tree, raw := parse(text, r.last)
	if !r.shared {
		r.last.discardUnless(raw)
	}
	r.last, r.shared = raw, r.shared && raw == r.last
	read(tree)
	tree.discardUnless(raw)
}

// Close drops what is kept for the next Parse. The Reparser may be used again.
func (r *Reparser) Close() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.last = nil
}

// parse returns the tree of a text, and what tree-sitter made of it once it was masked and mended.
func parse(text string, old *Tree) (_, raw *Tree) {
	if len(text) > MaxSize {
		return refuse(text, fmt.Sprintf("this file is larger than %d MiB, so it is not checked", MaxSize>>20)), nil
	}
	deadline := time.Now().Add(MaxParseTime)
	var scanned *scanner
	if old == nil {
		scanned = scanToAbridge(text)
	} else {
		scanned = scan(text, false)
	}
	// While someone types, the text is often plainly broken, and tree-sitter is slow to say so.
	if old == nil || scanned.unbalanced == 0 {
		masked, broken := scanned.masked(), false
		if raw, broken = old.reparse(masked, deadline); raw == nil && !broken {
			if raw = scanned.parseWhole(masked, deadline); raw == nil {
				return refuseSlow(text), nil
			}
		}
	}
	var tree Tree
	if raw != nil && !raw.Root().Broken {
		tree = *raw
	} else {
		scanned = scan(text, true)
		if tree, raw = repair(scanned, cmp.Or(old, raw), deadline); raw == nil {
			return refuseSlow(text), nil
		}
	}
	tree.Text, tree.Comments, tree.Annotations = text, scanned.comments, scanned.parseAnnotations()
	if slices.ContainsFunc(scanned.standIns, func(s standIn) bool { return s.by == maskedSign }) {
		tree.restoreSigns()
	}
	return &tree, raw
}

func refuseSlow(text string) *Tree {
	return refuse(text, fmt.Sprintf("this file takes more than %v to parse, so it is not checked", MaxParseTime))
}

func refuse(text, why string) *Tree {
	return &Tree{Text: text, Refused: &SyntaxError{Message: why}, nodes: []Node{{Kind: KindSource}}}
}

// review lists the nodes that are too deep. It also makes errors of the words that tree-sitter reads
// as variables wherever it does not expect a keyword, such as a stray `end`, and of the keywords
// that it cuts out of a longer word.
func (t *Tree) review() {
	found := false
	for i := range t.nodes { // children come before their parent
		parent := &t.nodes[i]
		if parent.Kind == KindTooDeep {
			t.TooDeep = append(t.TooDeep, parent.Span)
		}
		if (parent.Kind == KindDo || parent.Kind == KindFn) && t.splitsAWord(parent) {
			parent.Broken, found = true, true
		}
		children := t.Children(parent)
		for j := range children {
			child := &children[j]
			if child.Kind == KindIdentifier && (parent.Kind != KindDot || j == 0) && isReserved(t.Source(child)) {
				child.Kind, child.Broken, found = KindError, true, true
			}
			if found && child.Broken {
				parent.Broken = true
			}
		}
	}
}

// splitsAWord reports whether a block's `do` or `end` is only the start of a word, as in `M doe`.
func (t *Tree) splitsAWord(block *Node) bool {
	isCut := func(start int32, keyword string) bool {
		return start >= 0 && strings.HasPrefix(t.Text[start:], keyword) && wordEnd(t.Text, int(start)) > int(start)+len(keyword)
	}
	return isCut(block.Start, "do") || isCut(block.End-int32(len("end")), "end")
}

func isReserved(word string) bool {
	switch word {
	case "do", "end", "else", "rescue", "catch", "after", "fn", "when", "and", "or", "in":
		return true
	}
	return false
}
