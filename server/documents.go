package server

import (
	"maps"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// document is one version of an open text. It is immutable.
type document struct {
	*mapper
	uri     uri.URI // as the client spells it
	version int32
}

type documentParams struct {
	TextDocument struct {
		URI     string
		Version int32
		Text    *string
	}
	ContentChanges []struct {
		Range *protocol.Range
		Text  *string
	}
}

func (s *server) didOpen(p *documentParams) error {
	path, err := pathOf(p.TextDocument.URI)
	if err != nil {
		return err
	}
	if p.TextDocument.Text == nil {
		return invalidParams("the document has no text")
	}
	text := newMapper(*p.TextDocument.Text, s.client.countsBytes())
	s.setDocument(path, &document{mapper: text, uri: uri.URI(p.TextDocument.URI), version: p.TextDocument.Version})
	s.lookAtDisk(path)
	return nil
}

// didChange applies all of the changes or, if one is wrong, none.
func (s *server) didChange(p *documentParams) error {
	path, open, err := s.findOpen(p.TextDocument.URI)
	if err != nil {
		return err
	}
	text := open.mapper
	for _, change := range p.ContentChanges {
		switch {
		case change.Text == nil:
			return invalidParams("a change has no text")
		case change.Range == nil:
			text = newMapper(*change.Text, text.utf8)
		default:
			if text, err = text.edited(*change.Range, *change.Text); err != nil {
				return err
			}
		}
	}
	s.setDocument(path, &document{mapper: text, uri: open.uri, version: p.TextDocument.Version})
	return nil
}

func (s *server) didSave(p *documentParams) error {
	path, _, err := s.findOpen(p.TextDocument.URI)
	if err == nil {
		s.changedOnDisk(path)
		s.lookAtDisk(path)
	}
	return err
}

func (s *server) didClose(p *documentParams) error {
	path, _, err := s.findOpen(p.TextDocument.URI)
	if err == nil {
		s.changedOnDisk(path)
		s.setDocument(path, nil)
	}
	return err
}

func (s *server) findOpen(written string) (string, *document, error) {
	path, err := pathOf(written)
	if err != nil {
		return "", nil, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if open := s.documents[path]; open != nil {
		return path, open, nil
	}
	return "", nil, invalidParams("%s is not open", written)
}

// setDocument opens, changes or, given nil, closes a document.
func (s *server) setDocument(path string, next *document) {
	defer s.checker.request(path)
	s.mu.Lock()
	defer s.mu.Unlock()
	documents := map[string]*document{}
	maps.Copy(documents, s.documents)
	for _, p := range s.readers(path) {
		if next == nil {
			p.workspace.ClearText(path)
			delete(documents, path)
		} else {
			p.workspace.SetText(path, next.text)
			documents[path] = next
		}
	}
	edit := len(documents) == len(s.documents)
	if s.documents = documents; !edit {
		s.arrangeProjects()
	}
}
