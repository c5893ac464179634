package analysis

import "github.com/rowls/rowls/analysis/internal/assist"

type (
	// Symbol is a named part of a file.
	Symbol = assist.Symbol
	// Fold is a run of lines that can be hidden behind its first.
	Fold = assist.Fold
	// FoldKind is what a Fold holds.
	FoldKind = assist.FoldKind
	// Token is a piece of an annotation, on one line.
	Token = assist.Token
)

// The kinds of Fold.
const (
	FoldCode    = assist.FoldCode
	FoldComment = assist.FoldComment
	FoldImports = assist.FoldImports
)

// The kinds of Token.
const (
	TokenKeyword  = assist.TokenKeyword
	TokenType     = assist.TokenType
	TokenVariable = assist.TokenVariable
	TokenModule   = assist.TokenModule
	TokenKey      = assist.TokenKey
	TokenAtom     = assist.TokenAtom
	TokenNumber   = assist.TokenNumber
	TokenString   = assist.TokenString
	TokenOperator = assist.TokenOperator
)

// Symbols returns the outline of a file.
func (s *Snapshot) Symbols(path string) []Symbol { return assist.Symbols(s.assist(path).File) }

// FindSymbols returns at most limit symbols of the project that match a query, best first.
func (s *Snapshot) FindSymbols(query string, limit int) []Symbol {
	return assist.FindSymbols(s.index.Files(), query, limit)
}

// Folds returns the folds of a file, in order.
func (s *Snapshot) Folds(path string) []Fold { return assist.Folds(s.assist(path).Tree()) }

// AnnotationTokens returns the tokens of a file's annotations, in order.
func (s *Snapshot) AnnotationTokens(path string) []Token {
	return assist.AnnotationTokens(s.assist(path).Tree())
}
