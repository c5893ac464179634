package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

var foldKinds = map[analysis.FoldKind]protocol.FoldingRangeKind{
	analysis.FoldComment: protocol.FoldingRangeKindComment,
	analysis.FoldImports: protocol.FoldingRangeKindImports,
}

func (v *view) foldingRange(_ context.Context, p *protocol.FoldingRangeParams) ([]protocol.FoldingRange, error) {
	f, err := v.file(p.TextDocument)
	if err != nil {
		return nil, err
	}
	ranges := []protocol.FoldingRange{}
	for _, fold := range f.snapshot.Folds(f.path) {
		next := protocol.FoldingRange{StartLine: f.position(fold.Start).Line, EndLine: f.position(fold.End).Line, Kind: foldKinds[fold.Kind]}
		// A line has room for one fold, and the longest is the one meant.
		if last := len(ranges) - 1; last >= 0 && ranges[last].StartLine == next.StartLine {
			ranges[last].EndLine = max(ranges[last].EndLine, next.EndLine)
		} else {
			ranges = append(ranges, next)
		}
	}
	if limit := v.client.TextDocument.FoldingRange.RangeLimit; limit > 0 {
		ranges = ranges[:min(limit, len(ranges))]
	}
	return ranges, nil
}
