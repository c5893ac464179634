package grammar

import (
	"cmp"
	"fmt"
	"runtime"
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
	tree, raw := parse(text, nil)
	raw.close()
	return tree
}

// Reparser parses the successive versions of one text, each time reusing the work of the last.
// The zero value is ready, and is safe for concurrent use.
type Reparser struct {
	mu      sync.Mutex
	last    *parsed
	cleanup runtime.Cleanup
}

// Parse returns the same as the function Parse. Earlier trees stay valid.
func (r *Reparser) Parse(text string) *Tree {
	r.mu.Lock()
	defer r.mu.Unlock()
	tree, raw := parse(text, r.last)
	r.keep(raw)
	return tree
}

// Close frees the memory kept for the next Parse, without waiting for the garbage collector to.
// The Reparser may be used again.
func (r *Reparser) Close() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.keep(nil)
}

func (r *Reparser) keep(raw *parsed) {
	r.cleanup.Stop()
	r.last.close()
	r.last, r.cleanup = raw, runtime.Cleanup{}
	if raw != nil {
		r.cleanup = runtime.AddCleanup(r, (*parsed).close, raw)
	}
}

// parse returns the tree of a text, and what tree-sitter made of it once it was masked and mended.
func parse(text string, old *parsed) (*Tree, *parsed) {
	if len(text) > MaxSize {
		return refuse(text, fmt.Sprintf("this file is larger than %d MiB, so it is not checked", MaxSize>>20)), nil
	}
	deadline := time.Now().Add(MaxParseTime)
	scanned := scan(text, false)
	var raw *parsed
	var tree Tree
	// While someone types, the text is often plainly broken, and tree-sitter is slow to say so.
	if old == nil || scanned.unbalanced == 0 {
		var ok bool
		if raw, ok = parseRaw(scanned.masked(), old, deadline); !ok {
			return refuseSlow(text), nil
		}
		tree = raw.Tree
	}
	if raw == nil || tree.Root().Broken {
		defer raw.close()
		scanned = scan(text, true)
		if tree, raw = repair(scanned, cmp.Or(old, raw), deadline); raw == nil {
			return refuseSlow(text), nil
		}
	}
	tree.Text, tree.Comments, tree.Annotations = text, scanned.comments, scanned.parseAnnotations()
	if len(scanned.signs) > 0 {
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
// as variables wherever it does not expect a keyword, such as a stray `end`.
func (t *Tree) review() {
	found := false
	for i := range t.nodes { // children come before their parent
		parent := &t.nodes[i]
		if parent.Kind == KindTooDeep {
			t.TooDeep = append(t.TooDeep, parent.Span)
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

func isReserved(word string) bool {
	switch word {
	case "do", "end", "else", "rescue", "catch", "after", "fn", "when", "and", "or", "in":
		return true
	}
	return false
}
