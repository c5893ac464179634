package difftest

import (
	"encoding/hex"
	"slices"
	"strconv"
	"strings"

	"github.com/rowls/rowls/typesys"
)

// value is an Elixir value. Its tag is the letter by which the runner sends it.
type value struct {
	tag   byte
	text  string  // of an integer, an atom or a string
	parts []value // a tuple's elements, a cell's head and tail, or a map's keys and values in turn
}

const (
	tagInteger = 'i'
	tagFloat   = 'f'
	tagAtom    = 'a'
	tagString  = 's'
	tagEmpty   = 'n'
	tagCell    = 'c'
	tagTuple   = 't'
	tagMap     = 'm'
	tagUnsent  = '?' // too large to send, or of no kind above
)

// words is what is left of an answer.
type words []string

func (w *words) next() string {
	word := (*w)[0]
	*w = (*w)[1:]
	return word
}

func (w *words) number() int {
	n, _ := strconv.Atoi(w.next())
	return n
}

func (w *words) value() value {
	word := w.next()
	v, count := value{tag: word[0]}, 0
	switch v.tag {
	case tagInteger:
		v.text = word[1:]
	case tagAtom, tagString:
		text, _ := hex.DecodeString(word[1:])
		v.text = string(text)
	case tagCell:
		count = 2
	case tagTuple:
		count, _ = strconv.Atoi(word[1:])
	case tagMap:
		count, _ = strconv.Atoi(word[1:])
		count *= 2
	}
	for range count {
		v.parts = append(v.parts, w.value())
	}
	return v
}

// scalar reads an atom, a string or a number as it is written in source.
func scalar(source string) value {
	switch {
	case source[0] == '"':
		return value{tag: tagString, text: strings.Trim(source, `"`)}
	case strings.Contains(source, "."):
		return value{tag: tagFloat}
	case source[0] == '-' || source[0] >= '0' && source[0] <= '9':
		return value{tag: tagInteger, text: source}
	}
	return value{tag: tagAtom, text: strings.TrimPrefix(source, ":")}
}

// String gives the value as source.
func (v value) String() string {
	parts := make([]string, len(v.parts))
	for i, part := range v.parts {
		parts[i] = part.String()
	}
	switch v.tag {
	case tagInteger:
		return v.text
	case tagFloat:
		return "1.0"
	case tagAtom:
		return ":" + v.text
	case tagString:
		return strconv.Quote(v.text)
	case tagEmpty:
		return "[]"
	case tagCell:
		return "[" + parts[0] + " | " + parts[1] + "]"
	case tagTuple:
		return "{" + strings.Join(parts, ", ") + "}"
	case tagMap:
		var pairs []string
		for i := 0; i < len(parts); i += 2 {
			pairs = append(pairs, parts[i]+" => "+parts[i+1])
		}
		return "%{" + strings.Join(pairs, ", ") + "}"
	}
	return "_"
}

// entries gives a map's values by the source of their keys.
func (v value) entries() map[string]value {
	entries := map[string]value{}
	for i := 0; i < len(v.parts); i += 2 {
		entries[v.parts[i].String()] = v.parts[i+1]
	}
	return entries
}

// asType returns the least type that holds the value.
func (v value) asType() *typesys.Type {
	parts := make([]*typesys.Type, len(v.parts))
	for i, part := range v.parts {
		parts[i] = part.asType()
	}
	switch v.tag {
	case tagInteger:
		n, _ := strconv.ParseInt(v.text, 10, 64)
		return typesys.Range(n, n)
	case tagFloat:
		return typesys.Of(typesys.KindFloat)
	case tagAtom:
		return typesys.Atom(v.text)
	case tagString:
		return typesys.String(v.text)
	case tagEmpty:
		return typesys.Of(typesys.KindEmptyList)
	case tagCell:
		return typesys.Cons(parts[0], parts[1])
	case tagTuple:
		return typesys.Tuple(parts...)
	case tagMap:
		// A struct is shown with its own fields, whatever may have been done to it.
		if v.isAlteredStruct() {
			return typesys.HasField(typesys.AtomKey("__struct__"), v.entries()[":__struct__"].asType())
		}
		var spec typesys.MapSpec
		for i := 0; i < len(parts); i += 2 {
			if key, single := parts[i].AsKey(); single {
				spec.Fields = append(spec.Fields, typesys.Field{Key: key, Type: parts[i+1]})
			}
		}
		return typesys.Map(spec)
	}
	return typesys.Term()
}

// isAlteredStruct reports whether keys were added to a struct or taken from it.
func (v value) isAlteredStruct() bool {
	entries := v.entries()
	fields, isStruct := structKeys[strings.TrimPrefix(entries[":__struct__"].text, "Elixir.")]
	return isStruct && (len(entries) != len(fields)+1 || slices.ContainsFunc(fields, func(key string) bool { return entries[key].tag == 0 }))
}
