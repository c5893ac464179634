package project

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// pattern is one line of a .gitignore, or one entry of `exclude`.
type pattern struct {
	base              string // the directory that it is relative to
	glob              string
	negated, dirsOnly bool
}

// patterns are in the order written; the last that matches decides.
type patterns []pattern

func parsePattern(base, line string) pattern {
	p := pattern{base: base}
	line, p.negated = strings.CutPrefix(line, "!")
	line, p.dirsOnly = strings.CutSuffix(line, "/")
	if !strings.Contains(line, "/") {
		line = "**/" + line
	}
	p.glob = strings.TrimPrefix(strings.TrimPrefix(line, "./"), "/")
	if strings.HasSuffix(p.glob, "/**") {
		p.glob += "/*" // what is inside, and not the directory itself
	}
	return p
}

// Git has no {a,b}.
var literalBraces = strings.NewReplacer("{", `\{`, "}", `\}`)

// withGitignore adds the lines of dir's .gitignore, if it has one.
func (ps patterns) withGitignore(dir string) patterns {
	data, err := readRegular(filepath.Join(dir, ".gitignore"))
	if err != nil {
		return ps
	}
	ps = slices.Clip(ps)
	for line := range strings.Lines(strings.TrimPrefix(string(data), ByteOrderMark)) {
		if line = strings.TrimRight(line, " \r\n"); line != "" && line[0] != '#' {
			ps = append(ps, parsePattern(dir, literalBraces.Replace(line)))
		}
	}
	return ps
}

func (ps patterns) match(path string, isDir bool) bool {
	for _, p := range slices.Backward(ps) {
		if p.dirsOnly && !isDir || len(path) <= len(p.base) || !Within(p.base, path) {
			continue
		}
		relative := strings.TrimPrefix(filepath.ToSlash(path[len(p.base):]), "/")
		if matched, _ := doublestar.Match(p.glob, relative); matched {
			return !p.negated
		}
	}
	return false
}

// inheritedPatterns returns what the .gitignore files above dir say. Whoever names an ignored
// directory wants it read, so the rules that ignore it are dropped.
func inheritedPatterns(dir string) patterns {
	top, inRepository := nearest(dir, ".git")
	if !inRepository {
		top = FindRoot(dir).Dir
	}
	var chain []string
	for at := dir; at != top && Within(top, at); at = filepath.Dir(at) {
		chain = append(chain, at)
	}
	var ps patterns
	for _, at := range slices.Backward(chain) {
		if ps = ps.withGitignore(filepath.Dir(at)); ps.match(at, true) {
			ps = nil
		}
	}
	return ps
}
