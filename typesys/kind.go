package typesys

// Kinds is a set of kinds of value. The kinds are disjoint, and every value has one.
type Kinds uint16

// The kinds. Those with a structure come first, in the order of Type.shapes.
const (
	KindTuple Kinds = 1 << iota
	KindList        // a non-empty list, proper or not
	KindMap
	KindFunction
	KindPid
	KindAtom
	KindBinary
	KindInteger
	KindFloat
	KindBits // a bitstring that is not a binary
	KindEmptyList
	KindPort
	KindReference
	KindAbsent

	valueKinds = KindAbsent - 1
	allKinds   = valueKinds | KindAbsent
)

// shapeKind indexes Type.shapes.
type shapeKind int

const (
	tuples shapeKind = iota
	lists
	records
	functions
	cells
	shapeKinds
)

func (k shapeKind) kinds() Kinds { return 1 << k }
