package grammar

import "strings"

// edit is one replacement that turns a text into another.
type edit struct{ start, oldEnd, newEnd int32 }

// editBetween finds the edit from the common prefix and suffix.
func editBetween(before, after string) edit {
	const stride = 256
	shorter := min(len(before), len(after))
	prefix := 0
	for prefix+stride <= shorter && before[prefix:prefix+stride] == after[prefix:prefix+stride] {
		prefix += stride
	}
	for prefix < shorter && before[prefix] == after[prefix] {
		prefix++
	}
	oldEnd, newEnd := len(before), len(after)
	for min(oldEnd, newEnd)-stride >= prefix && before[oldEnd-stride:oldEnd] == after[newEnd-stride:newEnd] {
		oldEnd, newEnd = oldEnd-stride, newEnd-stride
	}
	for min(oldEnd, newEnd) > prefix && before[oldEnd-1] == after[newEnd-1] {
		oldEnd, newEnd = oldEnd-1, newEnd-1
	}
	return edit{int32(prefix), int32(oldEnd), int32(newEnd)}
}

// moved returns where an offset outside the edit is afterwards.
func (e edit) moved(offset int32) int32 {
	if offset <= e.start {
		return offset
	}
	return offset + e.newEnd - e.oldEnd
}

// movedStart is moved for the start of a node, which goes after what is inserted there.
func (e edit) movedStart(n Node) int32 {
	if n.Start < e.oldEnd || n.Start < e.start {
		return n.Start
	}
	return n.Start + e.newEnd - e.oldEnd
}

// firstHalf tells whether a long edit is really two, with the same text between them. It returns the
// text with only the first made, or "".
func (e edit) firstHalf(before, after string) string {
	const long, probe = 2000, 200
	if e.oldEnd-e.start < long {
		return ""
	}
	middle := (e.start + e.oldEnd) / 2
	// Text that repeats itself gives many places, of which only the nearest are likely.
	from, to := max(e.start, middle-probe), min(e.newEnd, middle+2*probe)
	if from >= to {
		return ""
	}
	at := strings.Index(after[from:to], before[middle:middle+probe])
	if at < 0 {
		return ""
	}
	if halfway := after[:int(from)+at] + before[middle:]; halfway != before && halfway != after {
		return halfway
	}
	return ""
}
