package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func (v *view) documentHighlight(ctx context.Context, p *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	f, offset, err := v.at(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	references, err := f.snapshot.Highlights(ctx, f.path, offset)
	highlights := make([]protocol.DocumentHighlight, len(references))
	for i, r := range references {
		highlights[i] = protocol.DocumentHighlight{Range: f.rangeOf(r.Start.Offset, r.End.Offset), Kind: protocol.DocumentHighlightKindRead}
		if r.Writes {
			highlights[i].Kind = protocol.DocumentHighlightKindWrite
		}
	}
	return highlights, err
}
