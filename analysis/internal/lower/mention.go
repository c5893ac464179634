package lower

import (
	"strings"

	"github.com/rowls/rowls/grammar"
)

func (l *lowerer) mention(name string) {
	if l.mod.Mentions == nil {
		l.mod.Mentions = map[string]bool{}
	}
	l.mod.Mentions[name] = true
	if l.reuse != nil && l.fn.lowering {
		l.fn.mentions = append(l.fn.mentions, name)
	}
}

// mentionWords notes each word of a text that could name a function.
func (l *lowerer) mentionWords(text string) {
	for word := range strings.FieldsFuncSeq(text, isNotInName) {
		if word[0] > 'Z' {
			l.mention(word)
		}
	}
}

func isNotInName(c rune) bool {
	inName := c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c == '_' || c == '?' || c == '!' || c >= 0x80
	return !inName
}

// mentionAtoms notes the atoms and keys under n.
func (l *lowerer) mentionAtoms(n *node) {
	l.walk(n, func(n *node) bool {
		switch n.Kind {
		case grammar.KindAtom:
			l.mention(l.atomOf(n))
		case grammar.KindPair:
			name, _ := l.keyOf(n)
			l.mention(name)
		case grammar.KindSigil:
			l.mentionWords(l.source(n))
		}
		return n.Kind != grammar.KindDo
	})
}
