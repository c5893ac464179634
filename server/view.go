package server

import (
	"context"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/rowls/rowls/analysis"
)

// view is the server's state at one moment. It belongs to one goroutine.
type view struct {
	client    *clientCapabilities
	settings  settings
	documents map[string]*document
	folders   map[string]string
	projects  []*project
	loose     *project
	snapshots map[*project]*analysis.Snapshot
	mappers   map[string]*mapper // of the files that are not open, by path
	allRead   bool               // every project had been read
	again     func() *view
	warn      func(message string)
}

func (s *server) view() *view {
	s.mu.Lock()
	defer s.mu.Unlock()
	v := &view{
		client: &s.client, settings: s.settings, documents: s.documents, folders: s.folders, projects: s.projects, loose: s.loose,
		snapshots: map[*project]*analysis.Snapshot{s.loose: s.loose.workspace.Snapshot()},
		mappers:   map[string]*mapper{},
		allRead:   true,
		again:     s.view,
		warn:      s.warn,
	}
	for _, p := range s.projects {
		v.allRead = v.allRead && p.isLoaded()
		v.snapshots[p] = p.workspace.Snapshot()
	}
	return v
}

// whole returns a view in which every project has been read, for requests whose answer would
// be wrong without some of the files. If it had to wait, it is later than v, and fails if a
// document has changed since.
func (v *view) whole(ctx context.Context) (*view, error) {
	if v.allRead {
		return v, nil
	}
	for _, p := range v.projects {
		select {
		case <-p.loaded:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	later := v.again()
	for path, open := range v.documents {
		if now := later.documents[path]; now != nil && now != open {
			return nil, protocol.ErrContentModified
		}
	}
	return later, nil
}

// file is a text that the client asks about, or that an answer points to.
type file struct {
	*mapper
	path     string
	uri      uri.URI // as the client spells it
	version  *int32  // nil unless it is open
	snapshot *analysis.Snapshot
}

// file returns the document with a URI, or the saved file if it is not open.
func (v *view) file(document protocol.TextDocumentIdentifier) (file, error) {
	path, err := pathOf(string(document.URI))
	if err != nil {
		return file{}, err
	}
	f, ok := v.fileIn(v.snapshots[v.owner(path)], path)
	if !ok {
		return file{}, invalidParams("%s is neither open nor in the workspace", document.URI)
	}
	return f, nil
}

// at returns the file and the offset that a request is about.
func (v *view) at(p protocol.TextDocumentPositionParams) (file, int, error) {
	f, err := v.file(p.TextDocument)
	if err != nil {
		return file{}, 0, err
	}
	offset, err := f.offset(p.Position)
	return f, offset, err
}

// atInWhole is at, for a request that must wait until every project has been read.
func (v *view) atInWhole(ctx context.Context, p protocol.TextDocumentPositionParams) (*view, file, int, error) {
	v, err := v.whole(ctx)
	if err != nil {
		return nil, file{}, 0, err
	}
	f, offset, err := v.at(p)
	return v, f, offset, err
}

// within returns the file and the offsets of the range that a request is about.
func (v *view) within(document protocol.TextDocumentIdentifier, r protocol.Range) (f file, start, end int, err error) {
	if f, err = v.file(document); err == nil {
		start, end, err = f.offsets(r)
	}
	return f, start, end, err
}

// fileIn returns a file that a snapshot knows.
func (v *view) fileIn(snapshot *analysis.Snapshot, path string) (file, bool) {
	f := file{path: path, uri: v.uriOf(path), snapshot: snapshot}
	if open := v.documents[path]; open != nil {
		f.mapper, f.version = open.mapper, &open.version
		return f, true
	}
	if f.mapper = v.mappers[path]; f.mapper == nil {
		text, ok := snapshot.Text(path)
		if !ok {
			return file{}, false
		}
		f.mapper = newMapper(text, v.client.countsBytes())
		v.mappers[path] = f.mapper
	}
	return f, true
}

// location converts a range of a file that a snapshot knows.
func (v *view) location(snapshot *analysis.Snapshot, path string, start, end int) (protocol.Location, bool) {
	f, ok := v.fileIn(snapshot, path)
	if !ok {
		return protocol.Location{}, false
	}
	return protocol.Location{URI: f.uri, Range: f.rangeOf(start, end)}, true
}

// pathOf returns the name by which the analysis knows a document: its path if it is a file, and
// else its URI in one spelling.
func pathOf(written string) (string, error) {
	u, err := uri.ParseStrict(written)
	switch {
	case err != nil:
		return "", invalidParams("%q is not a URI", written)
	case u.IsFile():
		return filepath.Clean(u.FsPath()), nil
	}
	return u.String(), nil
}

// uriOf spells a path as the client did when it opened the file, or the folder around it.
func (v *view) uriOf(path string) uri.URI {
	if open := v.documents[path]; open != nil {
		return open.uri
	}
	canonical := string(uri.File(path))
	for dir := filepath.Dir(path); ; dir = filepath.Dir(dir) {
		if written, ok := v.folders[dir]; ok && dir != filepath.Dir(dir) {
			return uri.URI(strings.TrimSuffix(written, "/") + strings.TrimPrefix(canonical, string(uri.File(dir))))
		}
		if dir == filepath.Dir(dir) {
			return uri.URI(canonical)
		}
	}
}

// textEdits converts edits of the file.
func (f file) textEdits(edits []analysis.Edit) []protocol.TextEdit {
	converted := make([]protocol.TextEdit, len(edits))
	for i, edit := range edits {
		converted[i] = protocol.TextEdit{Range: f.rangeOf(edit.Start, edit.End), NewText: edit.Text}
	}
	return converted
}

// documentEdit ties edits to the version of the file.
func (f file) documentEdit(edits []protocol.TextEdit, needConfirmation bool) *protocol.TextDocumentEdit {
	change := &protocol.TextDocumentEdit{}
	change.TextDocument.URI, change.TextDocument.Version = f.uri, f.version
	for _, edit := range edits {
		if needConfirmation {
			change.Edits = append(change.Edits, &protocol.AnnotatedTextEdit{TextEdit: edit, AnnotationID: confirmRename})
		} else {
			change.Edits = append(change.Edits, &edit)
		}
	}
	return change
}
