package grammar

import "sync"

// spareNodes holds the nodes of trees that no one can read any more. Each edit copies a whole tree,
// which would be the most of its garbage.
var spareNodes sync.Pool

// roomFor returns an empty list with room for so many nodes.
func roomFor(count int) []Node {
	if spare, ok := spareNodes.Get().(*[]Node); ok && count <= cap(*spare) && cap(*spare) <= 2*count {
		return (*spare)[:0]
	}
	return make([]Node, 0, count+count/16)
}

func copyOf(nodes []Node) []Node { return append(roomFor(len(nodes)), nodes...) }

// discardUnless gives up the nodes of a tree, unless another has them too. Either may be nil.
func (t *Tree) discardUnless(kept *Tree) {
	if t != nil && (kept == nil || &t.nodes[0] != &kept.nodes[0]) {
		spareNodes.Put(new(t.nodes))
	}
}
