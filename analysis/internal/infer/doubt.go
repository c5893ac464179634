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

// noteUnlisted marks a finding that may only show a spec which lists some of a map's keys.
func (c *Checker) noteUnlisted(f *Finding, holder *typesys.Type, key typesys.Key) {
	if !c.strict && f.Hinted && f.Fix.Suggestion == "" && key.Kind() == typesys.KindAtom && holder.Kinds()&typesys.KindMap != 0 && len(c.structNames(holder)) == 0 {
		f.Unlisted = key.Text()
	}
}
