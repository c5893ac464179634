package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func (v *view) signatureHelp(ctx context.Context, p *protocol.SignatureHelpParams) (*protocol.SignatureHelp, error) {
	f, offset, err := v.at(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	found, err := f.snapshot.SignatureHelp(ctx, f.path, offset)
	if found == nil || err != nil {
		return nil, err
	}
	client := v.client.TextDocument.SignatureHelp.SignatureInformation
	help := &protocol.SignatureHelp{ActiveSignature: new(uint32(found.Active)), ActiveParameter: protocol.NewNullable(uint32(found.Argument))}
	for _, signature := range found.Signatures {
		information := protocol.SignatureInformation{
			Label:         plainLine(signature.Label),
			Documentation: documentation(client.DocumentationFormat, signature.Doc),
			Parameters:    []protocol.ParameterInformation{},
		}
		column := func(at int) uint32 { return f.columns(plainLine(signature.Label[:at])) }
		for _, at := range signature.Parameters {
			var label protocol.ParameterInformationLabel = protocol.String(plainLine(signature.Label[at[0]:at[1]]))
			if client.ParameterInformation.LabelOffsetSupport {
				label = protocol.ParameterInformationLabelTuple{column(at[0]), column(at[1])}
			}
			information.Parameters = append(information.Parameters, protocol.ParameterInformation{Label: label})
		}
		help.Signatures = append(help.Signatures, information)
	}
	return help, nil
}
