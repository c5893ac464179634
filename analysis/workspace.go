package analysis

import (
	"runtime"
	"strings"
	"sync"

	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/analysis/internal/project"
)

// Options configures a Workspace. The zero value is ready for use.
type Options struct {
	// Workers is how many files or functions are handled at once; 0 means one for each CPU.
	Workers int
	// OnPanic is told of each internal fault that was contained. It may be called concurrently.
	OnPanic func(where string, value any, stack []byte)
}

// Progress is told how much of a long task is done. Calls do not overlap.
type Progress func(done, total int)

// Workspace is a set of files that are checked as one program. It is safe for concurrent use.
type Workspace struct {
	options Options
	reading sync.Mutex // held while the disk is read, and taken before mu

	mu      sync.Mutex
	layout  *layout
	loaded  bool
	disk    map[string]*ir.File
	faults  map[string]error // by path
	changed map[string]bool  // on disk, and not read again yet
	buffers map[string]*buffer
	stale   map[string]bool // paths whose file in the index is out of date
	finder  *project.Finder // nil if the index must be built anew
	index   *index.Project
	cache   *engine.Cache
	current *Snapshot // nil if anything may have changed since
	last    *Snapshot
	scratch editSession // for files that have no buffer
}

// buffer is a text that stands in for the file on disk.
type buffer struct {
	text string
	editSession
	file *ir.File // nil until the text is lowered
}

// NewWorkspace returns a workspace with no files.
func NewWorkspace(options Options) *Workspace {
	if options.Workers <= 0 {
		options.Workers = runtime.GOMAXPROCS(0)
	}
	if options.OnPanic == nil {
		options.OnPanic = func(string, any, []byte) {}
	}
	return &Workspace{
		options: options,
		layout:  &layout{},
		disk:    map[string]*ir.File{},
		faults:  map[string]error{},
		changed: map[string]bool{},
		buffers: map[string]*buffer{},
		stale:   map[string]bool{},
		cache:   engine.NewCache(),
	}
}

// SetText makes text the contents of path, whatever is on disk. It is parsed by the next Snapshot.
func (w *Workspace) SetText(path, text string) {
	text = strings.TrimPrefix(text, project.ByteOrderMark)
	w.mu.Lock()
	defer w.mu.Unlock()
	b := w.buffers[path]
	if b == nil {
		b = &buffer{}
		w.buffers[path] = b
	} else if b.text == text {
		return
	}
	b.text, b.file = text, nil
	if saved := w.disk[path]; saved != nil && saved.Text == text && len(saved.Modules) > 0 {
		b.file = saved
	}
	w.touch(path)
}

// ClearText undoes SetText. If the buffer may have been saved, also call Changed.
func (w *Workspace) ClearText(path string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if b := w.buffers[path]; b != nil {
		b.parser.Close()
		delete(w.buffers, path)
		w.touch(path)
	}
}

func (w *Workspace) touch(path string) {
	w.stale[path] = true
	w.current = nil
}

// Snapshot returns the present state. It is the same value until something changes.
func (w *Workspace) Snapshot() *Snapshot {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.current != nil {
		return w.current
	}
	if w.finder == nil {
		w.startIndex()
	}
	var changed []*ir.File
	var removed []string
	for path := range w.stale {
		if file := w.fileAt(path); file == nil {
			removed = append(removed, path)
		} else if file != w.index.File(path) {
			changed = append(changed, file)
		}
	}
	w.stale = map[string]bool{}
	// Opening or closing a saved file changes nothing, and what the engine has worked out still holds.
	last := w.last
	if last == nil || len(changed)+len(removed) > 0 || last.index != w.index || last.layout != w.layout || last.cache != w.cache || last.partial == w.loaded {
		w.index = w.index.With(changed, removed)
		w.last = newSnapshot(w.index, &setting{options: w.options, layout: w.layout, finder: w.finder, cache: w.cache, partial: !w.loaded, session: w.sessionFor})
	}
	w.current = w.last
	return w.current
}

// startIndex begins an empty index. Until Load is done the project's own modules are found by
// name, as dependencies are, so that an open file is answered at once.
func (w *Workspace) startIndex() {
	layout, loaded := w.layout, w.loaded
	list := func() []string { return project.DependencyFiles(layout.deps) }
	if !loaded {
		list = func() []string {
			listing := layout.list()
			return append(listing.Files, project.DependencyFiles(listing.Deps)...)
		}
	}
	w.finder = project.NewFinder(list, func(path string) *ir.File {
		file, _ := w.options.readFile(path) // what cannot be read is only unknown
		return file
	})
	w.index = index.New(nil, index.Outside{Prelude: prelude.Module, PreludeDefining: prelude.Defining, Dependency: w.finder.Module})
	for path := range w.disk {
		w.stale[path] = true
	}
	for path := range w.buffers {
		w.stale[path] = true
	}
}

// sessionFor returns what lowers a variant of a file at the least cost.
func (w *Workspace) sessionFor(path string) *editSession {
	w.mu.Lock()
	defer w.mu.Unlock()
	if b := w.buffers[path]; b != nil {
		return &b.editSession
	}
	return &w.scratch
}

func (w *Workspace) fileAt(path string) *ir.File {
	b := w.buffers[path]
	if b == nil {
		return w.disk[path]
	}
	if b.file == nil {
		b.file = w.options.lowerFile(path, b.text, b.lower)
	}
	return b.file
}

// Inferred returns how many function bodies have been inferred since the dependencies last changed.
func (w *Workspace) Inferred() int64 {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.cache.Inferred()
}
