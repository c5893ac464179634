package server

import "slices"

// watchers also asks for every creation and deletion, since clients report a directory that moves
// as one event, and none for its files.
const watchers = `{"watchers":[
	{"globPattern":"**/*.{ex,exs}"},
	{"globPattern":"**/{rowls.toml,mix.lock,.gitignore}"},
	{"globPattern":"**/*","kind":5}
]}`

type watchedFilesParams struct{ Changes []struct{ URI string } }

func (s *server) didChangeWatchedFiles(p *watchedFilesParams) error {
	var paths []string
	for _, change := range p.Changes {
		if path, err := pathOf(change.URI); err == nil {
			paths = append(paths, path)
		}
	}
	s.changedOnDisk(paths...)
	return nil
}

func (s *server) changedOnDisk(paths ...string) {
	s.mu.Lock()
	projects := s.projects
	s.mu.Unlock()
	for _, p := range projects {
		own := slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return path != p.dir && !p.holds(path) })
		if len(own) == 0 {
			continue
		}
		before := p.workspace.Snapshot()
		if err := p.workspace.Changed(own...); err != nil {
			s.warn(err.Error())
		}
		if p.workspace.Snapshot() != before {
			s.checker.request("")
		}
	}
}

// lookAtDisk makes up for a client that cannot watch files: opening or saving one is the cue to
// look over its project. Files whose text is the same are not parsed again.
func (s *server) lookAtDisk(path string) {
	s.mu.Lock()
	p := ownerAmong(s.projects, s.loose, path)
	s.mu.Unlock()
	if s.client.Workspace.DidChangeWatchedFiles.DynamicRegistration || p.dir == "" || !p.isLoaded() || p.lookPending.Swap(true) {
		return
	}
	s.spawn("looking over "+p.dir, func() error {
		p.looking.Lock()
		defer p.looking.Unlock()
		p.lookPending.Store(false)
		s.changedOnDisk(p.dir)
		return nil
	})
}
