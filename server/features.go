package server

import "go.lsp.dev/protocol"

// To add a feature, write a method of view in a file of its own, list it here, and announce it in
// capabilities below.
var requests = map[string]requestHandler{
	protocol.MethodTextDocumentCodeAction:          handle((*view).codeAction),
	protocol.MethodTextDocumentCompletion:          handle((*view).completion),
	protocol.MethodTextDocumentDefinition:          handle((*view).definition),
	protocol.MethodTextDocumentDocumentHighlight:   handle((*view).documentHighlight),
	protocol.MethodTextDocumentDocumentSymbol:      handle((*view).documentSymbol),
	protocol.MethodTextDocumentFoldingRange:        handle((*view).foldingRange),
	protocol.MethodTextDocumentFormatting:          handle((*view).formatting),
	protocol.MethodTextDocumentHover:               handle((*view).hover),
	protocol.MethodTextDocumentInlayHint:           handle((*view).inlayHint),
	protocol.MethodTextDocumentPrepareRename:       handle((*view).prepareRename),
	protocol.MethodTextDocumentReferences:          handle((*view).references),
	protocol.MethodTextDocumentRename:              handle((*view).rename),
	protocol.MethodTextDocumentSemanticTokensFull:  handle((*view).semanticTokensFull),
	protocol.MethodTextDocumentSemanticTokensRange: handle((*view).semanticTokensRange),
	protocol.MethodTextDocumentSignatureHelp:       handle((*view).signatureHelp),
	protocol.MethodWorkspaceSymbol:                 handle((*view).workspaceSymbol),
}

var notifications = map[string]notificationHandler{
	protocol.MethodCancelRequest:                      apply((*server).cancelRequest),
	protocol.MethodExit:                               applyAlways((*server).exit),
	protocol.MethodInitialized:                        applyAlways((*server).initialized),
	protocol.MethodTextDocumentDidChange:              apply((*server).didChange),
	protocol.MethodTextDocumentDidClose:               apply((*server).didClose),
	protocol.MethodTextDocumentDidOpen:                apply((*server).didOpen),
	protocol.MethodTextDocumentDidSave:                apply((*server).didSave),
	protocol.MethodWorkspaceDidChangeConfiguration:    apply((*server).didChangeConfiguration),
	protocol.MethodWorkspaceDidChangeWatchedFiles:     apply((*server).didChangeWatchedFiles),
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: apply((*server).didChangeWorkspaceFolders),
}

func (s *server) capabilities() protocol.ServerCapabilities {
	encoding := protocol.PositionEncodingKindUTF16
	if s.client.countsBytes() {
		encoding = protocol.PositionEncodingKindUTF8
	}
	yes := protocol.Boolean(true)
	c := protocol.ServerCapabilities{
		PositionEncoding: encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: &protocol.SaveOptions{},
		},
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
		},
		CompletionProvider:        &protocol.CompletionOptions{TriggerCharacters: completionTriggers},
		DefinitionProvider:        yes,
		DocumentHighlightProvider: yes,
		DocumentSymbolProvider:    yes,
		FoldingRangeProvider:      yes,
		HoverProvider:             yes,
		InlayHintProvider:         yes,
		ReferencesProvider:        yes,
		RenameProvider:            s.client.renameProvider(),
		SemanticTokensProvider:    &protocol.SemanticTokensOptions{Legend: tokenLegend, Full: yes, Range: yes},
		SignatureHelpProvider:     &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", ","}},
		WorkspaceSymbolProvider:   yes,
	}
	if s.client.TextDocument.CodeAction.CodeActionLiteralSupport != nil {
		c.CodeActionProvider = &protocol.CodeActionOptions{CodeActionKinds: actionKinds}
	}
	// A client that can be told later hears of formatting only while it is turned on.
	if !s.client.TextDocument.Formatting.DynamicRegistration {
		c.DocumentFormattingProvider = yes
	}
	return c
}
