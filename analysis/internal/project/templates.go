package project

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/grammar"
)

// maxTemplateDepth keeps a lone file in a large folder from causing a walk of all of it.
const maxTemplateDepth = 3

// ReadTemplates returns the text of the EEx, HEEx and Surface files that lie beside or under some
// compiled files. Nothing watches them, so they are read when they are needed.
func ReadTemplates(files []*ir.File) []*ir.File {
	var templates []*ir.File
	for _, path := range templatePaths(files) {
		if text, err := os.ReadFile(path); err == nil { // else it went away, or cannot be compiled either
			templates = append(templates, &ir.File{Path: path, Text: string(text)})
		}
	}
	return templates
}

func templatePaths(files []*ir.File) []string {
	dirs := map[string]bool{}
	for _, file := range files {
		if filepath.IsAbs(file.Path) && filepath.Ext(file.Path) == ".ex" {
			dirs[filepath.Dir(file.Path)] = true
		}
	}
	var paths []string
	for _, root := range slices.Sorted(maps.Keys(dirs)) {
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
			case entry.IsDir():
				if path != root && (dirs[path] || isForeignDir(entry.Name()) || strings.Count(path[len(root):], string(filepath.Separator)) > maxTemplateDepth) {
					return fs.SkipDir
				}
			case isTemplateExtension(filepath.Ext(path)) && entry.Type().IsRegular():
				if info, err := entry.Info(); err == nil && info.Size() <= grammar.MaxSize {
					paths = append(paths, path)
				}
			}
			return nil
		})
	}
	return paths
}

func isTemplateExtension(extension string) bool {
	return strings.HasSuffix(extension, "eex") || extension == ".sface"
}

func isForeignDir(name string) bool { return name == "deps" || IsSkippedDir(name) }
