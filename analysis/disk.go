package analysis

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/analysis/internal/project"
)

// ErrLoop is the Fault of a symbolic link that leads in a circle. No file is missed because of it.
var ErrLoop = project.ErrLoop

// SetRoots chooses the directories and files to report on. The rest of a Mix project around one,
// and its deps, are read for types. Nothing but rowls.toml is read until Load. If that file is
// wrong, the error names its line, and the workspace goes on with the defaults.
func (w *Workspace) SetRoots(paths ...string) error {
	w.reading.Lock()
	defer w.reading.Unlock()
	layout, err := newLayout(paths)
	w.mu.Lock()
	defer w.mu.Unlock()
	w.layout, w.loaded, w.finder, w.current = layout, false, nil, nil
	return err
}

// Load reads and lowers every file, in parallel. Until it is done, snapshots hold only the texts
// given to SetText, and read other modules as those need them. It fails only if ctx is cancelled.
func (w *Workspace) Load(ctx context.Context, progress Progress) error {
	w.reading.Lock()
	defer w.reading.Unlock()
	w.mu.Lock()
	layout := w.layout
	w.mu.Unlock()
	if w.options.Workers > 1 {
		go prelude.Warm() // while the files are listed
	}
	if err := w.rescan(ctx, layout, w.takeChanged(), progress); err != nil {
		return err
	}
	for {
		// What changed meanwhile was left for us.
		w.mu.Lock()
		done := len(w.changed) == 0
		if done && !w.loaded {
			w.loaded, w.finder, w.current = true, nil, nil
		}
		w.mu.Unlock()
		if done {
			return nil
		}
		_ = w.refresh() // a wrong rowls.toml is reported by its next change
	}
}

// Changed says that these files or directories were written, created or removed on disk, and reads
// what is needed. It returns what is wrong with a changed rowls.toml, as SetRoots does.
func (w *Workspace) Changed(paths ...string) error {
	w.mu.Lock()
	for _, path := range paths {
		w.changed[path] = true
	}
	loaded := w.loaded
	w.mu.Unlock()
	if !loaded {
		return nil
	}
	w.reading.Lock()
	defer w.reading.Unlock()
	return w.refresh()
}

// Faults returns what could not be read under the roots, sorted by path. Each is an *fs.PathError.
func (w *Workspace) Faults() []error {
	w.mu.Lock()
	defer w.mu.Unlock()
	var faults []error
	for _, path := range slices.Sorted(maps.Keys(w.faults)) {
		if w.layout.reports(path) {
			faults = append(faults, w.faults[path])
		}
	}
	return faults
}

func (w *Workspace) takeChanged() map[string]bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	changed := w.changed
	w.changed = map[string]bool{}
	return changed
}

// refresh deals with the changed paths. Only the holder of w.reading writes w.disk and w.layout,
// so it may read them without w.mu.
func (w *Workspace) refresh() error {
	changed := w.takeChanged()
	var written []string
	var moved, settings, deps bool
	for path := range changed {
		name := filepath.Base(path)
		switch {
		case w.layout.depsHolding(path) != "" && w.disk[path] == nil, name == "mix.lock":
			deps, moved = true, true
		case name == project.ConfigName || name == "mix.exs":
			settings, moved = true, true
		case w.disk[path] != nil && isFile(path):
			written = append(written, path)
		default:
			moved = moved || w.mayAffectListing(path)
		}
	}
	if deps {
		w.mu.Lock()
		w.finder, w.cache, w.current = nil, engine.NewCache(), nil
		w.mu.Unlock()
	}
	if !moved {
		files, faults, _ := w.readFiles(context.Background(), written, nil)
		w.mu.Lock()
		defer w.mu.Unlock()
		w.store(written, files, faults)
		return nil
	}
	layout := w.layout
	var err error
	if settings {
		layout, err = newLayout(layout.order)
	}
	return errors.Join(err, w.rescan(context.Background(), layout, changed, nil))
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func (w *Workspace) mayAffectListing(path string) bool {
	target := w.layout.target(path)
	if target != "" && target != path {
		dirs := strings.Split(filepath.ToSlash(filepath.Dir(path)[len(target):]), "/")
		if slices.ContainsFunc(dirs, project.IsSkippedDir) {
			return false
		}
	}
	return filepath.IsAbs(path) && (project.IsSource(path) || filepath.Base(path) == ".gitignore" || !isFile(path))
}

// rescan walks the roots, and reads the files that are new or under a changed path.
func (w *Workspace) rescan(ctx context.Context, from *layout, changed map[string]bool, progress Progress) error {
	listing := from.list()
	next := *from
	next.deps = listing.Deps
	under := layout{targets: changed}
	listed := make(map[string]bool, len(listing.Files))
	var unread []string
	for _, path := range listing.Files {
		listed[path] = true
		if w.disk[path] == nil || under.target(path) != "" {
			unread = append(unread, path)
		}
	}
	files, faults, err := w.readFiles(ctx, unread, progress)
	w.mu.Lock()
	defer w.mu.Unlock()
	if err != nil {
		maps.Copy(w.changed, changed)
		return err
	}
	if w.loaded && !slices.Equal(next.deps, w.layout.deps) {
		w.finder, w.cache = nil, engine.NewCache()
	}
	w.layout, w.current = &next, nil
	clear(w.faults)
	for _, fault := range listing.Faults {
		w.faults[fault.Path] = fault
	}
	for path := range w.disk {
		if !listed[path] {
			delete(w.disk, path)
			w.touch(path)
		}
	}
	w.store(unread, files, faults)
	return nil
}

func (w *Workspace) store(paths []string, files []*ir.File, faults []*fs.PathError) {
	for i, path := range paths {
		if old := w.disk[path]; old != nil && old == files[i] {
			continue
		}
		if faults[i] != nil {
			w.faults[path] = faults[i]
			delete(w.disk, path)
		} else {
			w.disk[path] = files[i]
		}
		w.touch(path)
	}
}
