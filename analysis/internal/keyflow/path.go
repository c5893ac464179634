package keyflow

// label is a place in a container.
type label struct {
	kind        labelKind
	isString    bool
	ofPair      bool   // a position whose tag is the key of a map or a keyword list
	index, size uint8  // a size of 0 is any size
	name        string // a key or a tuple's tag; "" is any
}

type labelKind uint8

const (
	labelField labelKind = iota // of a map or a keyword list
	labelElement
	labelPosition
	labelParameter
	labelReturned
	labelCell
	labelCellWrite
)

var (
	anyField  = label{kind: labelField}
	element   = label{kind: labelElement}
	returned  = label{kind: labelReturned}
	cell      = label{kind: labelCell}
	cellWrite = label{kind: labelCellWrite}
)

func field(k Key) label { return label{kind: labelField, name: k.Name, isString: k.IsString} }

func position(index, size int, tag string) label {
	return label{kind: labelPosition, index: uint8(index), size: uint8(size), name: tag}
}

func parameter(index int) label { return label{kind: labelParameter, index: uint8(index)} }

// pairValue is where a field's value is when its map is taken as a list of pairs.
func pairValue(field label) label {
	return label{kind: labelPosition, index: 1, size: 2, name: field.name, isString: field.isString, ofPair: true}
}

func (l label) mayBe(m label) bool { return l.index == m.index && l.mayBeShaped(m) }

func (l label) mayBeShaped(m label) bool {
	return l.kind == m.kind &&
		(l.size == m.size || l.size == 0 || m.size == 0) &&
		(l.name == "" || m.name == "" || l.name == m.name && l.isString == m.isString)
}

// path leads from a value to the map that is being followed. The nil path is the map itself.
//
// Recursion makes paths of any length, and nested state makes a great many. So some are folded: such
// a path has several tails, perhaps itself among them, and stands for all that can be read that way.
// All paths that begin with one literal key are folded into one, which costs little precision since
// they all lead to the same key. Others are folded when they get long or repeat themselves.
type path struct {
	id      uint64 // from 1
	top     label
	depth   int // how many labels come before the end or a literal key
	folded  bool
	tails   []*path
	readers []func(tail *path) // told of the tails that a folded path gets later
}

const exactDepth = 5

type pathName struct {
	top, next label
	tail      *path // nil if folded
}

type paths struct {
	exact, folded map[pathName]*path
	hasTail       map[[2]*path]bool
	rough         bool // fold all that can be
}

func newPaths() *paths {
	return &paths{exact: map[pathName]*path{}, folded: map[pathName]*path{}, hasTail: map[[2]*path]bool{}}
}

func (ps *paths) nextID() uint64 { return uint64(len(ps.exact)+len(ps.folded)) + 1 }

func (ps *paths) push(top label, tail *path) *path {
	switch {
	case top.kind == labelField && top.name != "":
		return ps.fold(pathName{top: top}, tail, 0)
	case tail != nil && ps.rough:
		return ps.fold(pathName{top: top}, tail, exactDepth)
	case tail != nil && (tail.depth >= exactDepth || tail.repeats(top)):
		return ps.fold(pathName{top: top, next: tail.top}, tail, exactDepth)
	}
	name := pathName{top: top, tail: tail}
	p := ps.exact[name]
	if p == nil {
		p = &path{id: ps.nextID(), top: top, depth: 1, tails: []*path{tail}}
		if tail != nil {
			p.depth += tail.depth
		}
		ps.exact[name] = p
	}
	return p
}

// repeats reports whether the exact part of a path already has a label twice.
func (p *path) repeats(l label) bool {
	count := 0
	for at := p; at != nil && !at.folded; at = at.tails[0] {
		if at.top == l {
			count++
		}
	}
	return count >= 2
}

// isDefinite reports whether a path is one short sequence of labels, with no computed key.
func (p *path) isDefinite(depth int) bool {
	return p == nil || depth > 0 && len(p.tails) == 1 && p.top != anyField && p.tails[0].isDefinite(depth-1)
}

// has reports whether the exact part of a path goes through l.
func (p *path) has(l label) bool {
	return p != nil && (p.top == l || !p.folded && p.tails[0].has(l))
}

func (ps *paths) fold(name pathName, tail *path, depth int) *path {
	p := ps.folded[name]
	if p == nil {
		p = &path{id: ps.nextID(), top: name.top, depth: depth, folded: true}
		ps.folded[name] = p
	}
	if pair := [2]*path{p, tail}; !ps.hasTail[pair] {
		ps.hasTail[pair] = true
		p.tails = append(p.tails, tail)
		for _, read := range p.readers {
			read(tail)
		}
	}
	return p
}

func (p *path) eachTail(read func(*path)) {
	if p.folded {
		p.readers = append(p.readers, read)
	}
	for _, tail := range p.tails {
		read(tail)
	}
}

// rekey yields p as seen from a map, if p starts at one of its pairs, or else the reverse.
func (ps *paths) rekey(p *path, toMap bool, yield func(*path)) {
	var top label
	switch {
	case toMap && p.top.mayBe(pairValue(anyField)):
		top = label{kind: labelField, name: p.top.name, isString: p.top.isString}
	case !toMap && p.top.kind == labelField:
		top = pairValue(p.top)
	default:
		return
	}
	p.eachTail(func(tail *path) { yield(ps.push(top, tail)) })
}

// passes reports whether a move that only filters lets p through, while key is being followed.
func (m *move) passes(p *path, key Key) bool {
	top := field(key)
	if p != nil {
		top = p.top
	}
	switch m.op {
	case without:
		return top != m.label
	case only:
		return top.mayBe(m.label) || top.kind == labelElement
	case contents:
		return p != nil && top.kind == labelField
	case ifShaped:
		return top.mayBeShaped(m.label)
	case ifUnshaped:
		return top.kind != labelPosition || top.size != m.label.size || top.name != m.label.name
	}
	return true
}
