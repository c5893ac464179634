// Package corpus finds the projects that the measuring tools run on.
package corpus

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/grammar"
)

// Project is one checkout.
type Project struct {
	Name, Dir string
	Files     []string
	Lines     int
}

// Find returns the projects at paths. Each path is a project, or a directory of projects.
func Find(paths []string) ([]*Project, error) {
	var projects []*Project
	for _, path := range paths {
		dir, err := filepath.Abs(path)
		if err != nil {
			return nil, err
		}
		entries, err := os.ReadDir(dir)
		if err != nil {
			return nil, err
		}
		var dirs []string
		for _, entry := range entries {
			if entry.Name() == "mix.exs" || entry.Name() == "lib" {
				dirs = []string{dir}
				break
			}
			if !entry.Type().IsRegular() && !strings.HasPrefix(entry.Name(), ".") {
				dirs = append(dirs, filepath.Join(dir, entry.Name()))
			}
		}
		for _, dir := range dirs {
			if p := read(dir); len(p.Files) > 0 {
				projects = append(projects, p)
			}
		}
	}
	if len(projects) == 0 {
		return nil, errors.New("no Elixir project found; give a project, or a directory of projects")
	}
	return projects, nil
}

func read(dir string) *Project {
	p := &Project{Name: filepath.Base(dir), Dir: dir}
	paths, _ := analysis.SourceFiles(dir)
	for _, path := range paths {
		text, err := analysis.ReadSource(path)
		if err != nil {
			fmt.Fprintln(os.Stderr, "skipped:", err)
			continue
		}
		p.Files = append(p.Files, path)
		p.Lines += strings.Count(text, "\n")
	}
	return p
}

// Walk visits n and, while visit returns true, what is under it.
func Walk(tree *grammar.Tree, n *grammar.Node, visit func(*grammar.Node) bool) {
	if visit(n) {
		children := tree.Children(n)
		for i := range children {
			Walk(tree, &children[i], visit)
		}
	}
}
