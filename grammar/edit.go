package grammar

// edit is one replacement that turns a text into another.
type edit struct{ start, oldEnd, newEnd int32 }

// editBetween finds the edit from the common prefix and suffix.
func editBetween(before, after string) edit {
	const stride = 256
	shorter := min(len(before), len(after))
	prefix := 0
	for prefix+stride <= shorter && before[prefix:prefix+stride] == after[prefix:prefix+stride] {
		prefix += stride
	}
	for prefix < shorter && before[prefix] == after[prefix] {
		prefix++
	}
	oldEnd, newEnd := len(before), len(after)
	for min(oldEnd, newEnd)-stride >= prefix && before[oldEnd-stride:oldEnd] == after[newEnd-stride:newEnd] {
		oldEnd, newEnd = oldEnd-stride, newEnd-stride
	}
	for min(oldEnd, newEnd) > prefix && before[oldEnd-1] == after[newEnd-1] {
		oldEnd, newEnd = oldEnd-1, newEnd-1
	}
	return edit{int32(prefix), int32(oldEnd), int32(newEnd)}
}

// reusable is a faultless statement that an edit leaves alone. Its layout is that of flat_reuse
// in flatten.h.
type reusable struct {
	node               Node
	shift, depth, from int32
}

// untouchedBy returns the largest statements that lie outside an edit, in order.
func (t *Tree) untouchedBy(change edit) []reusable {
	if len(t.TooDeep) > 0 {
		return nil
	}
	var found []reusable
	var visit func(parent *Node, depth int32)
	visit = func(parent *Node, depth int32) {
		children := t.Children(parent)
		for i := range children {
			switch n := &children[i]; {
			case n.count == 0:
			case n.Broken || n.End > change.start && n.Start < change.oldEnd:
				visit(n, depth+1)
			case parent.Kind == KindDo || parent.Kind == KindSource:
				r := reusable{node: *n, depth: depth, from: t.firstDescendant(n)}
				if n.End > change.start {
					r.shift = change.newEnd - change.oldEnd
				}
				found = append(found, r)
			}
		}
	}
	visit(t.Root(), 1)
	return found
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
