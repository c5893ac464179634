package server

import (
	"context"
	"errors"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

func (v *view) references(ctx context.Context, p *protocol.ReferenceParams) ([]protocol.Location, error) {
	v, f, offset, err := v.atInWhole(ctx, p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	references, err := f.snapshot.References(ctx, f.path, offset)
	if errors.Is(err, analysis.ErrPartialReferences) {
		v.warn(err.Error())
		err = nil
	}
	var places []analysis.Place
	for _, r := range references {
		if p.Context.IncludeDeclaration || !r.Defines {
			places = append(places, r.Place)
		}
	}
	return v.locations(f.snapshot, places), err
}
