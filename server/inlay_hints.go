package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

func (v *view) inlayHint(ctx context.Context, p *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	f, start, end, err := v.within(p.TextDocument, p.Range)
	if err != nil {
		return nil, err
	}
	found, err := f.snapshot.Hints(ctx, f.path, start, end, analysis.HintOptions(v.settings.InlayHints))
	hints := make([]protocol.InlayHint, len(found))
	for i, hint := range found {
		hints[i] = protocol.InlayHint{
			Position:    f.position(hint.Offset),
			Label:       protocol.String(plainLine(hint.Label)),
			Kind:        protocol.InlayHintKindType,
			Tooltip:     documentation(nil, hint.Full),
			PaddingLeft: new(true),
		}
	}
	return hints, err
}

// refreshInlayHints asks the client to request its hints again.
func (s *server) refreshInlayHints() {
	if s.client.Workspace.InlayHint.RefreshSupport {
		s.spawn("refreshing inlay hints", func() error { return s.call(protocol.MethodWorkspaceInlayHintRefresh, nil, nil) })
	}
}
