package typesys

import "slices"

// between holds one of a tallier's variables between two types.
type between struct {
	index        int
	lower, upper *Type
}

// bounds must all hold. A variable has at most one.
type bounds []between

// alternatives are the ways in which a constraint can hold. Nil means that there is none.
type alternatives []bounds

var always = alternatives{nil}

func (all alternatives) certain() bool { return len(all) == 1 && len(all[0]) == 0 }

func (b bounds) of(index int) between {
	if i := slices.IndexFunc(b, func(x between) bool { return x.index == index }); i >= 0 {
		return b[i]
	}
	return between{index, noneType, anyFieldType}
}

// either adds alternatives, and keeps only those that ask no more than another.
func (t *tallier) either(all alternatives, more func() alternatives) alternatives {
	if all.certain() {
		return all
	}
	for _, b := range more() {
		all = t.adding(all, b)
	}
	return all
}

func (t *tallier) adding(all alternatives, b bounds) alternatives {
	if slices.ContainsFunc(all, func(other bounds) bool { return t.follows(b, other) }) {
		return all
	}
	all = slices.DeleteFunc(slices.Clone(all), func(other bounds) bool { return t.follows(other, b) })
	if len(all) >= maxAlternatives {
		return all
	}
	return append(all, b)
}

// follows reports whether the bounds in weak hold whenever those in strong do.
func (t *tallier) follows(strong, weak bounds) bool {
	t.Spend(1)
	return !slices.ContainsFunc(weak, func(x between) bool {
		y := strong.of(x.index)
		return !t.Subtype(x.lower, y.lower) || !t.Subtype(y.upper, x.upper)
	})
}

// both returns the ways in which two constraints hold together.
func (t *tallier) both(left alternatives, more func() alternatives) alternatives {
	if len(left) == 0 {
		return nil
	}
	right := more()
	if left.certain() {
		return right
	}
	var all alternatives
	for _, a := range left {
		for _, b := range right {
			if joint, possible := t.joint(a, b); possible {
				all = t.adding(all, joint)
			}
		}
	}
	return all
}

func (t *tallier) joint(a, b bounds) (joint bounds, possible bool) {
	t.Spend(1)
	joint = slices.Clone(a)
	for _, y := range b {
		i := slices.IndexFunc(joint, func(x between) bool { return x.index == y.index })
		if i < 0 {
			joint = append(joint, y)
			continue
		}
		x := between{y.index, Union(joint[i].lower, y.lower), t.work.inter(joint[i].upper, y.upper)}
		if !x.lower.HasVars() && !x.upper.HasVars() && !t.IsEmpty(t.work.diff(x.lower.Lower(), x.upper.Upper())) {
			return nil, false
		}
		joint[i] = x
	}
	return joint, true
}
