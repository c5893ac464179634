package main

import (
	"errors"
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
	var checks, parses cost
	var peaks int64
	var dirs []string
	for _, p := range b.projects {
		costs, err := inTurn(b.runs, parsing(p.Files), b.checking(0, p.Dir))
		if err != nil {
			return err
		}
		parse, check := costs[0], costs[1]
		row("· "+p.Name, ratio(check.cpu, parse.cpu), "", "%d lines: %s CPU, %s wall, %s; parsing %s",
			p.Lines, seconds(check.cpu), seconds(check.wall), megabytes(check.peak), seconds(parse.cpu))
		checks.add(check)
		parses.add(parse)
		peaks, dirs = peaks+check.peak, append(dirs, p.Dir)
	}
	row("CPU of a cold check over only parsing", ratio(checks.cpu, parses.cpu), "at most 3", "%s, %s", seconds(checks.cpu), seconds(parses.cpu))
	row("Sum of the projects' peaks, bytes a line", fmt.Sprint(peaks/int64(b.lines())), "", "%s", megabytes(peaks))
	whole, err := inTurn(b.runs, b.checking(0, dirs...))
	if err == nil {
		row("Peak memory of one check of them all, bytes a line", fmt.Sprint(whole[0].peak/int64(b.lines())), "at most 1,000",
			"%s, in %s of CPU", megabytes(whole[0].peak), seconds(whole[0].cpu))
	}
	return err
}

// cores also runs two checks side by side, on one core each. They share nothing, so that shows what
// the machine allows.
func (b *bench) cores() error {
	var one, two, pair cost
	for _, p := range b.projects {
		sideBySide := func() (cost, error) {
			other := make(chan error)
			go func() { _, err := b.checking(1, p.Dir)(); other <- err }()
			c, err := b.checking(1, p.Dir)()
			return c, errors.Join(err, <-other)
		}
		costs, err := inTurn(b.runs, b.checking(1, p.Dir), b.checking(2, p.Dir), sideBySide)
		if err != nil {
			return err
		}
		row("· "+p.Name, ratio(costs[0].wall, costs[1].wall), "", "%s, %s", seconds(costs[0].wall), seconds(costs[1].wall))
		one.add(costs[0])
		two.add(costs[1])
		pair.add(costs[2])
	}
	row("Two cores over one", ratio(one.wall, two.wall), "at least 1.7", "%s, %s", seconds(one.wall), seconds(two.wall))
	row("The same for two separate processes", ratio(2*one.wall, pair.wall), "", "%s each", seconds(pair.wall))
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
		compare := func(tool, target string, worst int, args ...string) bool {
			measure := "Wall time of " + tool + " on " + p.Name + " over ours"
			costs, err := inTurn(b.runs, b.checking(0, dir), func() (cost, error) {
				if tool == "elixirc" {
					_ = os.RemoveAll(filepath.Join(dir, "ebin")) // or it would load the modules that it is compiling
				}
				cmd := exec.Command(tool, args...)
				cmd.Dir = dir
				return timed(cmd, worst)
			})
			if err != nil {
				log.Print(err)
				row(measure, "not measured", target, "%s failed", tool)
				return false
			}
			row(measure, ratio(costs[1].wall, costs[0].wall), target, "%s, %s", seconds(costs[1].wall), seconds(costs[0].wall))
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
	}
	costs, err := inTurn(b.runs, b.checking(0, filepath.Join(dir, "0")), b.checking(0, dir))
	if err != nil {
		return err
	}
	one, many := costs[0], costs[1]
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
