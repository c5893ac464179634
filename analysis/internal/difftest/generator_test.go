package difftest

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// sort is what the generator means an expression to be. It is often wrong, by design and by accident:
// it only has to keep most programs running for long enough.
type sort int

const (
	sortInt sort = iota
	sortString
	sortAtom
	sortBool
	sortMap
	sortMaps
	sortInts
	sortResult
	sortClosure // from a map to a map
)

var usualSorts = []sort{sortInt, sortInt, sortString, sortAtom, sortBool, sortMap, sortMap, sortMap, sortMap, sortMap, sortMaps, sortInts, sortResult}

// Each key is meant to hold one sort.
var (
	allKeys  = []string{":a", ":a", ":b", ":b", ":s", ":t", ":m", ":m", ":l", `"k"`, `"j"`, "1"}
	keySorts = map[string]sort{":a": sortInt, ":b": sortInt, ":s": sortString, ":t": sortAtom, ":m": sortMap, ":l": sortMaps, `"k"`: sortInt, `"j"`: sortString, "1": sortInt}
	itemKeys = []string{":a"} // what a map inside another value is meant to have

	structNames = []string{"Point", "Point", "Box", "Box", "Bag"}
	structKeys  = map[string][]string{"Point": {":a", ":b"}, "Box": {":a", ":s", ":t", ":m", ":l"}, "Bag": {":a", ":m"}}
)

// guess is a sort and, for a map, the keys that it is meant to have.
type guess struct {
	sort sort
	keys []string
}

func guessOf(s sort) guess {
	if s == sortMap {
		return guess{s, itemKeys}
	}
	return guess{sort: s}
}

type variable struct {
	name string
	guess
}

type function struct {
	name     string
	params   []guess
	result   guess
	optional bool // the last parameter has a default
}

type generator struct {
	*rand.Rand
	strict    bool
	slips     int // in a thousand choices, how many are mistakes
	names     int
	scope     []variable
	pinnable  []variable
	functions []function
}

func pick[T any](g *generator, from []T) T { return from[g.IntN(len(from))] }

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

func (g *generator) slip() bool { return g.IntN(1000) < g.slips }

func (g *generator) fresh() string {
	g.names++
	return "v" + strconv.Itoa(g.names)
}

func (g *generator) bind(as guess) string {
	name := g.fresh()
	g.scope = append(slices.Clip(g.scope), variable{name, as})
	return name
}

// variable picks one of a sort, most often a recent one.
func (g *generator) variable(s sort) (variable, bool) {
	found := slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return v.sort != s })
	if len(found) == 0 {
		return variable{}, false
	}
	return found[max(g.IntN(len(found)), g.IntN(len(found)))], true
}

// expr returns a marked expression, and the keys that it is meant to have.
func (g *generator) expr(s sort, depth int) (string, []string) {
	if g.slip() {
		s = pick(g, usualSorts)
	}
	for tries := 0; depth > 0 && tries < 6 && g.chance(90); tries++ {
		table := sortForms[s]
		if s != sortClosure && (len(table) == 0 || g.chance(50) && s != sortBool || g.chance(10)) {
			table = anyForms
		}
		if text, keys, ok := g.form(pick(g, table), s, depth-1); ok {
			return text, keys
		}
	}
	if v, ok := g.variable(s); ok && g.chance(85) {
		return mark(v.name), v.keys
	}
	if s == sortMap {
		text, keys := g.literal(nil, -1)
		return mark(text), keys
	}
	return mark(pick(g, leaves[s])), nil
}

// having returns an expression that is meant to fit a guess.
func (g *generator) having(want guess, depth int) string {
	text, keys := g.expr(want.sort, depth)
	for _, key := range want.keys {
		if !slices.Contains(keys, key) && !g.slip() {
			if !g.chance(50) {
				text, _ = g.literal(want.keys, depth-1)
				return mark(text)
			}
			text = mark("Map.put(" + text + ", " + key + ", " + g.having(guessOf(keySorts[key]), 0) + ")")
		}
	}
	return text
}

func (g *generator) someKeys(keys []string) []string {
	for range g.IntN(4) {
		keys = with(keys, pick(g, allKeys))
	}
	return keys
}

func with(keys []string, more ...string) []string {
	for _, key := range more {
		if !slices.Contains(keys, key) {
			keys = append(slices.Clip(keys), key)
		}
	}
	return keys
}

func (g *generator) literal(keys []string, depth int) (string, []string) {
	if g.chance(80) {
		keys = with(keys, ":a")
	}
	if depth > -2 {
		keys = g.someKeys(keys)
	}
	pairs := make([]string, len(keys))
	for i, key := range keys {
		if keySorts[key] == sortMap && depth < 0 {
			pairs[i] = key + " => %{a: 1}"
		} else {
			pairs[i] = key + " => " + g.having(guessOf(keySorts[key]), depth-1)
		}
	}
	return "%{" + strings.Join(pairs, ", ") + "}", keys
}

// block returns some statements, and then an expression.
func (g *generator) block(s sort, statements, depth int) (string, []string) {
	outer := g.scope
	defer func() { g.scope = outer }()
	var lines string
	for range statements {
		lines += g.statement(depth) + "\n"
	}
	last, keys := g.expr(s, depth)
	return lines + last, keys
}

func (g *generator) statement(depth int) string {
	if g.chance(15) {
		if text, _, ok := g.form(pick(g, libraryForms), sortInt, min(depth, 1)); ok {
			return text
		}
	}
	if g.chance(7) {
		outer := g.scope
		param := g.bind(guessOf(sortMap))
		body, keys := g.expr(sortMap, depth)
		g.scope = outer
		return mark(g.bind(guess{sortClosure, keys}) + " = fn " + param + " -> " + body + " end")
	}
	s := pick(g, usualSorts)
	text, keys := g.expr(s, depth)
	if g.chance(15) && !g.strict && (s == sortMap || s == sortResult || s == sortMaps) {
		return mark(g.pattern(guess{s, keys}, 2, true) + " = " + text)
	}
	if v, ok := g.variable(s); ok && g.chance(20) {
		g.scope = append(slices.DeleteFunc(slices.Clone(g.scope), func(old variable) bool { return old.name == v.name }), variable{v.name, guess{s, keys}})
		return mark(v.name + " = " + text)
	}
	return mark(g.bind(guess{s, keys}) + " = " + text)
}

// filling is the state of one form whose holes are being filled, from left to right.
type filling struct {
	sort       sort
	depth      int
	outer      []variable
	keys       []string // of the result
	branches   int
	held       []string // of the last map that is selected from
	key, again string   // the last key, and the last variable
	subject    guess
	stepValue  string
	later      []variable // bound by a pattern that is written before its value
	failed     bool
}

var hole = regexp.MustCompile(`\$[a-z]+`)

var bindsVariables = regexp.MustCompile(`->|<-| = |match\?|is_struct`)

var formSigns = strings.NewReplacer("«", openMark, "»", closeMark, "¶", "\n")

func (g *generator) form(form string, s sort, depth int) (text string, keys []string, ok bool) {
	form, lenient := strings.CutPrefix(form, "!")
	if lenient && g.strict {
		return "", nil, false
	}
	f := &filling{sort: s, depth: depth, outer: g.scope}
	text = hole.ReplaceAllStringFunc(formSigns.Replace(form), func(name string) string {
		if f.failed {
			return ""
		}
		return g.fill(f, name[1:])
	})
	g.scope = f.outer
	if form[0] == '(' && !strings.Contains(form, ").(") {
		return "(" + mark(text[1:len(text)-1]) + ")", f.keys, !f.failed
	}
	return mark(text), f.keys, !f.failed
}

// branch notes one of the expressions that may give the form's value.
func (f *filling) branch(text string, keys []string) string {
	if f.branches++; f.branches == 1 {
		f.keys = keys
	} else {
		f.keys = slices.DeleteFunc(slices.Clone(f.keys), func(key string) bool { return !slices.Contains(keys, key) })
	}
	return text
}

var holeSorts = map[string]sort{
	"int": sortInt, "string": sortString, "atom": sortAtom, "bool": sortBool, "map": sortMap, "maps": sortMaps, "ints": sortInts, "result": sortResult,
}

// fill returns the text for a hole that stands for an expression.
func (g *generator) fill(f *filling, name string) (text string) {
	if s, ok := holeSorts[name]; ok {
		text, _ = g.expr(s, f.depth)
		return text
	}
	switch name {
	case "same":
		return f.branch(g.expr(f.sort, f.depth))
	case "block":
		return f.branch(g.block(f.sort, g.IntN(2), f.depth))
	case "any":
		text, _ = g.expr(pick(g, usualSorts), f.depth)
	case "many":
		s := pick(g, []sort{sortMap, sortMap, sortMaps, sortInts})
		text, _ = g.expr(s, f.depth)
		if g.chance(40) {
			other, _ := g.expr(s, 0)
			return "(" + mark("if "+g.fill(f, "test")+", do: "+text+", else: "+other) + ")"
		}
	case "item":
		return g.having(guessOf(sortMap), f.depth)
	case "value":
		return g.having(guessOf(keySorts[f.key]), f.depth)
	case "test":
		if g.chance(15) {
			return g.fill(f, "var")
		}
		text, _ = g.expr(sortBool, g.IntN(3))
	case "var":
		if f.failed = len(g.scope) == 0; !f.failed {
			return mark(pick(g, g.scope).name)
		}
	case "holder": // a map that is selected from
		text, f.held = g.expr(sortMap, f.depth-g.IntN(2))
		f.failed = f.failed || strings.HasPrefix(text, openMark+":") // that would name an Erlang module
	case "base": // a map whose keys the result has
		text, f.held = g.expr(sortMap, f.depth-g.IntN(2))
		f.keys = with(f.keys, f.held...)
	case "mapvar", "path":
		v, ok := g.variable(sortMap)
		if f.again, f.held, f.failed = v.name, v.keys, !ok; name == "path" {
			f.keys = v.keys
			return v.name
		}
		f.held = g.someKeys(f.held)
		return mark(v.name)
	case "again":
		return mark(f.again)
	case "closure":
		v, ok := g.variable(sortClosure)
		f.keys, f.failed = v.keys, !ok
		return v.name
	case "literal":
		text, f.keys = g.literal(nil, f.depth)
	case "struct":
		name := pick(g, structNames)
		f.failed = g.strict && name == "Bag" // what its Access gives is dynamic
		f.keys, f.key = structKeys[name], pick(g, structKeys[name])
		return "%" + name + "{" + f.key[1:] + ": " + g.fill(f, "value") + "}"
	case "call", "capture":
		return g.call(f, name == "capture")
	case "constant":
		return pick(g, constants)
	case "guardtest":
		return pick(g, guardTests)
	case "computed":
		if g.chance(40) {
			text = "(" + mark("if "+g.fill(f, "bool")+", do: "+pick(g, allKeys)+", else: "+pick(g, allKeys)) + ")"
		} else {
			text, _ = g.expr(pick(g, []sort{sortInt, sortString, sortAtom}), min(f.depth, 1))
		}
		// The evaluator of Erlang/OTP 25 can fail on a map key that binds variables.
		f.failed = f.failed || bindsVariables.MatchString(text)
	default:
		return g.fillKey(f, name)
	}
	return text
}

// fillKey returns the text for a hole that stands for a key.
func (g *generator) fillKey(f *filling, name string) string {
	dot := strings.HasSuffix(name, "field")
	choose := func(from []string, fits func(key string) bool) {
		if g.IntN(1000) < 2*g.slips {
			from = allKeys
		}
		from = slices.DeleteFunc(slices.Clone(from), func(key string) bool { return !fits(key) || dot && key[0] != ':' })
		if f.failed = len(from) == 0; !f.failed {
			f.key = pick(g, from)
		}
	}
	switch name {
	case "key", "field", "samefield": // one that holds the form's sort
		if f.key == "" || f.key[0] != ':' {
			choose(f.held, func(key string) bool { return keySorts[key] == f.sort })
		}
		f.branch("", guessOf(f.sort).keys)
	case "oldkey", "oldfield", "lostkey", "onlykey":
		choose(f.held, func(string) bool { return true })
		switch name {
		case "onlykey":
			f.keys = []string{f.key}
		case "lostkey":
			f.keys = slices.DeleteFunc(slices.Clone(f.keys), func(key string) bool { return key == f.key })
		}
	case "newkey":
		f.key = pick(g, allKeys)
		f.keys = with(f.keys, f.key)
	case "anykey":
		f.key = pick(g, allKeys)
	default:
		return g.fillPattern(f, name)
	}
	if dot {
		return strings.TrimPrefix(f.key, ":")
	}
	return f.key
}

func (g *generator) call(f *filling, capture bool) string {
	if capture {
		f.sort = sortMap
	}
	found := slices.DeleteFunc(slices.Clone(g.functions), func(callee function) bool {
		return callee.result.sort != f.sort || capture && (len(callee.params) != 1 || callee.params[0].sort != sortMap)
	})
	if f.failed = len(found) == 0; f.failed {
		return ""
	}
	callee := pick(g, found)
	if capture {
		return "&" + callee.name + "/1"
	}
	f.keys = callee.result.keys
	return g.callOf(callee, f.depth)
}

func (g *generator) callOf(callee function, depth int) string {
	var args []string
	for i, param := range callee.params {
		if !callee.optional || i < len(callee.params)-1 || g.chance(50) {
			args = append(args, g.having(param, depth))
		}
	}
	return callee.name + "(" + strings.Join(args, ", ") + ")"
}
