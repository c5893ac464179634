package difftest

import (
	"slices"
	"strings"
)

// fillPattern returns the text for a hole that binds variables, or is matched against.
func (g *generator) fillPattern(f *filling, name string) string {
	switch name {
	case "bindvalue":
		return g.bind(guessOf(keySorts[f.key]))
	case "bindint":
		return g.bind(guessOf(sortInt))
	case "binditem":
		return g.bind(guessOf(sortMap))
	case "bindsame":
		return g.bind(guess{f.sort, f.keys})
	case "latermap", "lateritem":
		f.later = append(f.later, variable{g.fresh(), guessOf(sortMap)})
		return f.later[len(f.later)-1].name
	case "laterint":
		f.later = append(f.later, variable{g.fresh(), guessOf(sortInt)})
		return f.later[len(f.later)-1].name
	case "bindlater":
		g.scope = slices.Concat(g.scope, f.later)
		return ""
	case "unbind":
		g.scope = f.outer
		return ""
	case "subject":
		f.subject.sort = pick(g, usualSorts)
		text, keys := g.expr(f.subject.sort, f.depth*g.IntN(2))
		f.subject.keys = keys
		return text
	case "step":
		f.stepValue = g.fill(f, "subject")
		return g.guarded(f.subject)
	case "stepvalue":
		return f.stepValue
	case "pattern":
		return g.pattern(f.subject, 2, false)
	case "clauses":
		var clauses []string
		for range 1 + g.IntN(3) {
			clauses = append(clauses, g.guarded(f.subject)+" -> "+g.fill(f, "same"))
			g.scope = f.outer
		}
		if g.chance(85) {
			clauses = append(clauses, g.bind(f.subject)+" -> "+g.fill(f, "same"))
		}
		return strings.Join(clauses, "\n")
	}
	panic("no such hole: " + name)
}

func (g *generator) guarded(subject guess) string {
	before := len(g.scope)
	g.pinnable = g.scope
	defer func() { g.pinnable = nil }()
	return g.pattern(subject, 2, false) + g.guard(before)
}

// guard returns a guard, or nothing. It favours the variables from an index of the scope on.
func (g *generator) guard(from int) string {
	if from == len(g.scope) || g.chance(15) {
		from = 0
	}
	if len(g.scope) == 0 || g.chance(55) {
		return ""
	}
	text := pick(g, guards)
	for g.chance(30) {
		text += pick(g, []string{" and ", " or "}) + pick(g, guards)
	}
	if g.chance(8) {
		text = "not (" + text + ")"
	}
	for strings.Contains(text, "$") {
		text = strings.Replace(text, "$", pick(g, g.scope[from:]).name, 1)
	}
	for strings.Contains(text, "#") {
		text = strings.Replace(text, "#", pick(g, constants), 1)
	}
	return " when " + text
}

// pattern returns a pattern for a guess, and binds its variables. A likely one is meant to match.
func (g *generator) pattern(subject guess, depth int, likely bool) string {
	if g.slip() {
		subject = guessOf(pick(g, usualSorts))
	}
	part := func(s sort) string { return g.pattern(guessOf(s), depth-1, likely) }
	switch {
	case depth < 2 && g.chance(10):
		return "_"
	case g.chance(4) && len(g.pinnable) > 0:
		return "^" + pick(g, g.pinnable).name
	case depth == 0 || subject.sort == sortClosure || g.chance(45-15*depth) || likely && depth < 2:
		return g.bind(subject)
	case subject.sort == sortMap:
		return g.mapPattern(subject, depth, likely)
	case subject.sort == sortResult && (likely || g.chance(60)):
		return "{:ok, " + part(sortMap) + "}"
	case subject.sort == sortResult:
		return pick(g, []string{":error", "{:error, _}", "{_, _}"})
	case subject.sort == sortMaps || subject.sort == sortInts:
		item := map[sort]sort{sortMaps: sortMap, sortInts: sortInt}[subject.sort]
		if likely || g.chance(50) {
			return "[" + part(item) + " | " + part(subject.sort) + "]"
		} else if g.chance(40) {
			return "[" + part(item) + "]"
		}
		return "[]"
	case subject.sort == sortString && g.chance(40):
		return pick(g, []string{`"k" <> `, `"" <> `}) + g.bind(subject)
	case subject.sort == sortString && g.chance(30):
		return "<<" + g.bind(guessOf(sortInt)) + pick(g, []string{"", "::utf8", "::16"}) + ", " + g.bind(subject) + "::binary>>"
	}
	return pick(g, leaves[subject.sort])
}

func (g *generator) mapPattern(subject guess, depth int, likely bool) string {
	name, from := "", subject.keys
	if !likely && g.chance(15) {
		name = pick(g, structNames)
		from = structKeys[name]
	} else if !likely && g.chance(40) || g.slip() {
		from = allKeys
	}
	var keys, pairs []string
	for range min(1+g.IntN(2), len(from)) {
		keys = with(keys, pick(g, from))
	}
	for _, key := range keys {
		pairs = append(pairs, key+" => "+g.pattern(guessOf(keySorts[key]), depth-1, likely))
	}
	text := "%" + name + "{" + strings.Join(pairs, ", ") + "}"
	if g.chance(50) {
		text += " = " + g.bind(guess{sortMap, with(subject.keys, keys...)})
	}
	return text
}
