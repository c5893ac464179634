package navigate

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/analysis/internal/project"
	"github.com/rowls/rowls/grammar"
)

// templateMentions finds a name, written as code, in the EEx and HEEx files that lie beside or
// under the project's compiled files. They are read at each rename, since nothing watches them.
func (n *Navigator) templateMentions(name string) []names.Doubt {
	var doubts []names.Doubt
	for _, path := range n.templatePaths() {
		text, err := os.ReadFile(path)
		if err != nil {
			continue // it went away, or cannot be compiled either
		}
		for _, at := range names.Words(whole(&ir.File{Path: path, Text: string(text)}), name) {
			if strings.ContainsRune(".@:", rune(at.Before())) || strings.ContainsRune("(.:", rune(at.After())) {
				doubts = append(doubts, at.Because(name+" is also mentioned in a template file"))
				break
			}
		}
	}
	return doubts
}

func (n *Navigator) templatePaths() []string {
	dirs := map[string]bool{}
	for _, file := range n.project.Files() {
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
			case strings.HasSuffix(filepath.Ext(path), "eex") && entry.Type().IsRegular():
				if info, err := entry.Info(); err == nil && info.Size() <= grammar.MaxSize {
					paths = append(paths, path)
				}
			}
			return nil
		})
	}
	return paths
}

// maxTemplateDepth keeps a stray file in a large folder from causing a walk of all of it.
const maxTemplateDepth = 3

func isForeignDir(name string) bool {
	return name == "deps" || project.IsSkippedDir(name)
}
