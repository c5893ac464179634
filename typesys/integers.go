package typesys

import "math"

// intervals is a set of integers, as the points at which membership flips, starting from `below`.
// So 1..10 flips at 1 and at 11. A nil set is empty.
type intervals struct {
	below bool
	flips []int64
	hash  uint64
}

var allIntegers = &intervals{below: true}

func newIntervals(below bool, flips []int64) *intervals {
	if len(flips) == 0 {
		if below {
			return allIntegers
		}
		return nil
	}
	hash := uint64(3)
	if below {
		hash = 4
	}
	for _, flip := range flips {
		hash = mix(hash, uint64(flip))
	}
	return &intervals{below, flips, hash}
}

// Range returns the integers from low to high. math.MinInt64 and math.MaxInt64 mean no bound.
func Range(low, high int64) *Type {
	if low > high {
		return noneType
	}
	flips := make([]int64, 0, 2)
	if low != math.MinInt64 {
		flips = append(flips, low)
	}
	if high != math.MaxInt64 {
		flips = append(flips, high+1)
	}
	if len(flips) == 0 {
		return Of(KindInteger)
	}
	return build(Type{ints: newIntervals(low == math.MinInt64, flips)})
}

func (n *intervals) combine(_ *work, op connective, other *intervals) *intervals {
	left, right := n.flips, other.flips
	inLeft, inRight := n.below, other.below
	below := op.apply(inLeft, inRight)
	inside := below
	var flips []int64
	for len(left) > 0 || len(right) > 0 {
		at := int64(math.MaxInt64)
		if len(left) > 0 {
			at = left[0]
		}
		if len(right) > 0 {
			at = min(at, right[0])
		}
		if len(left) > 0 && left[0] == at {
			left, inLeft = left[1:], !inLeft
		}
		if len(right) > 0 && right[0] == at {
			right, inRight = right[1:], !inRight
		}
		if op.apply(inLeft, inRight) != inside {
			flips, inside = append(flips, at), !inside
		}
	}
	return newIntervals(below, flips)
}

// ranges returns the set as pairs of inclusive bounds, in the form that Range takes.
func (n *intervals) ranges() [][2]int64 {
	var out [][2]int64
	low, inside := int64(math.MinInt64), n.below
	for _, flip := range n.flips {
		if inside {
			out = append(out, [2]int64{low, flip - 1})
		}
		low, inside = flip, !inside
	}
	if inside {
		out = append(out, [2]int64{low, math.MaxInt64})
	}
	return out
}

// list returns the members, if there are at most limit of them.
func (n *intervals) list(limit int) ([]int64, bool) {
	if n.below || len(n.flips)%2 == 1 {
		return nil, false
	}
	var out []int64
	for i := 0; i < len(n.flips); i += 2 {
		for member := n.flips[i]; member < n.flips[i+1]; member++ {
			if len(out) == limit {
				return nil, false
			}
			out = append(out, member)
		}
	}
	return out, true
}

// IntegerBounds returns the least and the greatest integer of t, in the form that Range takes.
func (t *Type) IntegerBounds() (low, high int64) {
	low, high = math.MinInt64, math.MaxInt64
	if ints := t.flat().ints; ints != nil {
		if !ints.below {
			low = ints.flips[0]
		}
		if ints.below == (len(ints.flips)%2 == 1) {
			high = ints.flips[len(ints.flips)-1] - 1
		}
	}
	return low, high
}
