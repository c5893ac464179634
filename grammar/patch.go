package grammar

import (
	"slices"
	"sort"
	"strings"
)

// patchesIn returns the range of the patches that lie in a span or at its end.
func (r *repairer) patchesIn(span Span) (from, to int) {
	from = sort.Search(len(r.patches), func(i int) bool { return r.patches[i].Start >= span.Start })
	to = sort.Search(len(r.patches), func(i int) bool { return r.patches[i].Start > span.End })
	return from, max(from, to)
}

func (r *repairer) apply(p patch) { r.patches = withPatch(r.patches, p) }

// withPatch adds p to ordered patches, in place of those that it covers. An insertion covers none,
// and goes after the others at its offset.
func withPatch(patches []patch, p patch) []patch {
	to := sort.Search(len(patches), func(i int) bool { return patches[i].End > p.End })
	from := to
	for p.Start < p.End && from > 0 && patches[from-1].End > p.Start {
		from--
	}
	return slices.Replace(patches, from, to, p)
}

// patched returns the text of a span with the patches, which lie in it, applied.
func (r *repairer) patched(span Span, patches []patch) string {
	var out strings.Builder
	at := span.Start
	for _, p := range patches {
		out.WriteString(r.text[at:max(at, p.Start)])
		out.WriteString(p.text)
		at = max(at, p.End)
	}
	out.WriteString(r.text[min(at, span.End):span.End])
	return out.String()
}

// originalOffset takes an offset in the patched text back to the original.
func originalOffset(patches []patch, offset int32) int32 {
	return newOffsetMap(patches).start(offset)
}

// offsetMap relates a patched text to the original.
type offsetMap struct {
	patches []patch
	placed  []Span // where each patch's text is in the patched text
}

func newOffsetMap(patches []patch) offsetMap {
	m := offsetMap{patches, make([]Span, len(patches))}
	var shift int32
	for i, p := range patches {
		m.placed[i] = Span{p.Start + shift, p.Start + shift + int32(len(p.text))}
		shift = m.placed[i].End - p.End
	}
	return m
}

// before returns the last patch that starts before an offset, or -1.
func (m offsetMap) before(offset int32) int {
	return sort.Search(len(m.placed), func(i int) bool { return m.placed[i].Start >= offset }) - 1
}

func (m offsetMap) start(offset int32) int32 {
	if i := m.before(offset + 1); i >= 0 && offset < m.placed[i].End {
		return m.patches[i].Start
	}
	return m.end(offset)
}

func (m offsetMap) end(offset int32) int32 {
	i := m.before(offset)
	if i < 0 {
		return offset
	}
	return m.patches[i].End + max(0, offset-m.placed[i].End)
}

// withOriginalOffsets moves the nodes of a patched text to the original, and marks what was patched.
func withOriginalOffsets(patched *Tree, patches []patch) Tree {
	if len(patches) == 0 {
		return *patched
	}
	t, m := Tree{nodes: copyOf(patched.nodes)}, newOffsetMap(patches)
	changed := Span{m.placed[0].Start, m.placed[len(patches)-1].End}
	shift := patches[len(patches)-1].End - changed.End
	for i := range t.nodes {
		switch n := &t.nodes[i]; {
		case n.End < changed.Start:
		case n.Start > changed.End:
			n.Start, n.End, n.tokenStart = n.Start+shift, n.End+shift, n.tokenStart+shift
		default:
			m.restore(n)
		}
	}
	for _, span := range patched.TooDeep {
		t.TooDeep = append(t.TooDeep, Span{m.start(span.Start), m.end(span.End)})
	}
	return t
}

func (m offsetMap) restore(n *Node) {
	if last := m.before(n.End); last >= 0 && m.placed[last].End > n.Start {
		n.Broken = true
		if n.count == 0 && n.Kind != KindDo && n.Kind != KindArguments {
			n.Kind = KindError
		}
	}
	n.Start, n.tokenStart = m.start(n.Start), m.start(n.tokenStart)
	n.End = max(n.Start, m.end(n.End))
}
