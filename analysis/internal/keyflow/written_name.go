package keyflow

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/names"
)

// nameIn narrows the place of a literal to its name. It fails if that is spelt with escapes, or
// not written there at all.
func nameIn(literal Place, name string) (Place, bool) {
	text := literal.Text()
	if strings.HasPrefix(text, "~w") || strings.HasPrefix(text, "~W") {
		literal.Span.Start += 2
		if words := names.Words(literal, name); len(words) > 0 {
			return words[0], true
		}
		return literal, false
	}
	for _, prefix := range []string{"", ":", `"`, "'", `:"`, ":'"} {
		if rest, ok := strings.CutPrefix(text, prefix+name); ok && strings.Trim(rest, "\"': \t\r\n") == "" {
			literal.Span.Start += int32(len(prefix))
			literal.Span.End = literal.Span.Start + int32(len(name))
			return literal, true
		}
	}
	return literal, false
}

// isKeyword reports whether a name is written as in `name: value` or `"name": value`.
func isKeyword(name Place) bool {
	return strings.HasPrefix(strings.TrimLeft(name.File.Text[name.Span.End:], `"'`), ":")
}
