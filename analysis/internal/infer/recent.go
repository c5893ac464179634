package infer

import "github.com/rowls/rowls/typesys"

// recent keeps the latest results of Inter and Diff. Function after function narrows the same
// parameters by the same patterns, and these spend no budget, so a hit changes no outcome.
type recent [1 << 11]struct {
	operands uint64
	result   *typesys.Type
}

func (r *recent) combine(op func(a, b *typesys.Type) *typesys.Type, tag uint64, a, b *typesys.Type) *typesys.Type {
	operands := Mix(Mix(tag, a.Fingerprint()), b.Fingerprint())
	entry := &r[operands%uint64(len(r))]
	if entry.operands == operands && entry.result != nil {
		return entry.result
	}
	result := op(a, b)
	if result != a && result != b && result != none {
		entry.operands, entry.result = operands, result
	}
	return result
}

func (c *Checker) inter(a, b *typesys.Type) *typesys.Type {
	if b == term {
		return typesys.Inter(a, b)
	}
	return c.recent.combine(typesys.Inter, 1, a, b)
}

func (c *Checker) diff(a, b *typesys.Type) *typesys.Type {
	return c.recent.combine(typesys.Diff, 2, a, b)
}

// structType is StructType, made once for each name.
func (c *Checker) structType(name string) *typesys.Type {
	t := c.structs[name]
	if t == nil {
		t = StructType(name)
		c.structs[name] = t
	}
	return t
}
