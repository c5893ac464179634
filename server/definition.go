package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

func (v *view) definition(ctx context.Context, p *protocol.DefinitionParams) ([]protocol.Location, error) {
	f, offset, err := v.at(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	places, err := f.snapshot.Definitions(ctx, f.path, offset)
	if err != nil {
		return nil, err
	}
	// Most names are found before the project is read. A key may be put in any file.
	if len(places) == 0 && !v.allRead {
		if v, err = v.whole(ctx); err != nil {
			return nil, err
		}
		v.allRead = true // a project added meanwhile is not waited for
		return v.definition(ctx, p)
	}
	return v.locations(f.snapshot, places), nil
}

func (v *view) locations(snapshot *analysis.Snapshot, places []analysis.Place) []protocol.Location {
	locations := []protocol.Location{}
	for _, at := range places {
		if location, ok := v.location(snapshot, at.Path, at.Start.Offset, at.End.Offset); ok {
			locations = append(locations, location)
		}
	}
	return locations
}
