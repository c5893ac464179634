package main

import (
	"errors"
	"runtime"

	"github.com/rowls/rowls/analysis"
)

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
