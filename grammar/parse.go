package grammar

import (
	"fmt"
	"runtime"
	"sync"
	"time"
)

// The limits on one text, all far above real code.
const (
	MaxSize      = 8 << 20          // bytes; a longer text is Refused
	MaxDepth     = 2000             // levels of the tree; what lies deeper is a KindTooDeep
	MaxParseTime = 10 * time.Second // a text that takes longer is Refused
)

// Parse parses a text. It always returns a tree, and is safe for concurrent use.
func Parse(text string) *Tree {
	tree, c := parse(text, cTree{})
	c.close()
	return tree
}

// Reparser parses the successive versions of one text, each time reusing the work of the last.
// The zero value is ready, and is safe for concurrent use.
type Reparser struct {
	mu   sync.Mutex
	last *cTree
}

// Parse returns the same as the function Parse. Earlier trees stay valid.
func (r *Reparser) Parse(text string) *Tree {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.last == nil {
		r.last = new(cTree)
		runtime.AddCleanup(r, (*cTree).close, r.last)
	}
	tree, c := parse(text, *r.last)
	r.last.close()
	*r.last = c
	return tree
}

// Close frees the memory kept for the next Parse, without waiting for the garbage collector to.
// The Reparser may be used again.
func (r *Reparser) Close() {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.last != nil {
		r.last.close()
	}
}

func parse(text string, old cTree) (*Tree, cTree) {
	if len(text) > MaxSize {
		return refuse(text, fmt.Sprintf("this file is larger than %d MiB, so it is not checked", MaxSize>>20)), cTree{}
	}
	deadline := time.Now().Add(MaxParseTime)
	scanned := scan(text, false)
	c, ok := parseC(scanned.masked(), old, deadline)
	if !ok {
		return refuseSlow(text), cTree{}
	}
	tree := c.flatten()
	if tree.Root().Broken {
		if old.tree == nil {
			old = c
		}
		scanned = scan(text, true)
		repaired, repairedC, ok := repair(scanned, tree, old, deadline)
		c.close()
		if !ok {
			return refuseSlow(text), cTree{}
		}
		tree, c = repaired, repairedC
	}
	tree.Text = text
	tree.findTooDeep()
	tree.Comments = scanned.comments
	tree.Annotations = scanned.parseAnnotations()
	return tree, c
}

func refuseSlow(text string) *Tree {
	return refuse(text, fmt.Sprintf("this file takes more than %v to parse, so it is not checked", MaxParseTime))
}

func refuse(text, why string) *Tree {
	return &Tree{Text: text, Refused: &SyntaxError{Message: why}, nodes: []Node{{Kind: KindSource}}}
}

func (t *Tree) findTooDeep() {
	for i := range t.nodes {
		if t.nodes[i].Kind == KindTooDeep {
			t.TooDeep = append(t.TooDeep, t.nodes[i].Span)
		}
	}
}

// rejectReservedWords makes errors of the words that tree-sitter reads as variables wherever it
// does not expect a keyword, such as a stray `end`.
func (t *Tree) rejectReservedWords() {
	found := false
	for i := range t.nodes { // children come before their parent
		parent := &t.nodes[i]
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

func isReserved(word string) bool {
	switch word {
	case "do", "end", "else", "rescue", "catch", "after", "fn", "when", "and", "or", "in":
		return true
	}
	return false
}
