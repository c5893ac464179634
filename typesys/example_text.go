package typesys

import (
	"fmt"
	"slices"
	"strings"
)

// source writes the value as an Elixir expression. Parts are shared, so the text is charged for.
func (v *sample) source(s *Solver) string {
	s.Spend(1)
	source := func(part *sample) string { return part.source(s) }
	switch v.kind {
	case KindAtom, KindBinary, KindInteger:
		return v.key.String()
	case KindFloat:
		return fmt.Sprintf("%d.5", v.serial)
	case KindBits:
		return fmt.Sprintf("<<1::%d>>", 8*v.serial+1)
	case KindEmptyList:
		return "[]"
	case KindPort:
		return `Port.open({:spawn, "cat"}, [])`
	case KindReference:
		return "make_ref()"
	}
	if v.serial > 0 {
		return fmt.Sprintf(serialForms[v.kind], v.serial)
	}
	switch v.kind {
	case KindTuple:
		return "{" + joined(v.parts, source) + "}"
	case KindList:
		return v.listText(source)
	case KindMap:
		return mapText("", v.pairs, source)
	case KindFunction:
		return v.functionText(source)
	}
	if len(v.parts) == 0 {
		return "self()"
	}
	return "elem(Agent.start(fn -> " + source(v.parts[0]) + " end), 1)"
}

var serialForms = map[Kinds]string{
	KindTuple: "{%d}", KindList: "[%d]", KindMap: "%%{n: %d}", KindFunction: "fn -> %d end", KindPid: "spawn(fn -> %d end)",
}

func joined(parts []*sample, text func(*sample) string) string {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = text(part)
	}
	return strings.Join(texts, ", ")
}

func (v *sample) listText(text func(*sample) string) string {
	head, tail := text(v.parts[0]), text(v.parts[1])
	switch {
	case tail == "[]":
		return "[" + head + "]"
	case tail[0] == '[':
		return "[" + head + ", " + tail[1:]
	}
	return "[" + head + " | " + tail + "]"
}

func mapText(name string, pairs [][2]*sample, text func(*sample) string) string {
	var arrows, keywords []string
	for _, pair := range pairs {
		switch key := pair[0]; {
		case key.kind == KindAtom:
			keywords = append(keywords, key.key.label()+text(pair[1]))
		case key.serial == 0:
			arrows = append(arrows, key.key.String()+" => "+text(pair[1]))
		default:
			arrows = append(arrows, text(key)+" => "+text(pair[1]))
		}
	}
	return "%" + name + "{" + strings.Join(append(arrows, keywords...), ", ") + "}"
}

// functionText raises on all the arguments that do not matter, which every arrow allows.
func (v *sample) functionText(source func(*sample) string) string {
	var clauses []string
	clause := func(head, body string) { clauses = append(clauses, strings.TrimSpace(head+" -> "+body)) }
	for _, pair := range v.pairs {
		body := "hd(nil)"
		if pair[1] != nil {
			body = source(pair[1])
		}
		clause(joined(pair[0].parts, func(arg *sample) string { return arg.matcher(source) }), body)
	}
	if v.arity > 0 || len(clauses) == 0 {
		clause(strings.Join(slices.Repeat([]string{"_"}, v.arity), ", "), `raise "no result"`)
	}
	return "fn " + strings.Join(clauses, "; ") + " end"
}

// matcher writes the value as a pattern, with `_` for the parts that have none.
func (v *sample) matcher(source func(*sample) string) string {
	matcher := func(part *sample) string { return part.matcher(source) }
	switch {
	case v.kind&(KindFunction|KindPid|KindPort|KindReference) != 0:
		return "_"
	case v.serial > 0:
	case v.kind == KindTuple:
		return "{" + joined(v.parts, matcher) + "}"
	case v.kind == KindList:
		return v.listText(matcher)
	case v.kind == KindMap:
		return mapText("", slices.DeleteFunc(slices.Clone(v.pairs), func(pair [2]*sample) bool { return pair[0].serial > 0 }), matcher)
	}
	return source(v)
}

// What a pattern shows.
const (
	maxPatternDepth = 4
	maxPatternKeys  = 3
)

// pattern writes `_` for each part whose type does not single out a literal or a structure.
func (v *sample) pattern(depth int) string {
	of := v.of.flat()
	if depth == 0 || of.nearlyWhole() {
		return "_"
	}
	inner := func(part *sample) string { return part.pattern(depth - 1) }
	nested := depth < maxPatternDepth
	switch v.kind {
	case KindAtom, KindBinary, KindInteger:
		if keys, _ := of.AsKeys(); slices.Contains(keys, v.key) {
			return v.key.String()
		}
	case KindEmptyList:
		if !nested || of.present&KindList == 0 {
			return "[]"
		}
	case KindTuple:
		if of.whole&KindTuple == 0 {
			return "{" + joined(v.parts, inner) + "}"
		}
	case KindList:
		return v.listText(inner)
	case KindMap:
		return v.mapPattern(inner)
	}
	return "_"
}

// mapPattern shows a struct's name, and the fields that tell maps apart: those with one literal, or
// with a structure. Failing those, it shows some keys.
func (v *sample) mapPattern(inner func(*sample) string) string {
	var name string
	var telling, others [][2]*sample
	for _, pair := range v.pairs {
		_, single := pair[1].of.AsKey()
		switch {
		case pair[0].serial > 0:
		case pair[0].key == structKey && aliasAtom.MatchString(pair[1].key.text) && pair[1].kind == KindAtom:
			name = pair[1].key.String()
		case single || pair[1].kind&(KindTuple|KindMap) != 0 && pair[1].of.flat().memberCount() == 1 && inner(pair[1]) != "%{}":
			telling = append(telling, pair)
		default:
			others = append(others, pair)
		}
	}
	if len(telling) == 0 && name == "" {
		telling = others
	}
	return mapText(name, telling[:min(len(telling), maxPatternKeys)], inner)
}
