package analysis

import (
	"context"

	"github.com/rowls/rowls/analysis/internal/assist"
)

type (
	// Completion is one way to go on typing.
	Completion = assist.Completion
	// SignatureHelp describes the function whose arguments are being typed.
	SignatureHelp = assist.SignatureHelp
)

// Complete returns what can be typed at a byte offset, best first. The text need not parse.
func (s *Snapshot) Complete(ctx context.Context, path string, offset int) ([]Completion, error) {
	return s.assist(path).Complete(ctx, offset)
}

// SignatureHelp describes the call around a byte offset, or returns nil. The text need not parse.
func (s *Snapshot) SignatureHelp(ctx context.Context, path string, offset int) (*SignatureHelp, error) {
	return s.assist(path).SignatureHelp(ctx, offset)
}
