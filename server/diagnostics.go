package server

import (
	"fmt"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

var severities = map[analysis.Severity]protocol.DiagnosticSeverity{
	analysis.SeverityError:       protocol.DiagnosticSeverityError,
	analysis.SeverityWarning:     protocol.DiagnosticSeverityWarning,
	analysis.SeverityInformation: protocol.DiagnosticSeverityInformation,
	analysis.SeverityHint:        protocol.DiagnosticSeverityHint,
}

func (v *view) diagnostic(snapshot *analysis.Snapshot, finding analysis.Diagnostic) protocol.Diagnostic {
	place, _ := v.location(snapshot, finding.Path, finding.Start.Offset, finding.End.Offset)
	d := protocol.Diagnostic{
		Range:    place.Range,
		Severity: severities[finding.Severity],
		Code:     protocol.String(finding.Code),
		Source:   protocol.NewOptional("rowls"),
	}
	lines := append([]string{finding.Message}, finding.Notes...)
	for _, related := range finding.Related {
		if !v.client.TextDocument.PublishDiagnostics.RelatedInformation {
			lines = append(lines, fmt.Sprintf("%s:%d: %s", filepath.Base(related.Path), related.Start.Line, related.Message))
		} else if place, ok := v.location(snapshot, related.Path, related.Start.Offset, related.End.Offset); ok {
			d.RelatedInformation = append(d.RelatedInformation, protocol.DiagnosticRelatedInformation{Location: place, Message: plainLine(related.Message)})
		}
	}
	d.Message = protocol.String(plainText(strings.Join(lines, "\n")))
	return d
}
