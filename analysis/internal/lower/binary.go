package lower

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// segmentType is what stands after `::` in a binary.
type segmentType struct {
	name    string // such as "binary" or "utf8"
	size    *node
	unit    int64
	unknown bool // a macro gives some of it
}

func (l *lowerer) readSegmentType(n *node, t *segmentType) {
	n = l.unwrap(n)
	switch name := l.localName(n); {
	case isBinary(n, "-"):
		left, right := l.operands(n)
		l.readSegmentType(left, t)
		l.readSegmentType(right, t)
	case isBinary(n, "*"):
		size, unit := l.operands(n)
		t.size = size
		l.readUnit(unit, t)
	case n.Kind == grammar.KindInteger || isUnary(n, "@") || isUnary(n, "^"):
		t.size = n
	case name == "size":
		t.size = l.child(l.child(n, 1), 0)
	case name == "unit":
		l.readUnit(l.child(l.child(n, 1), 0), t)
	default:
		if name == "" {
			name = l.source(n)
		}
		switch name {
		case "integer", "float", "binary", "bytes", "bitstring", "bits", "utf8", "utf16", "utf32":
			t.name = name
		case "signed", "unsigned", "big", "little", "native":
		default:
			if _, bound := l.lookup(name, 0, 0); bound && n.Kind == grammar.KindIdentifier {
				t.size = n
			} else {
				t.unknown = true
			}
		}
	}
}

func (l *lowerer) readUnit(n *node, t *segmentType) {
	unit, ok := l.integerOf(n)
	t.unit, t.unknown = unit, t.unknown || !ok
}

// layout returns what a segment holds, and its size in bits modulo 8, or -1 if that is unknown.
func (l *lowerer) layout(value *node, t segmentType) (ir.SegmentKind, int64) {
	value = l.unwrap(value)
	kind, unit, size := ir.SegmentInteger, int64(1), int64(8)
	mayBeText := value.Kind == grammar.KindCall || value.Kind == grammar.KindSigil ||
		value.Kind == grammar.KindCharlist || isUnary(value, "@")
	switch {
	case t.unknown:
		return ir.SegmentUnknown, -1
	case t.name == "binary", t.name == "bytes":
		kind, unit = ir.SegmentBinary, 8
		if t.unit%8 != 0 {
			kind, size = ir.SegmentBits, -1
		}
	case t.name == "bitstring", t.name == "bits", value.Kind == grammar.KindBitstring:
		kind, size = ir.SegmentBits, -1
	case value.Kind == grammar.KindString, isBinary(value, "<>"):
		kind = ir.SegmentBinary
	case t.name == "float", value.Kind == grammar.KindFloat:
		return ir.SegmentFloat, 0
	case mayBeText && t.name != "integer" && t.size == nil:
		// A macro or an attribute may expand to a string, which needs no type.
		kind = ir.SegmentUnknown
	}
	if t.unit != 0 {
		unit = t.unit
	}
	if t.size != nil {
		var literal bool
		if size, literal = l.integerOf(t.size); !literal {
			size = -1
		}
	}
	switch {
	case unit%8 == 0:
		return kind, 0
	case size < 0 || unit < 0:
		return kind, -1
	}
	return kind, size % 8 * (unit % 8) % 8
}

func (b *builder) binary(span ir.Span, items []*node) *ir.Binary {
	binary := &ir.Binary{Node: b.at(span), Segments: make([]ir.Segment, len(items))}
	start := int32(len(b.bindings))
	known, bits := true, int64(0)
	for i, value := range items {
		var t segmentType
		if value = b.unwrap(value); isBinary(value, "::") {
			var written *node
			value, written = b.operands(value)
			b.readSegmentType(written, &t)
		}
		segment := &binary.Segments[i]
		if t.size != nil && t.size.Kind != grammar.KindInteger {
			segment.Size = b.size(t.size, start)
		}
		var extra int64
		segment.Kind, extra = b.layout(value, t)
		segment.Value = b.item(value)
		segment.Plain = t.size == nil && t.unit == 0 && !t.unknown && !strings.HasPrefix(t.name, "utf")
		known, bits = known && extra >= 0, bits+extra
	}
	binary.WholeBytes = known && bits%8 == 0
	return binary
}

// size lowers the size of a segment. In a pattern it sees what this binary has bound, from the
// binding at start on, and not what the rest of the pattern has.
func (b *builder) size(n *node, start int32) ir.Expr {
	if !b.matching {
		return b.item(n)
	}
	if isUnary(n, "^") {
		return b.subpattern(n)
	}
	if slot, ok := b.lookup(b.source(n), b.patternStart, start); ok {
		return b.read(slot, n.Span)
	}
	return b.expr(n)
}
