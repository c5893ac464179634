package server

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

const maxCompletions = 300

var completionTriggers = []string{".", ":", "[", "{", "|", "%", "@", `"`}

// The protocol's first version has these kinds, so every client does.
var completionKinds = map[analysis.NameKind]protocol.CompletionItemKind{
	analysis.NameKey:       protocol.CompletionItemKindField,
	analysis.NameVariable:  protocol.CompletionItemKindVariable,
	analysis.NameAttribute: protocol.CompletionItemKindProperty,
	analysis.NameFunction:  protocol.CompletionItemKindFunction,
	analysis.NameMacro:     protocol.CompletionItemKindFunction,
	analysis.NameModule:    protocol.CompletionItemKindModule,
	analysis.NameStruct:    protocol.CompletionItemKindClass,
	analysis.NameProtocol:  protocol.CompletionItemKindInterface,
	analysis.NameType:      protocol.CompletionItemKindClass,
	analysis.NameKeyword:   protocol.CompletionItemKindKeyword,
}

func (v *view) completion(ctx context.Context, p *protocol.CompletionParams) (*protocol.CompletionList, error) {
	f, offset, err := v.at(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	found, err := f.snapshot.Complete(ctx, f.path, offset)
	if err != nil {
		return nil, err
	}
	client := v.client.TextDocument.Completion.CompletionItem
	list := &protocol.CompletionList{IsIncomplete: len(found) > maxCompletions, Items: []protocol.CompletionItem{}}
	// Most of these characters also start things other than keys, and a menu would be in the way.
	keysOnly := p.Context.TriggerCharacter != nil && slices.Contains([]string{"[", "{", "|", `"`}, *p.Context.TriggerCharacter)
	for i, c := range found[:min(len(found), maxCompletions)] {
		if keysOnly && c.Kind != analysis.NameKey {
			list.IsIncomplete = true
			continue
		}
		item := protocol.CompletionItem{
			Label:         plainLine(c.Label),
			Kind:          completionKinds[c.Kind],
			Documentation: documentation(client.DocumentationFormat, c.Doc),
			SortText:      protocol.NewOptional(fmt.Sprintf("%03d", i)),
			FilterText:    protocol.NewOptional(cmp.Or(c.Filter, c.Edit.Text)),
			TextEdit:      &protocol.TextEdit{Range: f.rangeOf(c.Edit.Start, c.Edit.End), NewText: c.Edit.Text},
		}
		if c.Detail != "" {
			item.Detail = protocol.NewOptional(plainLine(c.Detail))
		}
		if isValue := c.Kind == analysis.NameKey || c.Kind == analysis.NameVariable; isValue && client.LabelDetailsSupport {
			item.LabelDetails = &protocol.CompletionItemLabelDetails{Description: new(plainLine(c.Detail))}
		}
		list.Items = append(list.Items, item)
	}
	return list, nil
}
