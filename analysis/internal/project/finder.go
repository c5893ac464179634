package project

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// Finder gives modules by name, and parses only the files that may define them. It is safe for
// concurrent use.
type Finder struct {
	candidates func() map[string][]*candidate // by a name as written after `defmodule`
	load       func(path string) *ir.File
	loaded     sync.Map // path to *ir.File
}

type candidate struct {
	path    string
	several bool // it may hold nested modules
	once    sync.Once
	file    *ir.File
}

// NewFinder makes a finder over the files that list gives on first use. load may return nil.
func NewFinder(list func() []string, load func(path string) *ir.File) *Finder {
	return &Finder{load: load, candidates: sync.OnceValue(func() map[string][]*candidate {
		byName := map[string][]*candidate{}
		for _, path := range list() {
			data, err := readRegular(path)
			if err != nil {
				continue
			}
			names := writtenModules(data)
			c := &candidate{path: path, several: len(names) > 1}
			slices.Sort(names)
			for _, name := range slices.Compact(names) {
				byName[name] = append(byName[name], c)
			}
		}
		return byName
	})}
}

// writtenModules finds the names after `defmodule` and `defprotocol`. Some may be in documentation.
func writtenModules(data []byte) []string {
	var names []string
	for _, keyword := range []string{"defmodule", "defprotocol"} {
		for _, rest := range bytes.Split(data, []byte(keyword))[1:] {
			rest = bytes.TrimLeft(rest, " (")
			if end := bytes.IndexAny(rest, " ,)\r\n\t"); end > 0 {
				names = append(names, strings.TrimPrefix(string(rest[:end]), "Elixir."))
			}
		}
	}
	return names
}

// Module returns the module of this name, or nil if there is none or more than one.
func (f *Finder) Module(name string) *ir.Module {
	written, isAlias := strings.CutPrefix(name, "Elixir.")
	if !isAlias {
		written = ":" + name
	}
	// A nested module is in the file of one whose name starts its own.
	for nested := false; ; nested = true {
		var found []*ir.Module
		for _, c := range f.candidates()[written] {
			if !nested || c.several {
				found = append(found, f.modulesOf(c, name)...)
			}
		}
		if len(found) == 1 {
			return found[0]
		}
		dot := strings.LastIndexByte(written, '.')
		if len(found) > 1 || dot < 0 {
			return nil
		}
		written = written[:dot]
	}
}

func (f *Finder) modulesOf(c *candidate, name string) []*ir.Module {
	c.once.Do(func() {
		if c.file = f.load(c.path); c.file != nil {
			f.loaded.Store(c.path, c.file)
		}
	})
	if c.file == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(c.file.Modules), func(m *ir.Module) bool { return m.Name != name })
}

// Loaded returns the file at path if Module has had to read it.
func (f *Finder) Loaded(path string) *ir.File {
	if file, ok := f.loaded.Load(path); ok {
		return file.(*ir.File)
	}
	return nil
}

// DependencyFiles lists the compiled source in deps directories. Of a package that is in several,
// the first is taken.
func DependencyFiles(depsDirs []string) []string {
	var files []string
	seen := map[string]bool{}
	for _, deps := range depsDirs {
		packages, _ := os.ReadDir(deps)
		for _, pkg := range packages {
			if seen[pkg.Name()] {
				continue
			}
			seen[pkg.Name()] = true
			// A dependency that cannot be read is only unknown, so errors are dropped.
			_ = filepath.WalkDir(filepath.Join(deps, pkg.Name(), "lib"), func(path string, entry fs.DirEntry, err error) error {
				if err == nil && !entry.IsDir() && strings.HasSuffix(path, ".ex") {
					files = append(files, path)
				}
				return nil
			})
		}
	}
	return files
}

// Names returns the modules that the finder's files seem to define, in no order. It parses
// nothing, so a nested module has only its last segments, and some names may be from documentation.
func (f *Finder) Names() []string {
	var names []string
	for written := range f.candidates() {
		if atom, ok := strings.CutPrefix(written, ":"); ok {
			names = append(names, atom)
		} else if written != "" && written[0] >= 'A' && written[0] <= 'Z' {
			names = append(names, "Elixir."+written)
		}
	}
	return names
}
