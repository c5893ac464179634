package assist

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/typesys"
)

const (
	elixirPrefix = "Elixir."
	hoverWidth   = 80
	// maxHoverType is the length past which a type in a hover is abridged.
	maxHoverType = 4000
	maxDetail    = 80
)

// Unicode classes are slow to compile, which every command would pay for.
var (
	plainName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\p{Ll}\p{Lo}_][\p{L}\p{N}_]*[?!]?$`) })
	plainAtom = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\p{L}_][\p{L}\p{N}_]*[?!]?$`) })
)

// fullType shows a type with room to spare.
func fullType(t *typesys.Type, home *ir.Module) string {
	style := typesys.Style{Width: hoverWidth, Bare: true, Home: home.Name}
	if text := typesys.Format(t, style); len(text) <= maxHoverType {
		return text
	}
	style.Brief = true
	return typesys.Format(t, style)
}

// briefType shows a type on one line, and nil as nothing.
func briefType(t *typesys.Type, home *ir.Module) string {
	if t == nil {
		return ""
	}
	return oneLine(typesys.Format(t, typesys.Style{Brief: true, Home: home.Name}))
}

func oneLine(text string) string {
	lines := strings.Split(text, "\n")
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return strings.Join(lines, " ")
}

// shorten cuts a text to a number of characters, 0 meaning any.
func shorten(text string, limit int) string {
	if runes := []rune(text); limit > 0 && len(runes) > limit {
		return strings.TrimRight(string(runes[:limit-1]), " ") + "…"
	}
	return text
}

// moduleName writes a module as source does.
func moduleName(name string) string {
	if name == "" {
		return ""
	}
	return names.Short(name)
}

func qualified(m *ir.Module, name string) string {
	if m == nil || m.Name == "" {
		return name
	}
	return moduleName(m.Name) + "." + name
}

// quote writes a string as Elixir does, so that none of it can become code.
func quote(text string) string {
	var out strings.Builder
	out.WriteByte('"')
	for i, r := range text {
		switch {
		case r == '"' || r == '\\' || strings.HasPrefix(text[i:], "#{"):
			out.WriteString(`\` + string(r))
		case r == '\n':
			out.WriteString(`\n`)
		case !unicode.IsPrint(r):
			fmt.Fprintf(&out, `\u{%X}`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String() + `"`
}

// keyLiteral writes a key as an expression: `:name`, `"name"` or `1`.
func keyLiteral(key typesys.Key) string {
	switch {
	case key.Kind() == typesys.KindBinary:
		return quote(key.Text())
	case key.Kind() == typesys.KindInteger:
		return key.Text()
	case plainAtom().MatchString(key.Text()):
		return ":" + key.Text()
	case strings.HasPrefix(key.Text(), elixirPrefix) && aliasName.MatchString(key.Text()):
		return moduleName(key.Text())
	}
	return ":" + quote(key.Text())
}

var aliasName = regexp.MustCompile(`^[A-Z]\w*(\.[A-Z]\w*)*$`)

// keyName writes an atom as it stands after a dot, or before the colon of a keyword.
func keyName(atom string) string {
	if plainName().MatchString(atom) {
		return atom
	}
	return quote(atom)
}

// summary returns the first paragraph of a doc.
func summary(doc string) string {
	first, _, _ := strings.Cut(strings.TrimSpace(strings.ReplaceAll(doc, "\r", "")), "\n\n")
	return first
}

var saysNothing = strings.NewReplacer("dynamic", "", "term", "", "and", "", "(", "", ")", "", "->", "", ",", "", " ", "", "\n", "")

// Informative reports whether a type says more than that any value will do.
func Informative(text string) bool { return saysNothing.Replace(text) != "" }
