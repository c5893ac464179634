package difftest

import (
	"maps"
	"slices"
	"strings"
)

// model is a type that can be written, sampled and tested for a member. It shares nothing with typesys.
type model struct {
	text    string
	samples []string // of a scalar type
	tag     byte     // if set, a scalar type holds every value with this tag
	either  []*model
	item    *model
	elems   []*model
	record  *record
}

type record struct {
	keys     []string
	fields   map[string]*model
	optional map[string]bool
	rest     string // "", "..." or the row variable
	domain   bool   // every other string key holds an integer
}

const (
	rowVariable = "f"
	keyDomain   = "binary() => integer()"
)

var (
	termModel    = &model{text: "term()", samples: []string{"1", "1.0", `"k"`, "nil", ":x", "false"}}
	nilModel     = &model{text: "nil", samples: []string{"nil"}}
	integerModel = &model{text: "integer()", tag: tagInteger, samples: []string{"0", "1", "2", "-1", "7"}}
	scalarModels = map[sort][]*model{
		sortInt:    {integerModel, integerModel, integerModel, {text: "0..2", samples: []string{"0", "1", "2"}}},
		sortString: {{text: "binary()", tag: tagString, samples: []string{`""`, `"k"`, `"j"`, `"text"`}}},
		sortAtom:   {{text: "atom()", tag: tagAtom, samples: []string{":x", ":y", ":a", "nil"}}, {text: "(:x or :y)", samples: []string{":x", ":y"}}, {text: ":x", samples: []string{":x"}}},
		sortBool:   {{text: "boolean()", samples: []string{"true", "false"}}},
	}
)

func union(a, b *model) *model {
	return &model{text: "(" + a.text + " or " + b.text + ")", either: []*model{a, b}}
}

func tagged(tag string, m *model) *model {
	return &model{text: "{" + tag + ", " + m.text + "}", elems: []*model{{samples: []string{tag}}, m}}
}

// typeFor returns a type that a guess is likely to be in.
func (g *generator) typeFor(of guess, depth int) *model {
	switch {
	case g.chance(3):
		return union(g.typeFor(of, depth), nilModel)
	case g.chance(2):
		return union(g.typeFor(of, depth), g.typeFor(guessOf(pick(g, usualSorts)), 0))
	case of.sort == sortMap && depth > 1 && g.chance(20):
		return union(g.recordFor(of.keys, depth, ""), g.recordFor(of.keys, depth, ""))
	case of.sort == sortMap:
		return g.recordFor(of.keys, depth, pick(g, []string{"", "", "..."}))
	case of.sort == sortMaps:
		item := g.typeFor(guessOf(sortMap), depth-1)
		return &model{text: "list(" + item.text + ")", item: item}
	case of.sort == sortInts:
		return &model{text: "list(integer())", item: integerModel}
	case of.sort == sortResult:
		return union(tagged(":ok", g.typeFor(guessOf(sortMap), depth-1)), &model{text: ":error", samples: []string{":error"}})
	}
	return pick(g, scalarModels[of.sort])
}

func (g *generator) recordFor(keys []string, depth int, rest string) *model {
	r := &record{keys: keys, fields: map[string]*model{}, optional: map[string]bool{}, rest: rest, domain: g.chance(25)}
	if depth > 0 && g.chance(50) {
		r.keys = g.someKeys(keys)
	}
	var parts []string
	if rest == "..." {
		parts = append(parts, rest)
	}
	if r.domain {
		parts = append(parts, keyDomain)
	}
	for _, key := range r.keys {
		r.fields[key] = g.typeFor(guessOf(keySorts[key]), min(depth-1, 1))
		r.optional[key] = !slices.Contains(keys, key) && g.chance(70) || g.chance(3)
		presence := map[bool]string{true: "optional(", false: "required("}[r.optional[key]]
		parts = append(parts, presence+key+") => "+r.fields[key].text)
	}
	if rest == rowVariable {
		parts = append(parts, rest)
	}
	return &model{text: "%{" + strings.Join(parts, ", ") + "}", record: r}
}

// sample returns a member of a type, given the entries that the row variable stands for.
func (g *generator) sample(m *model, row map[string]value) value {
	switch {
	case m.either != nil:
		return g.sample(pick(g, m.either), row)
	case m.elems != nil:
		return tuple(g.sample(m.elems[0], row), g.sample(m.elems[1], row))
	case m.item != nil:
		list := value{tag: tagEmpty}
		for range g.IntN(3) {
			list = value{tag: tagCell, parts: []value{g.sample(m.item, row), list}}
		}
		return list
	case m.record == nil:
		return scalar(pick(g, m.samples))
	}
	r, entries := m.record, map[string]value{}
	switch r.rest {
	case "...":
		entries = g.anyEntries()
	case rowVariable:
		maps.Copy(entries, row)
	}
	if r.domain {
		maps.DeleteFunc(entries, isString)
		entries[pick(g, []string{`"k"`, `"j"`, `"text"`})] = g.sample(integerModel, nil)
	}
	for _, key := range r.keys {
		if delete(entries, key); !r.optional[key] || g.chance(50) {
			entries[key] = g.sample(r.fields[key], row)
		}
	}
	v := value{tag: tagMap}
	for _, key := range slices.Sorted(maps.Keys(entries)) {
		v.parts = append(v.parts, scalar(key), entries[key])
	}
	return v
}

func (g *generator) anyEntries() map[string]value {
	entries := map[string]value{}
	for _, key := range g.someKeys(nil) {
		entries[key] = g.sample(termModel, nil)
	}
	return entries
}

// holds reports whether a value is in a type. beside lists the keys and the domain that the row variable cannot hold.
func (m *model) holds(v value, row map[string]value, beside []string) bool {
	switch {
	case m == termModel || v.tag == tagUnsent:
		return true
	case m.either != nil:
		return m.either[0].holds(v, row, beside) || m.either[1].holds(v, row, beside)
	case m.elems != nil:
		return v.tag == tagTuple && len(v.parts) == 2 && m.elems[0].holds(v.parts[0], row, beside) && m.elems[1].holds(v.parts[1], row, beside)
	case m.item != nil:
		return v.tag == tagEmpty || v.tag == tagCell && m.item.holds(v.parts[0], row, beside) && m.holds(v.parts[1], row, beside)
	case m.record == nil:
		return v.tag == m.tag || slices.ContainsFunc(m.samples, func(source string) bool { return scalar(source).String() == v.String() })
	case v.tag != tagMap:
		return false
	}
	r, rest := m.record, v.entries()
	for _, key := range r.keys {
		if field, present := rest[key]; present && !r.fields[key].holds(field, row, beside) || !present && !r.optional[key] {
			return false
		}
		delete(rest, key)
	}
	for key, field := range rest {
		if r.domain && isString(key, field) {
			if delete(rest, key); field.tag != tagInteger {
				return false
			}
		}
	}
	if r.rest != rowVariable {
		return len(rest) == 0 || r.rest == "..."
	}
	isBeside := func(key string, field value) bool {
		return slices.Contains(beside, key) || isString(key, field) && slices.Contains(beside, keyDomain)
	}
	row = maps.Clone(row)
	maps.DeleteFunc(row, isBeside)
	maps.DeleteFunc(rest, isBeside)
	return maps.EqualFunc(rest, row, func(a, b value) bool { return a.String() == b.String() })
}

func isString(key string, _ value) bool { return key[0] == '"' }

type signature struct {
	params []*model
	result *model
	beside []string // the keys written beside the row variable, if there is one
}

func (g *generator) signature(fn function) signature {
	var sig signature
	withRow := func(keys []string) *model {
		m := g.recordFor(keys, 1, rowVariable)
		sig.beside = with(sig.beside, m.record.keys...)
		if m.record.domain {
			sig.beside = with(sig.beside, keyDomain)
		}
		return m
	}
	for _, param := range fn.params {
		if param.sort == sortMap && g.chance(35) {
			sig.params = append(sig.params, withRow(param.keys))
		} else {
			sig.params = append(sig.params, g.typeFor(param, 2))
		}
	}
	switch {
	case g.chance(30):
		sig.result = termModel
	case fn.result.sort == sortMap && sig.beside != nil && g.chance(60):
		sig.result = withRow(fn.result.keys)
	case fn.result.sort == sortMap && g.chance(60):
		sig.result = g.recordFor(fn.result.keys[:g.IntN(len(fn.result.keys)+1)], 0, "...")
	default:
		sig.result = g.typeFor(fn.result, 1)
	}
	return sig
}

func (sig signature) String() string {
	params := make([]string, len(sig.params))
	for i, param := range sig.params {
		params[i] = param.text
	}
	text := strings.Join(params, ", ") + " -> " + sig.result.text
	if sig.beside != nil {
		text += " when " + rowVariable + ": fields()"
	}
	return text
}

func (g *generator) callWithin(name string, sig signature) call {
	row := g.anyEntries()
	c := call{name: name, result: func(v value) bool { return sig.result.holds(v, row, sig.beside) }}
	for _, param := range sig.params {
		c.args = append(c.args, g.sample(param, row))
	}
	return c
}
