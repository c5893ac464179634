package server

import (
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/rowls/rowls/analysis"
)

// confirmRename annotates every edit of a rename, so that they are taken or left together.
const confirmRename protocol.ChangeAnnotationIdentifier = "confirm-rename"

const shownDoubts = 4

// renameProvider is the capability: the protocol allows options only if the client can prepare.
func (c *clientCapabilities) renameProvider() protocol.RenameProvider {
	if c.TextDocument.Rename.PrepareSupport {
		return &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	return protocol.Boolean(true)
}

// confirmsRenames reports whether the client asks the user before it makes an annotated edit.
func (c *clientCapabilities) confirmsRenames() bool {
	edit := c.Workspace.WorkspaceEdit
	return edit.DocumentChanges && edit.ChangeAnnotationSupport != nil && c.TextDocument.Rename.HonorsChangeAnnotations
}

func (v *view) prepareRename(ctx context.Context, p *protocol.PrepareRenameParams) (*protocol.PrepareRenamePlaceholder, error) {
	_, f, offset, err := v.atInWhole(ctx, p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	name, err := f.snapshot.PrepareRename(ctx, f.path, offset)
	if err != nil {
		return nil, err
	}
	start, end := name.Start.Offset, name.End.Offset
	return &protocol.PrepareRenamePlaceholder{Range: f.rangeOf(start, end), Placeholder: f.source()[start:end]}, nil
}

func (v *view) rename(ctx context.Context, p *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	v, from, offset, err := v.atInWhole(ctx, p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	renaming, err := from.snapshot.Rename(ctx, from.path, offset, strings.TrimSpace(p.NewName))
	if err != nil {
		return nil, err
	}
	result, doubted := &protocol.WorkspaceEdit{}, len(renaming.Doubts) > 0
	if doubted {
		reasons := describeDoubts(renaming.Doubts)
		if !v.client.confirmsRenames() {
			return nil, requestFailed("not renamed, since some uses may be missed: %s", reasons)
		}
		result.ChangeAnnotations = map[protocol.ChangeAnnotationIdentifier]protocol.ChangeAnnotation{
			confirmRename: {Label: "Rename, though some uses may be missed", NeedsConfirmation: new(true), Description: &reasons},
		}
	}
	if !v.client.Workspace.WorkspaceEdit.DocumentChanges {
		result.Changes = map[uri.URI][]protocol.TextEdit{}
	}
	for _, path := range slices.Sorted(maps.Keys(renaming.Edits)) {
		f, ok := v.fileIn(from.snapshot, path)
		// A file that is open under another root has a text there that this snapshot may lack.
		if text, _ := from.snapshot.Text(path); !ok || f.source() != text {
			return nil, requestFailed("not renamed: save %s first", filepath.Base(path))
		}
		if edits := f.textEdits(renaming.Edits[path]); result.Changes != nil {
			result.Changes[f.uri] = edits
		} else {
			result.DocumentChanges = append(result.DocumentChanges, f.documentEdit(edits, doubted))
		}
	}
	return result, nil
}

// describeDoubts gives the first few reasons, each once.
func describeDoubts(doubts []analysis.Related) string {
	var reasons []string
	told := map[string]bool{}
	for _, doubt := range doubts {
		if len(reasons) < shownDoubts && !told[doubt.Message] {
			told[doubt.Message] = true
			reasons = append(reasons, fmt.Sprintf("%s (%s:%d)", doubt.Message, filepath.Base(doubt.Path), doubt.Start.Line))
		}
	}
	if more := len(doubts) - len(reasons); more > 0 {
		reasons = append(reasons, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(reasons, "; ")
}
