package lower

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// ignores finds the `# rowls:ignore` comments.
func ignores(tree *grammar.Tree) []ir.Ignore {
	var found []ir.Ignore
	text := tree.Text
	for _, comment := range tree.Comments {
		before, rest, ok := strings.Cut(text[comment.Start:comment.End], "rowls:ignore")
		if !ok || !strings.HasSuffix(strings.TrimRight(before, " \t"), "#") || rest != "" && !strings.Contains(" \t", rest[:1]) {
			continue
		}
		start := strings.LastIndexByte(text[:comment.Start], '\n') + 1
		if strings.Trim(text[start:int(comment.Start)+len(before)], " \t#") == "" {
			start = endOfLine(text, start)
		}
		ignore := ir.Ignore{Lines: ir.Span{Start: int32(start), End: int32(endOfLine(text, start))}}
		for _, word := range strings.FieldsFunc(rest, func(c rune) bool { return c == ' ' || c == '\t' || c == ',' }) {
			if word[0] < 'a' || word[0] > 'z' {
				break // a reason follows
			}
			ignore.Codes = append(ignore.Codes, word)
		}
		found = append(found, ignore)
	}
	return found
}

// endOfLine returns the offset after the line break that follows i.
func endOfLine(text string, i int) int {
	if length := strings.IndexByte(text[i:], '\n'); length >= 0 {
		return i + length + 1
	}
	return len(text)
}
