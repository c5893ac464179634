package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func (v *view) formatting(ctx context.Context, p *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	f, err := v.file(p.TextDocument)
	if err != nil || !v.settings.Format.Enable {
		return []protocol.TextEdit{}, err
	}
	// The analysis does not keep all of a text that it refuses, and edits of a part would ruin the rest.
	if text, _ := f.snapshot.Text(f.path); text != f.source() {
		return nil, requestFailed("this file cannot be read as Elixir, so it is not formatted")
	}
	edits, err := f.snapshot.Format(ctx, f.path)
	return f.textEdits(edits), err
}

// offerFormatting registers or withdraws formatting to match the setting, so that while it is off
// the editor's other formatters are used.
func (s *server) offerFormatting() {
	if !s.client.TextDocument.Formatting.DynamicRegistration {
		return
	}
	const method = protocol.MethodTextDocumentFormatting
	s.spawn("offering formatting", func() error {
		s.formatting.Lock()
		defer s.formatting.Unlock()
		s.mu.Lock()
		enabled := s.settings.Format.Enable
		s.mu.Unlock()
		if enabled == s.formatting.offered {
			return nil
		}
		if s.formatting.offered = enabled; enabled {
			return s.register(method, `{"documentSelector":null}`)
		}
		return s.call(protocol.MethodClientUnregisterCapability, &protocol.UnregistrationParams{
			Unregisterations: []protocol.Unregistration{{ID: method, Method: method}},
		}, nil)
	})
}
