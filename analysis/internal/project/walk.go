package project

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ErrLoop marks a symbolic link to a directory that holds it. Nothing is lost by skipping it.
var ErrLoop = errors.New("symbolic link loop, skipped")

// Listing is what walks have found. The zero value is ready for use.
type Listing struct {
	Files  []string
	Deps   []string        // the deps directories of the Mix projects met
	Faults []*fs.PathError // what could not be entered
	seen   map[string]bool // by real path, so that links give nothing twice
}

type link struct {
	path    string
	ignored patterns
}

// IsSource reports whether a file's name is that of Elixir source.
func IsSource(path string) bool {
	isEditorLock := strings.HasPrefix(filepath.Base(path), ".#")
	return (strings.HasSuffix(path, ".ex") || strings.HasSuffix(path, ".exs")) && !isEditorLock
}

// IsSkippedDir reports whether directories of this name are never entered.
func IsSkippedDir(name string) bool {
	return name == "_build" || name == "node_modules" || strings.HasPrefix(name, ".")
}

// Walk adds a file, or the source files under a directory, by absolute path.
func (l *Listing) Walk(path string) {
	if l.seen == nil {
		l.seen = map[string]bool{}
	}
	// Links wait their turn, so that a file is listed under its own name where it has one.
	queue := []link{{path: path, ignored: inheritedPatterns(path)}}
	for i := 0; i < len(queue); i++ {
		queue = l.follow(queue[i], i == 0, queue)
	}
}

func (l *Listing) follow(at link, named bool, queue []link) []link {
	info, err := os.Stat(at.path)
	var real string
	if err == nil {
		real, err = filepath.EvalSymlinks(at.path)
	}
	switch {
	case err != nil && (named || IsSource(at.path)):
		l.fault(at.path, err)
	case err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, fs.ErrPermission):
		l.fault(at.path, ErrLoop)
	case err != nil:
	case !info.IsDir():
		if named || IsSource(at.path) {
			l.addFile(at.path, real)
		}
	case !named && leadsUp(at.path, real):
		l.fault(at.path, ErrLoop)
	default:
		return l.enter(at.path, real, at.ignored, queue)
	}
	return queue
}

func leadsUp(path, target string) bool {
	parent, err := filepath.EvalSymlinks(filepath.Dir(path))
	return err == nil && Within(target, parent)
}

func (l *Listing) enter(dir, real string, ignored patterns, queue []link) []link {
	if l.seen[real] {
		return queue
	}
	l.seen[real] = true
	entries, err := os.ReadDir(dir)
	if err != nil {
		l.fault(dir, err)
	}
	holds := func(name string) bool {
		return slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == name })
	}
	if holds(".gitignore") {
		ignored = ignored.withGitignore(dir)
	}
	for _, entry := range entries {
		name := entry.Name()
		path := filepath.Join(dir, name)
		isLink := entry.Type()&fs.ModeSymlink != 0
		switch {
		case !entry.IsDir() && !isLink:
			if IsSource(name) && !ignored.match(path, false) {
				l.addFile(path, filepath.Join(real, name))
			}
		case name == "deps" && holds("mix.exs"):
			l.Deps = append(l.Deps, path)
		case IsSkippedDir(name) && (!isLink || !IsSource(name)), ignored.match(path, true):
		case isLink:
			queue = append(queue, link{path, ignored})
		default:
			queue = l.enter(path, filepath.Join(real, name), ignored, queue)
		}
	}
	return queue
}

func (l *Listing) addFile(path, real string) {
	if !l.seen[real] {
		l.seen[real] = true
		l.Files = append(l.Files, path)
	}
}

func (l *Listing) fault(path string, err error) { l.Faults = append(l.Faults, PathFault(path, err)) }

// PathFault names path as the cause of err, once.
func PathFault(path string, err error) *fs.PathError {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return &fs.PathError{Op: "read", Path: path, Err: err}
}
