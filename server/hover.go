package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func (v *view) hover(ctx context.Context, p *protocol.HoverParams) (*protocol.Hover, error) {
	f, offset, err := v.at(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	hover, err := f.snapshot.Hover(ctx, f.path, offset)
	if hover == nil || err != nil {
		return nil, err
	}
	return &protocol.Hover{
		Contents: markup(v.client.TextDocument.Hover.ContentFormat, hover.Code, hover.Doc),
		Range:    new(f.rangeOf(hover.Start, hover.End)),
	}, nil
}
