package typesys

import (
	"fmt"
	"slices"
	"strings"
)

// This file is an oracle: it says whether a concrete value is in a written type, straight from the
// definitions. It uses nothing from the rest of the package.

// value is a concrete value. A nil value is what a map has at a key that it lacks.
type value struct {
	sort    string // atom, string, integer, float, bits, port, reference, [], cons, tuple, map, function or cell
	text    string
	number  int64 // or a function's arity
	parts   []*value
	entries [][2]*value // of a map; or a function's graph, from a tuple to a result, which is nil for a failure
	// A cell holds atoms of cellAtoms, as bits. One that is not readable has no read bits.
	read, write uint8
}

var cellAtoms = []string{"a", "b", "c"}

func (v *value) String() string {
	if v == nil {
		return "absent"
	}
	var entries []string
	for _, entry := range v.entries {
		entries = append(entries, entry[0].String()+"=>"+entry[1].String())
	}
	slices.Sort(entries)
	return fmt.Sprint(v.sort, "(", v.text, " ", v.number+int64(v.read)<<4+int64(v.write), v.parts, strings.Join(entries, ","), ")")
}

func (v *value) same(other *value) bool {
	if v == nil || other == nil {
		return v == other
	}
	return v.sort == other.sort && v.text == other.text && v.number == other.number && v.String() == other.String()
}

func (v *value) get(key *value) *value {
	for _, entry := range v.entries {
		if entry[0].same(key) {
			return entry[1]
		}
	}
	return nil
}

// put deletes the key if it is given no value.
func (v *value) put(key, to *value) *value {
	entries := slices.DeleteFunc(slices.Clone(v.entries), func(entry [2]*value) bool { return entry[0].same(key) })
	if to != nil {
		entries = append(entries, [2]*value{key, to})
	}
	return &value{sort: "map", entries: entries}
}

func (v *value) keyDomain() string {
	if v.sort == "[]" {
		return "cons"
	}
	return v.sort
}

// written is a type as a tree, with nothing simplified.
type written struct {
	form      string
	parts     []*written
	name      string // of a sort, a variable, a row or a recursive type
	literal   *value
	low, high int64
	keys      []*value // of a map, one for each part
	domains   map[string]*written
	open      bool
	bits      uint8
}

func (t *written) String() string {
	return fmt.Sprint("(", t.form, " ", t.name, t.literal, t.low, t.high, t.open, t.keys, t.parts, t.domains, ")")
}

// world gives meaning to names. A variable or a row is a finite set of values.
type world struct {
	definitions map[string]*written
	variables   map[string][]*value
}

func (w world) holds(t *written, v *value) bool {
	part := func(i int, v *value) bool { return w.holds(t.parts[i], v) }
	switch t.form {
	case "or":
		return part(0, v) || part(1, v)
	case "and":
		return part(0, v) && part(1, v)
	case "if_set":
		return v == nil || part(0, v)
	case "field":
		return slices.ContainsFunc(w.variables[t.name], v.same)
	}
	if v == nil {
		return false
	}
	switch t.form {
	case "not":
		return !part(0, v)
	case "term":
		return true
	case "sort":
		return v.sort == t.name
	case "literal":
		return v.same(t.literal)
	case "range":
		return v.sort == "integer" && t.low <= v.number && v.number <= t.high
	case "variable":
		return slices.ContainsFunc(w.variables[t.name], v.same)
	case "recursive":
		return w.holds(w.definitions[t.name], v)
	case "tuple":
		if v.sort != "tuple" || len(v.parts) < len(t.parts) || !t.open && len(v.parts) > len(t.parts) {
			return false
		}
		return w.holdsEach(t.parts, v.parts)
	case "cons":
		return v.sort == "cons" && w.holdsEach(t.parts, v.parts)
	case "non_empty_list":
		return v.sort == "cons" && part(0, v.parts[0]) &&
			(v.parts[1].sort != "cons" && part(1, v.parts[1]) || w.holds(t, v.parts[1]))
	case "map":
		return v.sort == "map" && w.holdsMap(t, v)
	case "arrow":
		arity := len(t.parts) - 1
		return v.sort == "function" && v.number == int64(arity) && !slices.ContainsFunc(v.entries, func(call [2]*value) bool {
			return w.holdsEach(t.parts[:arity], call[0].parts) && !part(arity, call[1])
		})
	case "readable":
		return v.sort == "cell" && v.read != 0 && v.read&^t.bits == 0
	case "writable":
		return v.sort == "cell" && t.bits&^v.write == 0
	}
	return false
}

func (w world) holdsEach(types []*written, values []*value) bool {
	for i, t := range types {
		if !w.holds(t, values[i]) {
			return false
		}
	}
	return true
}

func (w world) holdsMap(t *written, v *value) bool {
	others := func(m *value) *value {
		for _, key := range t.keys {
			m = m.put(key, nil)
		}
		return m
	}
	for i, key := range t.keys {
		if !w.holds(t.parts[i], v.get(key)) {
			return false
		}
	}
	for _, entry := range others(v).entries {
		if domain, given := t.domains[entry[0].keyDomain()]; given && !w.holds(domain, entry[1]) || !given && !t.open {
			return false
		}
	}
	return t.name == "" || slices.ContainsFunc(w.variables[t.name], func(m *value) bool {
		return m != nil && m.sort == "map" && others(m).same(others(v))
	})
}
