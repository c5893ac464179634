package server

import (
	"context"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"go.uber.org/zap"

	"github.com/rowls/rowls/analysis"
)

// project is one program. Each has its own workspace, so that two which define the same module do
// not confuse each other.
type project struct {
	dir       string // "" for the documents that are in no project
	workspace *analysis.Workspace
	loaded    chan struct{} // closed when every file has been read
	removed   context.Context
	remove    context.CancelFunc
	announced atomic.Bool // its first check has been shown as progress

	looking     sync.Mutex // held while the disk is looked over
	lookPending atomic.Bool
}

func (s *server) newProject(dir string) *project {
	p := &project{dir: dir, loaded: make(chan struct{})}
	p.removed, p.remove = context.WithCancel(s.ctx)
	p.workspace = analysis.NewWorkspace(analysis.Options{OnPanic: func(where string, value any, stack []byte) {
		s.log.Error("panic", zap.String("in", where), zap.Any("value", value), zap.ByteString("stack", stack))
	}})
	if dir == "" {
		_ = p.workspace.Load(s.ctx, nil) // there is nothing to read
		p.announced.Store(true)
		close(p.loaded)
	} else if err := p.workspace.SetRoots(dir); err != nil {
		s.warn(err.Error())
	}
	return p
}

func (s *server) load(p *project) {
	s.spawn("reading "+p.dir, func() error {
		defer s.checker.request("")
		defer close(p.loaded)
		shown, started := s.beginProgress("Reading "+p.name()), time.Now()
		defer shown.end()
		if p.workspace.Load(p.removed, shown.report) == nil {
			s.log.Info("project read", zap.String("dir", p.dir), zap.Duration("took", time.Since(started)))
		}
		for _, fault := range p.workspace.Faults() {
			s.log.Warn("not read", zap.Error(fault))
		}
		return nil
	})
}

func (p *project) name() string { return plainLine(filepath.Base(p.dir)) }

func (p *project) isLoaded() bool {
	select {
	case <-p.loaded:
		return true
	default:
		return false
	}
}

func (p *project) holds(path string) bool {
	return p.dir != "" && strings.HasPrefix(path, strings.TrimSuffix(p.dir, string(filepath.Separator))+string(filepath.Separator))
}

// ownerAmong returns the innermost project around a path. A document that is no file belongs to
// the first project, so that a scratch buffer can use its modules.
func ownerAmong(projects []*project, loose *project, path string) *project {
	for _, p := range slices.Backward(projects) {
		if p.holds(path) {
			return p
		}
	}
	if !filepath.IsAbs(path) && len(projects) > 0 {
		return projects[0]
	}
	return loose
}

func (v *view) owner(path string) *project { return ownerAmong(v.projects, v.loose, path) }

// readers returns the projects that must see the text of an open document. The caller holds s.mu.
func (s *server) readers(path string) []*project {
	owner := ownerAmong(s.projects, s.loose, path)
	readers := []*project{owner}
	for _, p := range s.projects {
		if p != owner && p.holds(path) {
			readers = append(readers, p)
		}
	}
	return readers
}

// arrangeProjects makes a project for each folder, and for each Mix project that has an open
// document outside them. The caller holds s.mu.
func (s *server) arrangeProjects() {
	wanted := map[string]bool{}
	for folder := range s.folders {
		wanted[analysis.ProjectRoot(folder)] = true
	}
	roots := slices.Collect(maps.Keys(wanted))
	for path := range s.documents {
		inFolder := slices.ContainsFunc(roots, func(dir string) bool { return (&project{dir: dir}).holds(path) })
		if !inFolder && filepath.IsAbs(path) {
			root := analysis.ProjectRoot(path)
			if _, err := os.Stat(filepath.Join(root, "mix.exs")); err == nil {
				wanted[root] = true
			}
		}
	}
	old := s.projects
	var next []*project
	for _, dir := range slices.Sorted(maps.Keys(wanted)) {
		if i := slices.IndexFunc(old, func(p *project) bool { return p.dir == dir }); i >= 0 {
			next = append(next, old[i])
		} else {
			next = append(next, s.newProject(dir))
		}
	}
	if slices.Equal(old, next) {
		return
	}
	s.projects = next
	for path, open := range s.documents {
		readers := s.readers(path)
		for _, p := range slices.Concat(old, next, []*project{s.loose}) {
			if slices.Contains(readers, p) {
				p.workspace.SetText(path, open.text)
			} else {
				p.workspace.ClearText(path)
			}
		}
	}
	for _, p := range old {
		if !slices.Contains(next, p) {
			p.remove()
		}
	}
	for _, p := range next {
		if !slices.Contains(old, p) {
			s.load(p)
		}
	}
}

type folder struct{ URI string }

type foldersParams struct {
	Event struct{ Added, Removed []folder }
}

func (s *server) didChangeWorkspaceFolders(p *foldersParams) error {
	s.changeFolders(p.Event.Added, p.Event.Removed)
	s.checker.request("")
	return nil
}

func (s *server) changeFolders(added, removed []folder) {
	s.mu.Lock()
	defer s.mu.Unlock()
	folders := map[string]string{}
	maps.Copy(folders, s.folders)
	for _, f := range removed {
		if path, err := pathOf(f.URI); err == nil {
			delete(folders, path)
		}
	}
	for _, f := range added {
		if path, err := pathOf(f.URI); err == nil && filepath.IsAbs(path) {
			folders[path] = f.URI
		}
	}
	s.folders = folders
	if s.ready {
		s.arrangeProjects()
	}
}
