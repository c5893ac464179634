package infer

import (
	"math"
	"slices"

	"github.com/rowls/rowls/typesys"
)

// Under a signature, these rules follow the bounds of integers, so that a non_neg_integer() plus one
// is still one. Elsewhere a bound would only make types longer.
func numberRules() map[funcName]rule {
	return map[funcName]rule{
		{kernel, "+", 2}: bounded(corners(func(a, b float64) float64 { return a + b })),
		{kernel, "-", 2}: bounded(corners(func(a, b float64) float64 { return a - b })),
		{kernel, "*", 2}: bounded(corners(func(a, b float64) float64 {
			if a == 0 || b == 0 {
				return 0
			}
			return a * b
		})),
		{kernel, "-", 1}:   bounded(func(a, _ interval) interval { return interval{-a.high, -a.low} }),
		{kernel, "max", 2}: bounded(corners(math.Max)),
		{kernel, "min", 2}: bounded(corners(math.Min)),
		{kernel, "div", 2}: bounded(func(a, b interval) interval {
			if b.low < 0 {
				return interval{math.Inf(-1), math.Inf(1)}
			}
			return interval{min(a.low, 0), max(a.high, 0)}
		}),
		{kernel, "rem", 2}: bounded(func(a, b interval) interval {
			largest := max(-b.low, b.high, 1) - 1
			return interval{max(min(a.low, 0), -largest), min(max(a.high, 0), largest)}
		}),
	}
}

// interval holds its bounds as floats, for their infinities. Past maxBound they are not exact.
type interval struct{ low, high float64 }

const maxBound = 1 << 52

func corners(op func(a, b float64) float64) func(a, b interval) interval {
	return func(a, b interval) interval {
		all := []float64{op(a.low, b.low), op(a.low, b.high), op(a.high, b.low), op(a.high, b.high)}
		// Opposite infinities meet only at a corner that is neither the least nor the greatest.
		all = slices.DeleteFunc(all, math.IsNaN)
		return interval{slices.Min(all), slices.Max(all)}
	}
}

func (i interval) clamped() interval {
	if i.low = min(i.low, maxBound); i.low < -maxBound {
		i.low = math.Inf(-1)
	}
	if i.high = max(i.high, -maxBound); i.high > maxBound {
		i.high = math.Inf(1)
	}
	return i
}

// sign widens an interval to one of a few, so that a counter in a fold soon stops growing.
func (i interval) sign() interval {
	if i.low = min(i.low, 1); i.low < 0 {
		i.low = math.Inf(-1)
	}
	if i.high = max(i.high, -1); i.high > 0 {
		i.high = math.Inf(1)
	}
	return i
}

func (i interval) asType() *typesys.Type {
	low, high := int64(math.MinInt64), int64(math.MaxInt64)
	if !math.IsInf(i.low, 0) {
		low = int64(i.low)
	}
	if !math.IsInf(i.high, 0) {
		high = int64(i.high)
	}
	return typesys.Range(low, high)
}

func bounded(op func(a, b interval) interval) rule {
	return func(c *Checker, s *site) *typesys.Type {
		var operands [2]interval
		for i, arg := range s.args {
			if !c.strict || arg == nil || arg.Kinds() != typesys.KindInteger || arg.IsGradual() || arg.HasVars() && len(s.call.Name) > 1 {
				return nil
			}
			low, high := arg.IntegerBounds()
			operands[i] = interval{float64(low), float64(high)}.clamped()
		}
		result := op(operands[0], operands[1]).clamped()
		if c.folding > 0 {
			result = result.sign()
		}
		return result.asType()
	}
}
