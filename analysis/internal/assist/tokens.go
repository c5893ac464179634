package assist

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/grammar"
)

// TokenKind is the part that a Token plays in an annotation.
type TokenKind uint8

// The kinds of Token.
const (
	TokenKeyword TokenKind = iota
	TokenType
	TokenVariable
	TokenModule
	TokenKey
	TokenAtom
	TokenNumber
	TokenString
	TokenOperator
)

// Token is a piece of an annotation, on one line.
type Token struct {
	Start, End int
	Kind       TokenKind
}

// AnnotationTokens returns the tokens of a file's annotations, in order. An editor's own grammar
// takes these for comments or errors.
func AnnotationTokens(tree *grammar.Tree) []Token {
	var tokens []Token
	for _, a := range tree.Annotations {
		if a.Comment && a.Err != nil {
			continue // it may be a shell prompt
		}
		var variables []grammar.Span
		names.WalkType(a.Type, func(t *grammar.TypeExpr) {
			for _, decl := range t.Vars {
				variables = append(variables, decl.Span)
			}
		})
		for at := int(a.Span.Start); at < int(a.Span.End); {
			end := min(halftyped.LineEnd(tree.Text, at), int(a.Span.End))
			line := strings.TrimLeft(tree.Text[at:end], " \t")
			if annotationLine.MatchString(line) {
				line = strings.TrimPrefix(line, "#")
			}
			tokens = appendLineTokens(tokens, line, end-len(line), variables)
			at = end + 1
		}
	}
	return tokens
}

func appendLineTokens(tokens []Token, line string, base int, variables []grammar.Span) []Token {
	quoteStart := -1
	for _, t := range halftyped.Lex(line) {
		token := Token{Start: base + t.Start, End: base + t.End}
		switch {
		case t.Quote && t.Kind == halftyped.Open:
			quoteStart = token.Start
			continue
		case t.Quote && quoteStart >= 0:
			token.Start, token.Kind, quoteStart = quoteStart, TokenString, -1
		case quoteStart >= 0 || t.Kind == halftyped.Comment:
			continue
		case t.Kind == halftyped.Word && strings.HasPrefix(line[t.End:], "(") && t.Text != "not":
			token.Kind = TokenType
		case slices.Contains([]string{"$", "type", "typep", "when", "and", "or", "not"}, t.Text):
			token.Kind = TokenKeyword
		case t.Kind == halftyped.Atom || t.Text == "nil" || t.Text == "true" || t.Text == "false":
			token.Kind = TokenAtom
		case t.Kind == halftyped.Alias || t.Text == "__MODULE__":
			token.Kind = TokenModule
		case t.Kind == halftyped.Word && strings.HasSuffix(line[:t.Start], "."):
			token.Kind = TokenKey
		case t.Kind == halftyped.Word || slices.ContainsFunc(variables, func(s grammar.Span) bool { return int(s.Start) == token.Start }):
			token.Kind = TokenVariable
		case t.Kind == halftyped.Key:
			token.Kind = TokenKey
		case t.Kind == halftyped.Number:
			token.Kind = TokenNumber
		default:
			token.Kind = TokenOperator
		}
		tokens = append(tokens, token)
	}
	return tokens
}
