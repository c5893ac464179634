package typesys

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	bareAtom  = regexp.MustCompile(`^[a-zA-Z_][a-zA-Z0-9_@]*[?!]?$`)
	bareName  = regexp.MustCompile(`^[a-z_][a-zA-Z0-9_]*[?!]?$`)
	aliasAtom = regexp.MustCompile(`^Elixir(\.[A-Z][a-zA-Z0-9_]*)+$`)

	reservedWords = []string{"and", "or", "not", "when", "nil", "true", "false", "__MODULE__"}
	shortEscapes  = map[rune]string{'"': `\"`, '\\': `\\`, '\n': `\n`, '\r': `\r`, '\t': `\t`, 0x1b: `\e`}
)

func isName(text string) bool {
	return bareName.MatchString(text) && !slices.Contains(reservedWords, text)
}

// String returns the key as Elixir source.
func (k Key) String() string {
	switch {
	case k.domain() == integerDomain || k.domain() == atomDomain && notModules.holdsKey(k):
		return k.text
	case k.domain() == binaryDomain:
		return quoted(k.text)
	case aliasAtom.MatchString(k.text) && !strings.HasPrefix(k.text, "Elixir.Elixir"):
		return strings.TrimPrefix(k.text, "Elixir.")
	case bareAtom.MatchString(k.text):
		return ":" + k.text
	}
	return ":" + quoted(k.text)
}

// label writes an atom as the key of a keyword.
func (k Key) label() string {
	if bareAtom.MatchString(k.text) {
		return k.text + ": "
	}
	return quoted(k.text) + ": "
}

// quoted writes an Elixir string in which every character is printable.
func quoted(text string) string {
	var out strings.Builder
	out.WriteByte('"')
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case shortEscapes[r] != "":
			out.WriteString(shortEscapes[r])
		case strings.HasPrefix(text, "#{"):
			out.WriteString(`\#`)
		case r == utf8.RuneError && size == 1 || r < utf8.RuneSelf && !unicode.IsPrint(r):
			fmt.Fprintf(&out, `\x%02X`, text[0])
		case !unicode.IsPrint(r):
			fmt.Fprintf(&out, `\u{%X}`, r)
		default:
			out.WriteRune(r)
		}
		text = text[size:]
	}
	return out.String() + `"`
}

// alphabetically orders keys for people: atoms, then strings, then integers by value.
func alphabetically(a, b Key) int {
	if a.domain() == integerDomain && b.domain() == integerDomain {
		return cmp.Compare(a.integer(), b.integer())
	}
	return cmp.Or(cmp.Compare(a.domain(), b.domain()), strings.Compare(a.text, b.text))
}

func (k Key) integer() int64 {
	n, _ := strconv.ParseInt(k.text, 10, 64) // IntegerKey wrote the digits
	return n
}

func inAlphabeticalOrder(keys []Key) []Key {
	return slices.SortedFunc(slices.Values(keys), alphabetically)
}

// listed writes the keys as members of a union, with nil last.
func (p *printer) listed(keys []Key) []*doc {
	var members, last []*doc
	boolean := hasKey(keys, trueKey) && hasKey(keys, falseKey)
	if boolean {
		last = append(last, word("boolean()"))
	}
	for _, key := range inAlphabeticalOrder(keys) {
		if key == nilKey {
			last = append(last, word("nil"))
		} else if !boolean || key != trueKey && key != falseKey {
			members = append(members, word(key.String()))
		}
	}
	return append(p.cut(members, maxBriefLiterals), last...)
}

var nilKey, trueKey, falseKey = AtomKey("nil"), AtomKey("true"), AtomKey("false")

func (p *printer) literals(l *literals, whole string) []*doc {
	switch {
	case l == nil:
		return nil
	case !l.negated:
		return p.listed(l.keys)
	case p.Brief && len(l.keys) > maxBriefNegations+1:
		return []*doc{word(whole)}
	}
	return []*doc{allOf(word(whole), negated(anyOf(p.listed(l.keys)...)))}
}

func (p *printer) integers(n *intervals) []*doc {
	if n == nil {
		return nil
	}
	if n.below && len(n.flips)%2 == 0 {
		return []*doc{allOf(word("integer()"), negated(anyOf(p.integers(n.complement())...)))}
	}
	var members []*doc
	for _, bounds := range n.ranges() {
		members = append(members, interval(bounds[0], bounds[1]))
	}
	return p.cut(members, maxBriefLiterals)
}

func (n *intervals) complement() *intervals { return newIntervals(!n.below, n.flips) }

// interval writes a range with at most one open end. The dialect has names for only three of those.
func interval(low, high int64) *doc {
	switch {
	case high == math.MaxInt64 && low > 1:
		return allOf(word("pos_integer()"), negated(interval(1, low-1)))
	case high == math.MaxInt64 && low == 1:
		return word("pos_integer()")
	case high == math.MaxInt64 && low == 0:
		return word("non_neg_integer()")
	case high == math.MaxInt64:
		return anyOf(interval(low, -1), word("non_neg_integer()"))
	case low == math.MinInt64 && high < -1:
		return allOf(word("neg_integer()"), negated(interval(high+1, -1)))
	case low == math.MinInt64 && high == -1:
		return word("neg_integer()")
	case low == math.MinInt64:
		return anyOf(word("neg_integer()"), interval(0, high))
	case low == high:
		return word(strconv.FormatInt(low, 10))
	}
	return word(fmt.Sprintf("%d..%d", low, high))
}
