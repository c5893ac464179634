package main

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/internal/corpus"
)

// The rows about editing drive the analysis as the server does, without JSON-RPC.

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
