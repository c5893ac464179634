package spelling

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
)

// Meant returns the key that a word is a slip for, the word itself if it is among the keys, or "".
// It is stricter than a suggestion needs to be, since the likeness is here the evidence of a fault.
func Meant(word string, keys []string) string {
	if slices.Contains(keys, word) {
		return word
	}
	return diag.Nearest(word, slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !isSlip(word, key) }))
}

// isSlip reports whether word is a letter away from key, or two if it is long, and not just another
// form of it.
func isSlip(word, key string) bool {
	const longWord = 8
	edits := 1
	if len(word) >= longWord {
		edits = 2
	}
	return len(word) > 1 && len(key) > 1 && max(len(word)-len(key), len(key)-len(word)) <= edits &&
		diag.EditDistance(word, key) <= edits && stem(word) != stem(key)
}

// stem drops what tells sibling keys apart: a plural, a number, a `?` and underscores at the ends.
func stem(word string) string {
	return strings.TrimSuffix(strings.Trim(strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return -1
		}
		return r
	}, word), "_?!"), "s")
}
