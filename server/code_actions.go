package server

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/rowls/rowls/analysis"
)

var actionKinds = []protocol.CodeActionKind{protocol.CodeActionKindQuickFix, protocol.CodeActionKindRefactorRewrite}

func (v *view) codeAction(ctx context.Context, p *protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	f, start, end, err := v.within(p.TextDocument, p.Range)
	if err != nil {
		return nil, err
	}
	// Some clients send the findings of the whole line, wherever the cursor is on it.
	for _, d := range p.Context.Diagnostics {
		if from, to, err := f.offsets(d.Range); err == nil && d.Range.Start.Line == p.Range.Start.Line {
			start, end = min(start, max(from, to)), max(end, from)
		}
	}
	found, err := f.snapshot.Actions(ctx, f.path, start, end)
	actions := []protocol.CodeAction{}
	for _, a := range found {
		action := protocol.CodeAction{Title: plainLine(a.Title), Kind: new(protocol.CodeActionKindRefactorRewrite), Edit: v.editOf(f, a.Edits)}
		if a.Fixes != nil {
			action.Kind = new(protocol.CodeActionKindQuickFix)
			action.Diagnostics = []protocol.Diagnostic{v.diagnostic(f.snapshot, *a.Fixes)}
		}
		if a.Preferred && v.client.TextDocument.CodeAction.IsPreferredSupport {
			action.IsPreferred = new(true)
		}
		asked := func(kind protocol.CodeActionKind) bool {
			return kind == "" || strings.HasPrefix(string(*action.Kind)+".", string(kind)+".")
		}
		if len(p.Context.Only) == 0 || slices.ContainsFunc(p.Context.Only, asked) {
			actions = append(actions, action)
		}
	}
	return actions, err
}

// editOf ties edits to the version that they were made for, if the client can check that.
func (v *view) editOf(f file, edits []analysis.Edit) *protocol.WorkspaceEdit {
	if !v.client.Workspace.WorkspaceEdit.DocumentChanges {
		return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{f.uri: f.textEdits(edits)}}
	}
	change := f.documentEdit(f.textEdits(edits), false)
	return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{change}}
}
