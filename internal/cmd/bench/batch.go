package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/internal/corpus"
)

func (b *bench) coldCheck() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	var checking, parsing cost
	var peaks int64
	for _, p := range b.projects {
		parse, err := best(b.runs, 0, func() *exec.Cmd {
			cmd := exec.Command(self, "-parse")
			cmd.Stdin = strings.NewReader(strings.Join(p.Files, "\n"))
			return cmd
		})
		if err != nil {
			return err
		}
		check, err := b.check(p.Dir, b.runs)
		if err != nil {
			return err
		}
		row("· "+p.Name, ratio(check.cpu, parse.cpu), "", "%d lines: %s CPU, %s wall, %s; parsing %s",
			p.Lines, seconds(check.cpu), seconds(check.wall), megabytes(check.peak), seconds(parse.cpu))
		checking.add(check)
		parsing.add(parse)
		peaks += check.peak
	}
	row("CPU of a cold check over only parsing", ratio(checking.cpu, parsing.cpu), "at most 3", "%s, %s", seconds(checking.cpu), seconds(parsing.cpu))
	row("Peak memory, bytes a line", fmt.Sprint(peaks/int64(b.lines())), "at most 1,000", "%s, the sum of the projects' peaks", megabytes(peaks))
	return nil
}

func (b *bench) cores() error {
	var costs [2]cost
	for _, p := range b.projects {
		for i := range costs {
			c, err := b.check(p.Dir, b.runs, fmt.Sprint("GOMAXPROCS=", i+1))
			if err != nil {
				return err
			}
			costs[i].add(c)
		}
	}
	row("Two cores over one", ratio(costs[0].wall, costs[1].wall), "at least 1.7", "%s, %s", seconds(costs[0].wall), seconds(costs[1].wall))
	return nil
}

// peers compiles the lib of Ecto and of Jason. Elixir finds their dependencies through ERL_LIBS.
func (b *bench) peers() error {
	for _, p := range b.projects {
		if p.Name != "ecto" && p.Name != "jason" {
			continue
		}
		// A copy, so that rowls is not also reading the tests.
		dir := filepath.Join(b.scratch, p.Name)
		if err := os.CopyFS(filepath.Join(dir, "lib"), os.DirFS(filepath.Join(p.Dir, "lib"))); err != nil {
			return err
		}
		ours, err := b.check(dir, b.runs)
		if err != nil {
			return err
		}
		compare := func(tool, target string, worst int, args ...string) bool {
			measure := "Wall time of " + tool + " on " + p.Name + " over ours"
			theirs, err := best(1, worst, func() *exec.Cmd {
				cmd := exec.Command(tool, args...)
				cmd.Dir = dir
				return cmd
			})
			if err != nil {
				log.Print(err)
				row(measure, "not measured", target, "%s failed", tool)
				return false
			}
			row(measure, ratio(theirs.wall, ours.wall), target, "%s, %s", seconds(theirs.wall), seconds(ours.wall))
			return true
		}
		const dialyzerWarned = 2
		if compare("elixirc", "at least 20", 0, "-o", "ebin", "lib") && b.plt != "" {
			compare("dialyzer", "", dialyzerWarned, "--no_check_plt", "--plt", b.plt, "ebin")
		}
	}
	return nil
}

// scale checks one renamed copy of the corpus's compiled code as one project, then many.
func (b *bench) scale() error {
	var trees []*grammar.Tree
	own := map[string]bool{}
	lines := 0
	for _, p := range b.projects {
		for _, path := range p.Files {
			if relative := filepath.ToSlash(path[len(p.Dir):]); !strings.HasSuffix(path, ".ex") || !strings.HasPrefix(relative, "/lib/") {
				continue
			}
			text, err := analysis.ReadSource(path)
			if err != nil {
				return err
			}
			tree := grammar.Parse(text)
			trees, lines = append(trees, tree), lines+strings.Count(text, "\n")
			noteNamespaces(tree, own)
		}
	}
	dir := filepath.Join(b.scratch, "scale")
	var one cost
	for n := range b.copies {
		folder := filepath.Join(dir, fmt.Sprint(n))
		if err := os.MkdirAll(folder, 0o755); err != nil {
			return err
		}
		for i, tree := range trees {
			if err := os.WriteFile(filepath.Join(folder, fmt.Sprint(i, ".ex")), renamed(tree, own, fmt.Sprint("C", n)), 0o644); err != nil {
				return err
			}
		}
		if n == 0 {
			var err error
			if one, err = b.check(dir, b.runs); err != nil {
				return err
			}
		}
	}
	many, err := b.check(dir, 1)
	if err != nil {
		return err
	}
	target := fmt.Sprintf("at most %g", float64(b.copies*12)/10)
	what := fmt.Sprintf("%d copies (%d lines) over one", b.copies, b.copies*lines)
	row("Time of "+what, ratio(many.wall, one.wall), target, "%s, %s", seconds(many.wall), seconds(one.wall))
	row("Memory of "+what, ratio(many.peak, one.peak), target, "%s, %s", megabytes(many.peak), megabytes(one.peak))
	return nil
}

// noteNamespaces adds the first segment of each top-level module's name.
func noteNamespaces(tree *grammar.Tree, names map[string]bool) {
	for line := range strings.Lines(tree.Text) {
		if words := strings.Fields(line); len(words) > 1 && (strings.HasPrefix(line, "defmodule ") || strings.HasPrefix(line, "defprotocol ")) {
			head, _, _ := strings.Cut(strings.TrimSuffix(words[1], ","), ".")
			names[head] = head != "Kernel"
		}
	}
}

// renamed suffixes these names in every segment of every alias, so that `alias` still works.
func renamed(tree *grammar.Tree, names map[string]bool, suffix string) []byte {
	var out []byte
	done := int32(0)
	corpus.Walk(tree, tree.Root(), func(n *grammar.Node) bool {
		if n.Kind == grammar.KindAlias && n.Start >= done {
			segments := strings.Split(tree.Source(n), ".")
			for i, segment := range segments {
				if names[segment] {
					segments[i] += suffix
				}
			}
			out = append(append(out, tree.Text[done:n.Start]...), strings.Join(segments, ".")...)
			done = n.End
		}
		return true
	})
	return append(out, tree.Text[done:]...)
}
