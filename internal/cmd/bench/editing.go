package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/internal/corpus"
	"github.com/rowls/rowls/internal/shapes"
)

// These rows drive the analysis as the server does, without JSON-RPC.

var ctx = context.Background()

// checked returns a workspace in which a project has been loaded and checked.
func checked(p *corpus.Project) (*analysis.Workspace, error) {
	w := analysis.NewWorkspace(analysis.Options{})
	if err := errors.Join(w.SetRoots(p.Dir), w.Load(ctx, nil)); err != nil {
		return nil, err
	}
	_, err := w.Snapshot().Diagnostics(ctx, w.Snapshot().Paths(), nil)
	return w, err
}

func diagnose(w *analysis.Workspace, path, text string) ([]analysis.Diagnostic, error) {
	w.SetText(path, text)
	return w.Snapshot().Diagnostics(ctx, []string{path}, nil)
}

type timings []time.Duration

func (t *timings) time(work func() error) error {
	start := time.Now()
	err := work()
	*t = append(*t, time.Since(start))
	return err
}

func (t timings) percentile(p int) time.Duration {
	return slices.Sorted(slices.Values(t))[(len(t)-1)*p/100]
}

// editable is a file, and the keys in its function bodies at which edits are made.
type editable struct {
	project    *corpus.Project
	path, text string
	sites      []corpus.Site
}

func editables(p *corpus.Project) []editable {
	var files []editable
	for _, path := range p.Files {
		if text, err := analysis.ReadSource(path); err == nil && strings.HasSuffix(path, ".ex") {
			if tree := grammar.Parse(text); len(tree.Errors) == 0 {
				if sites := corpus.Sites(tree); len(sites) >= 10 {
					files = append(files, editable{p, path, text, sites})
				}
			}
		}
	}
	return files
}

// typed returns the text with a letter typed at the start of a random key.
func (e editable) typed(random *rand.Rand) string {
	at := e.sites[random.IntN(len(e.sites))].Key.Start
	return e.text[:at] + string(rune('a'+random.IntN(26))) + e.text[at:]
}

var errNothingToEdit = errors.New("no file has ten map keys in function bodies")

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

func (b *bench) firstDiagnostics() error {
	p := b.project("livebook")
	files := editables(p)
	if len(files) == 0 {
		return errNothingToEdit
	}
	var whole, first timings
	for range max(1, b.runs) {
		if err := whole.time(func() error { _, err := checked(p); return err }); err != nil {
			return err
		}
	}
	for i := 0; i < len(files); i += max(1, len(files)/20) {
		runtime.GC()
		if err := first.time(func() error {
			w := analysis.NewWorkspace(analysis.Options{})
			rootErr := w.SetRoots(p.Dir)
			_, err := diagnose(w, files[i].path, files[i].text)
			return errors.Join(rootErr, err)
		}); err != nil {
			return err
		}
	}
	row("First diagnostics for an opened file in "+p.Name+" over a whole check", ratio(first.percentile(50), whole.percentile(0)), "at most 0.5",
		"%s at the median of %d files, %s at worst; %s", millis(first.percentile(50)), len(first), millis(first.percentile(100)), millis(whole.percentile(0)))
	return nil
}

func (b *bench) soak() error {
	p := b.project("livebook")
	files := editables(p)
	if len(files) == 0 {
		return errNothingToEdit
	}
	w, err := checked(p)
	if err != nil {
		return err
	}
	random := rand.New(rand.NewPCG(1, 0))
	// The caches fill and are emptied in turn, so one sample says little.
	const samplesPerTenth = 20
	var heaps []uint64
	for i := range b.edits {
		file := files[random.IntN(min(20, len(files)))]
		if _, err := diagnose(w, file.path, file.typed(random)); err != nil {
			return err
		}
		if i%max(1, b.edits/10/samplesPerTenth) == 0 {
			heaps = append(heaps, liveHeap())
		}
	}
	runtime.KeepAlive(w)
	tenth := len(heaps) / 10
	if tenth == 0 {
		return errors.New("the soak needs at least ten edits")
	}
	early, late := mean(heaps[tenth:2*tenth]), mean(heaps[len(heaps)-tenth:])
	row(fmt.Sprintf("Mean live Go heap in the last tenth of %d edits over the second", b.edits), ratio(late, early), "flat", "%s, %s", megabytes(late), megabytes(early))
	return nil
}

func mean(values []uint64) uint64 {
	var sum uint64
	for _, value := range values {
		sum += value
	}
	return sum / uint64(len(values))
}

func liveHeap() uint64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

// shapes are timed inside the process, so that starting one does not flatter the ratio.
func (b *bench) shapes() error {
	for _, shape := range shapes.All {
		var times [2]timings
		findings := 0
		for i, n := range []int{20, 200} {
			for range max(2, b.runs) {
				if err := times[i].time(func() error {
					found, err := diagnose(analysis.NewWorkspace(analysis.Options{}), "shape.ex", shape.Source(n))
					findings = max(findings, len(found))
					return err
				}); err != nil {
					return err
				}
			}
		}
		small, large := times[0].percentile(0), times[1].percentile(0)
		row("`"+shape.Name+"`, N = 200 over N = 20", ratio(large, small), "at most 30, and silent", "%s, %s; %d findings", millis(large), millis(small), findings)
	}
	return nil
}
