package spelling

import (
	"maps"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// wordsOf returns, sorted, the atoms, keywords and struct fields of a file. It reads the text, so
// that quotes and broken code count too.
func wordsOf(file *ir.File) []string {
	seen, text := map[string]bool{}, file.Text
	for _, m := range file.Modules {
		if m.Struct != nil {
			for _, field := range m.Struct.Fields {
				seen[field.Name] = true
			}
		}
	}
	for from := 0; ; {
		length := strings.IndexByte(text[from:], ':')
		if length < 0 {
			return slices.Clip(slices.Sorted(maps.Keys(seen)))
		}
		colon := from + length
		start, end := colon, colon+1
		for start > from && inWord[text[start-1]] {
			start--
		}
		for end < len(text) && inWord[text[end]] {
			end++
		}
		if from = end; start < colon {
			seen[text[start:colon]] = true
		} else if end > colon+1 {
			seen[text[colon+1:end]] = true
		}
	}
}

// MakesAtoms reports whether a file seems to make atoms at run time, by a call or by interpolation.
func MakesAtoms(file *ir.File) bool {
	if slices.ContainsFunc(atomMakers, func(name string) bool { return strings.Contains(file.Text, name) }) {
		return true
	}
	for line := range strings.Lines(file.Text) {
		if before, after, found := strings.Cut(line, "#{"); found && (strings.Contains(before, `:"`) || strings.Contains(after, `":`)) {
			return true
		}
	}
	return false
}

var atomMakers = []string{"to_atom", "to_existing_atom", "atomize", "atomise", "atom_keys"}

var inWord = func() (table [256]bool) {
	for b := range table {
		table[b] = b == '_' || b == '?' || b == '!' || '0' <= b && b <= '9' || 'a' <= b|0x20 && b|0x20 <= 'z' || b >= 0x80
	}
	return table
}()
