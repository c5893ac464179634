package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

func (v *view) references(ctx context.Context, p *protocol.ReferenceParams) ([]protocol.Location, error) {
	v, err := v.whole(ctx)
	if err != nil {
		return nil, err
	}
	f, offset, err := v.at(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	references, err := f.snapshot.References(ctx, f.path, offset)
	var places []analysis.Place
	for _, r := range references {
		if p.Context.IncludeDeclaration || !r.Defines {
			places = append(places, r.Place)
		}
	}
	return v.locations(f.snapshot, places), err
}
