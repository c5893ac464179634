package infer

import (
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// Nothing checks a @spec, and code that fails on every value has seldom survived its first run. So
// where a hint and the code disagree, the hint is often the one at fault. These rules say when.

// distrusts reports whether a value rests on a guess, or on any hint in a test, which is run often.
func (c *Checker) distrusts(value *typesys.Type) bool {
	return value.HintMark() != nil && (value.IsGuessed() || c.Func.Kind == ir.FuncTest)
}

// doubtsType reports whether a hint alone keeps value out of wanted, by a detail or by a guess.
func (c *Checker) doubtsType(value, wanted *typesys.Type) bool {
	if c.strict || !value.IsHinted() {
		return false
	}
	if c.distrusts(value) {
		return true
	}
	return c.solver.Overlaps(c.solver.Outline(value), wanted)
}

// doubtsKey reports whether a key that a guess lacks may well be there. A struct's fields are its
// own, and a key that is nearly one of the map's is a slip.
func (c *Checker) doubtsKey(holder *typesys.Type, f Finding) bool {
	if c.strict || !c.distrusts(holder) {
		return false
	}
	return f.Fix.Suggestion == "" && c.soleStruct(holder) == ""
}

// noteLacked marks a finding of a missing key that other code may explain: a spec may list only some
// of a map's keys, and a struct may have been extended.
func (c *Checker) noteLacked(f *Finding, holder *typesys.Type, key typesys.Key) {
	switch {
	case c.strict || holder.Kinds()&typesys.KindMap == 0:
	case len(c.structNames(holder)) > 0:
		c.solver.EachMap(holder, func(m typesys.MapView) {
			if m.Struct != "" && m.Open && m.Field(key) == nil {
				f.NoField = key.Text()
			}
		})
	case f.Hinted && f.Fix.Suggestion == "" && key.Kind() == typesys.KindAtom:
		f.Unlisted = key.Text()
	}
}
