package server

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

const maxWorkspaceSymbols = 200

// The protocol's first version has these kinds, so every client does.
var symbolKinds = map[analysis.NameKind]protocol.SymbolKind{
	analysis.NameKey:       protocol.SymbolKindField,
	analysis.NameAttribute: protocol.SymbolKindConstant,
	analysis.NameFunction:  protocol.SymbolKindFunction,
	analysis.NameMacro:     protocol.SymbolKindFunction,
	analysis.NameModule:    protocol.SymbolKindModule,
	analysis.NameStruct:    protocol.SymbolKindModule,
	analysis.NameProtocol:  protocol.SymbolKindInterface,
	analysis.NameType:      protocol.SymbolKindClass,
	analysis.NameCallback:  protocol.SymbolKindMethod,
	analysis.NameTest:      protocol.SymbolKindMethod,
}

func (v *view) documentSymbol(_ context.Context, p *protocol.DocumentSymbolParams) (any, error) {
	f, err := v.file(p.TextDocument)
	if err != nil {
		return nil, err
	}
	outline := f.snapshot.Symbols(f.path)
	if v.client.TextDocument.DocumentSymbol.HierarchicalDocumentSymbolSupport {
		return f.symbolTree(outline), nil
	}
	return v.appendSymbols([]protocol.SymbolInformation{}, f.snapshot, outline), nil
}

func (f file) symbolTree(symbols []analysis.Symbol) []protocol.DocumentSymbol {
	tree := make([]protocol.DocumentSymbol, len(symbols))
	for i, symbol := range symbols {
		tree[i] = protocol.DocumentSymbol{
			Name:           plainLine(symbol.Name),
			Detail:         &symbol.Detail,
			Kind:           symbolKinds[symbol.Kind],
			Range:          f.rangeOf(symbol.Start, symbol.End),
			SelectionRange: f.rangeOf(symbol.NameStart, symbol.NameEnd),
			Children:       f.symbolTree(symbol.Children),
		}
	}
	return tree
}

func (v *view) appendSymbols(list []protocol.SymbolInformation, snapshot *analysis.Snapshot, symbols []analysis.Symbol) []protocol.SymbolInformation {
	for _, symbol := range symbols {
		if place, ok := v.location(snapshot, symbol.Path, symbol.Start, symbol.End); ok {
			information := protocol.SymbolInformation{Location: place}
			information.Name, information.Kind = plainLine(symbol.Name), symbolKinds[symbol.Kind]
			if symbol.Container != "" {
				information.ContainerName = new(plainLine(symbol.Container))
			}
			list = append(list, information)
		}
		list = v.appendSymbols(list, snapshot, symbol.Children)
	}
	return list
}

func (v *view) workspaceSymbol(ctx context.Context, p *protocol.WorkspaceSymbolParams) ([]protocol.SymbolInformation, error) {
	v, err := v.whole(ctx)
	if err != nil {
		return nil, err
	}
	list := []protocol.SymbolInformation{}
	for _, project := range append(slices.Clip(v.projects), v.loose) {
		snapshot := v.snapshots[project]
		found := snapshot.FindSymbols(p.Query, maxWorkspaceSymbols)
		list = v.appendSymbols(list, snapshot, slices.DeleteFunc(found, func(s analysis.Symbol) bool { return v.owner(s.Path) != project }))
	}
	return list, nil
}
