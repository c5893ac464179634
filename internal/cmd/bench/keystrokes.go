package main

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/rowls/rowls/grammar"
)

func (b *bench) keystrokes() error {
	var files []editable
	for _, p := range b.projects {
		files = append(files, editables(p)...)
	}
	if len(files) == 0 {
		return errNothingToEdit
	}
	distance := func(e editable) int { return int(math.Abs(float64(strings.Count(e.text, "\n") - 5000))) }
	nearest := func(a, b editable) int { return distance(a) - distance(b) }
	file := slices.MinFunc(files, nearest)
	if err := keystrokesIn(file); err != nil {
		return err
	}
	// A library's functions are small and apart. An application's long file is often a server, whose callbacks share a state.
	servers := slices.DeleteFunc(files, func(e editable) bool { return !strings.Contains(e.text, "\n  use GenServer") || e.path == file.path })
	if len(servers) == 0 {
		return nil
	}
	return keystrokesIn(slices.MinFunc(servers, nearest))
}

func keystrokesIn(file editable) error {
	w, err := checked(file.project)
	if err != nil {
		return err
	}
	var ours grammar.Reparser
	ours.Parse(file.text)
	theirs := incremental{parser: newParser()}
	if err := theirs.parse(file.text); err != nil {
		return err
	}
	var reparses, splices, edits, hovers, completions timings
	random := rand.New(rand.NewPCG(1, 0))
	for range 200 {
		// A letter typed, then deleted.
		for _, text := range []string{file.typed(random), file.text} {
			err = errors.Join(err,
				reparses.time(func() error { return theirs.parse(text) }),
				splices.time(func() error { ours.Parse(text); return nil }),
				edits.time(func() error { _, err := diagnose(w, file.path, text); return err }))
		}
		key := func() int { return int(file.sites[random.IntN(len(file.sites))].Key.Start) }
		if err = errors.Join(err,
			hovers.time(func() error { _, err := w.Snapshot().TypeAt(ctx, file.path, key()); return err }),
			completions.time(func() error { _, err := w.Snapshot().Complete(ctx, file.path, key()); return err }),
		); err != nil {
			return err
		}
	}
	reparse := reparses.percentile(95)
	row("Tree-sitter's incremental reparse, 95th percentile", millis(reparse), "", "%s%s, %d lines",
		file.project.Name, file.path[len(file.project.Dir):], strings.Count(file.text, "\n"))
	over := func(what, target string, t timings) {
		row(what+" over that", ratio(t.percentile(95), reparse), target,
			"%s at the 95th percentile, %s at the median", millis(t.percentile(95)), millis(t.percentile(50)))
	}
	over("Our reparse", "", splices)
	over("Edit to diagnostics", "at most 2", edits)
	over("Hover", "at most 2", hovers)
	over("Completion", "at most 2", completions)
	return nil
}
