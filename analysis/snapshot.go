package analysis

import (
	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/navigate"
	"github.com/rowls/rowls/analysis/internal/project"
)

// Snapshot is one state of a Workspace. It never changes, and is safe for concurrent use.
type Snapshot struct {
	*setting
	index     *index.Project
	engine    *engine.Engine
	navigator *navigate.Navigator
}

// setting is what a snapshot shares with those made from it by with.
type setting struct {
	options Options
	layout  *layout
	finder  *project.Finder
	cache   *engine.Cache
	partial bool                           // the disk is still being read
	session func(path string) *editSession // for the texts given to with
}

func newSnapshot(p *index.Project, s *setting) *Snapshot {
	return &Snapshot{setting: s, index: p, navigator: navigate.New(p, &s.cache.Mentions), engine: engine.New(p, s.cache, engine.Options{
		Workers:         s.options.Workers,
		MaybeMissingKey: s.layout.enables(diag.MaybeMissingKey),
		OpenSelection:   s.layout.enables(diag.OpenSelection),
		Partial:         s.partial,
		OnPanic:         s.options.OnPanic,
	})}
}

// Paths returns the files that are reported on, sorted.
func (s *Snapshot) Paths() []string {
	var paths []string
	for _, file := range s.index.Files() {
		if s.layout.reports(file.Path) {
			paths = append(paths, file.Path)
		}
	}
	return paths
}

// Text returns the text of a file of the project, or of a dependency that a result pointed to.
func (s *Snapshot) Text(path string) (string, bool) {
	if file := s.file(path); file != nil {
		return file.Text, true
	}
	return "", false
}

// file returns a file of the project, a dependency's that has been read, or nil.
func (s *Snapshot) file(path string) *ir.File {
	if file := s.index.File(path); file != nil {
		return file
	}
	return s.finder.Loaded(path)
}

// with returns a snapshot in which path has another text. The workspace is not changed.
func (s *Snapshot) with(path, text string) *Snapshot {
	return s.withFiles(s.options.lowerFile(path, text, s.session(path).lower))
}

func (s *Snapshot) withFiles(files ...*ir.File) *Snapshot {
	return newSnapshot(s.index.With(files, nil), s.setting)
}
