package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

var tokenLegend = protocol.SemanticTokensLegend{
	TokenTypes: []string{
		analysis.TokenKeyword:  "keyword",
		analysis.TokenType:     "type",
		analysis.TokenVariable: "typeParameter",
		analysis.TokenModule:   "namespace",
		analysis.TokenKey:      "property",
		analysis.TokenAtom:     "enumMember",
		analysis.TokenNumber:   "number",
		analysis.TokenString:   "string",
		analysis.TokenOperator: "operator",
	},
	TokenModifiers: []string{},
}

func (v *view) semanticTokensFull(_ context.Context, p *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	f, err := v.file(p.TextDocument)
	if err != nil {
		return nil, err
	}
	return f.semanticTokens(0, len(f.source())), nil
}

func (v *view) semanticTokensRange(_ context.Context, p *protocol.SemanticTokensRangeParams) (*protocol.SemanticTokens, error) {
	f, start, end, err := v.within(p.TextDocument, p.Range)
	if err != nil {
		return nil, err
	}
	return f.semanticTokens(start, end), nil
}

// semanticTokens encodes each token by its distance from the one before.
func (f file) semanticTokens(start, end int) *protocol.SemanticTokens {
	data := []uint32{}
	var last protocol.Position
	for _, token := range f.snapshot.AnnotationTokens(f.path) {
		if token.End <= start || token.Start >= end {
			continue
		}
		at := f.position(token.Start)
		if at.Line != last.Line {
			last.Character = 0
		}
		data = append(data, at.Line-last.Line, at.Character-last.Character, f.columns(f.source()[token.Start:token.End]), uint32(token.Kind), 0)
		last = at
	}
	return &protocol.SemanticTokens{Data: data}
}
