// Package project finds and reads a project's files. It runs nothing, and needs no Erlang.
package project

import (
	"os"
	"path/filepath"
)

// Root is the top of a project.
type Root struct {
	Dir string
	Mix bool // it holds a mix.exs, so all of it is one program
}

// FindRoot returns the Mix project around an absolute path, or its umbrella. Failing that it
// returns the nearest directory with a rowls.toml, and failing that the path's own directory.
func FindRoot(path string) Root {
	start := path
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		start = filepath.Dir(path)
	}
	if dir, found := nearest(start, "mix.exs"); found {
		apps := filepath.Dir(dir)
		if umbrella := filepath.Dir(apps); filepath.Base(apps) == "apps" && exists(umbrella, "mix.exs") {
			dir = umbrella
		}
		return Root{Dir: dir, Mix: true}
	}
	if dir, found := nearest(start, ConfigName); found {
		return Root{Dir: dir}
	}
	return Root{Dir: start}
}

// nearest returns the first directory, from dir upwards, that holds name.
func nearest(dir, name string) (string, bool) {
	for !exists(dir, name) {
		parent := filepath.Dir(dir)
		if parent == dir {
			return "", false
		}
		dir = parent
	}
	return dir, true
}

func exists(dir, name string) bool {
	_, err := os.Lstat(filepath.Join(dir, name))
	return err == nil
}

// Within reports whether path is dir or lies under it. Both must be clean.
func Within(dir, path string) bool {
	if len(path) < len(dir) || dir == "" || path[:len(dir)] != dir {
		return false
	}
	return len(path) == len(dir) || os.IsPathSeparator(path[len(dir)]) || os.IsPathSeparator(dir[len(dir)-1])
}
